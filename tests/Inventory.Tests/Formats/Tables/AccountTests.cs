using System.Text;
using Inventory.Compilation;
using Inventory.Formats.Projects;
using Inventory.Tables.Files;
using Inventory.Tests.Support;
using static Inventory.Tests.Support.TableWorkbook;

namespace Inventory.Tests.Formats.Tables;

/// <summary>Whatever the reader does not use is a warning, unless it is known to be harmless or set aside.</summary>
public class AccountTests
{
    private const string Rows = "year,production,unit\n2019,100,t\n2020,120,t\n";

    /// <summary>A valid table of each kind: its name, its text, and the heading of its figures.</summary>
    private static readonly (string Name, string Text, string Figure)[] Tables =
    [
        ("production", Files.Production, "production"),
        ("production", "technology,unit,2019,2020\nprimary,kt,90,100\n", "2020"),
        ("production", "year,unit,primary,secondary\n2020,kt,90,10\n", "primary"),
        ("facilities", Files.Facilities, "production"),
        ("releases", "facility,year,pollutant,amount,unit\nnorth,2020,Pb,900,kg\n", "amount"),
        ("releases", "facility,year,unit,Pb,Cd\nnorth,2020,kg,900,800\n", "Cd"),
        (
            "releases",
            "FacilityInspireId,reportingYear,TargetRelease,Pollutant,Releases\nsouth,2020,AIR,Pb,7\nnorth,2020,AIR,Pb,900\n",
            "Releases"
        ),
        (
            "process-steps",
            "facility,year,step,pollutant,throughput,throughput_unit,factor,factor_unit\nnorth,2020,smelting,As,200,kt,1,g/t\n",
            "factor"
        ),
        ("factors", "pollutant,value,unit\nHg,0.02,g/t\n", "value"),
        (
            "factors",
            "NFR,Type,Pollutant,Value,Unit\n1.A.1.a,Tier 1 Emission Factor,Pb,1,g/GJ\n2.C.7.a,Tier 1 Emission Factor,Pb,19,g/Mg\n",
            "Value"
        ),
        ("devices", "device,pollutant,efficiency\nbag,Pb,0.9\n", "efficiency"),
        ("surrogate", "year,value\n2020,104\n", "value"),
        (
            "measurements",
            "facility,process,pollutant,date,concentration,unit\nnorth,anode-furnace,dust,2020-03-01,3,mg/Nm3\n",
            "concentration"
        ),
        ("materials", "material,pathway,mass,unit\ncopper-wire,recycling,10,t\n", "mass"),
        ("grid-proxy", "longitude,latitude,weight\n21.3,46.1,5\n", "weight"),
    ];

    public enum Addition
    {
        Nothing,
        Column,
        HeadingRemark,
        Footnote,
        Block,
        Sheet,
        HiddenRow,
    }

    [Theory]
    [InlineData(Addition.Column), InlineData(Addition.HeadingRemark), InlineData(Addition.Footnote)]
    [InlineData(Addition.Block), InlineData(Addition.Sheet), InlineData(Addition.HiddenRow)]
    public void Random_words_added_to_any_table_are_named(Addition addition)
    {
        foreach (var (index, table) in Tables.Index())
        {
            for (var run = 0; run < 3; run++)
            {
                var random = new Random((100 * index) + run);
                var words = $"{Word(random)} {Word(random)}";

                var said = Said(table.Name, Added(table, addition, words, random));

                Assert.True(
                    said.Contains(words, StringComparison.Ordinal),
                    $"Table {index}, run {run}: nothing names '{words}' in:\n{said}"
                );
            }
        }
    }

    [Fact]
    public void The_valid_tables_are_quiet_as_text_and_as_workbooks()
    {
        foreach (var table in Tables)
        {
            Assert.All(Enumerable.Range(0, 4), seed =>
                Assert.Equal("", Said(table.Name, Added(table, Addition.Nothing, "", new Random(seed))))
            );
        }
    }

    [Theory]
    [InlineData("Copper production, made up\n" + Rows + "Source: a yearbook\n")]
    [InlineData(
        ",year,production,unit,Comments,Data source,empty\n0,2019,100,t,rebuilt,yearbook,\n1,2020,120,t,,survey,\n"
    )]
    [InlineData("No.,year,production,unit,status\n1,2019,100,t,final\n2,2020,120,t,provisional\n")]
    [InlineData("year,production (annual) [t]\n2019,100\n2020,120*\n* Provisional figure\n")]
    [InlineData("year,production,unit\n2019,100,tonnes (metric)\n# checked twice\n2020,120 e,tons (metric)\n")]
    [InlineData(Rows + "Total,220,t\n")]
    [InlineData("year,production,unit\nTotal,220,t\n2019,100,t\n2020,120,t\n")]
    [InlineData(Rows + "2020 figures are provisional\n")]
    [InlineData("technology,unit,2019,2020,Total\ntotal,t,100,120,220\n")]
    [InlineData("year,production,unit\n2019,100,t\nunit,year,production\nt,2020,120\n")]
    public void What_is_harmless_is_quiet(string text)
    {
        var project = Files.Read(("production.csv", text));
        Assert.Equal(("2019 total 100; 2020 total 120", ""), (project.Tonnes(), project.Warnings()));
    }

    [Theory]
    [InlineData(
        "year,production,unit,Region\n2019,1,t,North\n2020,2,t,South\n2021,2,t,East\n2022,2,t,West\n",
        "'Region' went unused (it holds 'North', 'South' and 'East')"
    )]
    [InlineData("year,production,,unit\n2019,1,half a year,t\n", "column C, which has no heading")]
    [InlineData("year (fiscal),production,unit\n2019,1,t\n", "'fiscal' in the heading 'year (fiscal)'")]
    [InlineData("year,production (capacity) [t]\n2019,1\n", "'capacity' in the heading")]
    [InlineData("year,production,unit\n2019 (Jan-Jun),1,t\n", "'Jan-Jun' beside the year 2019")]
    [InlineData("year,production,unit\n2019,1,t (gross)\n", "'gross' in the unit")]
    [InlineData("year,production,unit\n2019,1 b,t\n", "the flag 'b'")]
    [InlineData(Rows + "Total,300,t\n", "row 4 is skipped as a sum")]
    [InlineData(Rows + "Average,110,\n", "row 4 is skipped, although it has figures")]
    [InlineData(Rows + "# 2021,130,t\n", "row 4 is skipped, although it has figures")]
    [InlineData("2018,90,t\n" + Rows, "row 1 stands above the headings")]
    [InlineData("technology,unit,2019,2020,Total\nprimary,t,100,120,300\n", "'Total' went unused")]
    [InlineData("year,production,unit,note\n2019,1,t,\"as\n2020,2,t,before\"\n", "looks like a row of its own")]
    [InlineData(
        "year;production;unit;uncertainty\n2019;110,000;t;2.5\n",
        "although row 2 has a decimal point in another column"
    )]
    public void One_warning_names_it_and_its_own_lines_set_it_aside(string text, string words)
    {
        using var folder = Files.Folder(("production.csv", text));
        var before = folder.Read();
        var warning = Assert.Single(before.Findings, finding => finding.Severity == Severity.Warning);
        Assert.Contains(words, warning.Message);

        var after = folder.With("inventory.toml", warning.Message.Split('\n', 2)[1]).Read();

        Assert.Equal((before.Tonnes(), ""), (after.Tonnes(), after.Warnings()));
    }

    [Theory]
    [InlineData("Region", "", 0)]
    [InlineData("Region", "[review]\nlevel = 2", 1)]
    [InlineData(
        "Region",
        "[review]\nlevel = 2\n[[acknowledge]]\ncheck = \"unused-column\"\nexplanation = \"Made up.\"",
        0
    )]
    [InlineData("kind of abatement", "", 1)]
    public void A_new_warning_fails_a_strict_run_only_at_level_2_and_a_released_one_at_any(
        string heading,
        string settings,
        int exit
    )
    {
        using var folder = Files.Folder(
            ("production.csv", $"year,production,unit,{heading}\n2020,100,kt,North\n"),
            ("inventory.toml", settings + "\n")
        );

        Assert.Contains("unused-column", Tool.Run("compile", folder.Path, "--strict").Exits(exit).Error);
        Tool.Run("review", folder.Path, "--strict").Exits(exit);
    }

    [Fact]
    public void A_new_project_has_level_2()
    {
        using var folder = new TempFolder();
        Tool.Run("init", folder.Path).Exits(0);
        Assert.Equal((2, ""), (folder.Read().Settings.Review.Level, folder.Read().Warnings()));
    }

    [Fact]
    public void A_footnote_on_another_countrys_figure_is_harmless()
    {
        const string Text = "country,year,production,unit\nAT,2020,5,t\nDE,2020,6*,t\n* Includes alloys\n";

        Assert.Equal("", Files.Read(("production.csv", Text), ("inventory.toml", "country = \"AT\"")).Warnings());
        Assert.Contains(
            "Includes alloys",
            Files.Read(("production.csv", Text), ("inventory.toml", "country = \"DE\"")).Warnings()
        );
    }

    [Theory]
    [InlineData("facilities.csv", "facility,year,technology\n0012,2019,primary\n12,2020,primary\n", "'0012' and '12'")]
    [InlineData(
        "releases.csv",
        "FacilityInspireId,reportingYear,Pollutant,Releases\nnorth,2020,Pb,5\nNORTH.,2020,Cd,5\n",
        "'NORTH.' are skipped"
    )]
    public void Ids_that_nearly_match_get_a_warning(string file, string text, string words)
    {
        using var folder = Files.Folder(("facilities.csv", Files.Facilities)).With(file, text);
        Assert.Contains(words, folder.Read().Warnings());
    }

    [Fact]
    public void The_Unicode_forms_of_a_name_are_one_name() =>
        Files
            .Read(
                ("facilities.csv", "facility,year,technology,production,unit\nCe\u0301dre,2020,primary,100,kt\n"),
                ("releases.csv", "facility,year,pollutant,amount,unit\nC\u00e9dre,2020,Pb,2,t\n")
            )
            .Compile()[2020, Pollutant.Pb]
            .Is(2, Tier.Three);

    [Theory]
    [InlineData("data 2024.csv", Rows, "looks like a production table")]
    [InlineData("production (1).csv", Rows, "If it is a copy")]
    [InlineData("plants.csv", "Werk\nnorth\n", "looks like a facilities table")]
    [InlineData("releases.csv.lnk", "x", "If it is the releases table")]
    [InlineData("releases/2020.csv", "x", "If it holds the releases table")]
    [InlineData("factors - Copy.csv", "pollutant,value,unit\nPb,1,g/t\n", "its name is that of a copy")]
    public void A_file_that_looks_meant_or_copied_is_named(string name, string text, string words) =>
        Assert.Contains(words, Files.Read(("production.csv", Rows), (name, text)).Warnings());

    [Theory]
    [InlineData("pollutant,value,unit,lower,upper\nSO2,8,kg S/t,4,10", "16 kg/t 8 20")]
    [InlineData("pollutant,value,unit\nSOx (as S),8,kg/t", "16 kg/t  ")]
    [InlineData("year,SO2 (as S) [kg/t]\n2020,8", "16 kg/t  ")]
    [InlineData("pollutant,value (as SO2),unit\nSOx,8,kg/t", "8 kg/t  ")]
    [InlineData("pollutant,value,unit\nNOx,14,kg N/t", "46 kg/t  ")]
    public void A_mass_of_an_element_is_converted(string text, string expected)
    {
        var project = Files.Read(("factors.csv", text));
        var factor = Assert.Single(project.Factors);

        Assert.Equal(
            (expected, ""),
            (
                FormattableString.Invariant($"{factor.Value.AsT0} {factor.Interval?.Lower} {factor.Interval?.Upper}"),
                project.Warnings()
            )
        );
    }

    [Theory]
    [
        InlineData("Pb", "t S"),
        InlineData("Pb", "%"),
        InlineData("Pb", "st"),
        InlineData("CO2", "t"),
        InlineData("Sulphur", "t"),
        InlineData("Chromium (VI)", "t"),
        InlineData("PM1", "t")
    ]
    public void No_remedy_proposes_another_thing_with_a_near_name(string pollutant, string unit) =>
        Assert.DoesNotContain(
            "Did you mean",
            Files.Refusal(("releases.csv", $"facility,year,pollutant,amount,unit\nnorth,2020,{pollutant},5,{unit}\n"))
        );

    private static string Word(Random random) =>
        new(random.GetItems<char>("bcdfghjklmnpqrstvwzaeiou", random.Next(6, 11)));

    /// <summary>The table with one addition, as a file's extension and bytes.</summary>
    private static (string Extension, byte[] Bytes) Added(
        (string Name, string Text, string Figure) table,
        Addition addition,
        string words,
        Random random
    )
    {
        List<List<object>> rows =
        [
            .. table.Text.TrimEnd('\n').Split('\n').Select(line => line.Split(',').ToList<object>()),
        ];
        var figure = rows[0].IndexOf(table.Figure);
        switch (addition)
        {
            case Addition.Column:
                var at = random.Next(rows[0].Count + 1);
                rows.ForEach(row =>
                    row.Insert(at, row == rows[0] ? words : random.GetItems([Word(random), "17.5"], 1)[0])
                );
                break;
            case Addition.HeadingRemark:
                var heading = random.Next(2) == 0 ? figure : random.Next(rows[0].Count);
                rows[0][heading] += random.GetItems([$" ({words})", $" [{words}]"], 1)[0];
                break;
            case Addition.Footnote:
                rows[^1][figure] += "*";
                rows.Add([random.GetItems(["* ", "Note: ", "1) ", ""], 1)[0] + words]);
                break;
            case Addition.Block:
                rows.AddRange([
                    [""],
                    [words],
                    rows[0],
                    rows[^1],
                ]);
                break;
            case Addition.HiddenRow:
                rows[0].Add("note");
                rows[^1].Add(words);
                break;
        }

        var text = string.Join('\n', rows.Select(row => string.Join(',', row)));
        var page = new Page("Data", Cells(text)) { HiddenRow = addition == Addition.HiddenRow ? rows.Count : null };
        return addition switch
        {
            Addition.Sheet => (
                ".xlsx",
                Of(
                    page,
                    new Page(
                        words,
                        random.Next(2) == 0 ? page.Rows : Cells($"{Word(random)},{Word(random)}\n{Word(random)},4")
                    )
                )
            ),
            _ when addition == Addition.HiddenRow || random.Next(2) == 0 => (".xlsx", Of(page)),
            _ => (".csv", Encoding.UTF8.GetBytes(text)),
        };
    }

    /// <summary>The errors and warnings of reading a project with this file.</summary>
    private static string Said(string name, (string Extension, byte[] Bytes) file)
    {
        using var folder = new TempFolder()
            .With("production.csv", Files.Production)
            .With("facilities.csv", Files.Facilities);
        File.Delete(folder[$"{name}.csv"]);
        folder.With(name + file.Extension, file.Bytes);

        var log = new Diagnostics();
        var project = ProjectFolder.Open(InputFile.At(folder.Path), log);
        var records = new ProjectRecords(project.Settings, log);
        foreach (var table in ProjectTable.All)
        {
            records.Read(project, table);
        }

        return string.Join(
            '\n',
            log.Errors.Select(error => error.ToString())
                .Concat(
                    log.Findings.Where(finding => finding.Severity == Severity.Warning)
                        .Select(finding => finding.Message)
                )
        );
    }
}
