using System.Globalization;
using System.Text;
using Inventory.Tables.Parsing;
using Inventory.Tests.Support;

namespace Inventory.Tests.Formats.Parsing;

/// <summary>Damaged input ends in a result or a refusal, never in a crash. INVENTORY_FUZZ_RUNS makes the run longer; each seed is one input.</summary>
public class FuzzTests
{
    private static readonly int Runs = int.TryParse(
        Environment.GetEnvironmentVariable("INVENTORY_FUZZ_RUNS"),
        CultureInfo.InvariantCulture,
        out var runs
    )
        ? runs
        : 150;

    private static readonly string[] Pieces =
    [
        ",",
        ";",
        "\t",
        "|",
        "\"",
        "\n",
        "\r",
        " ",
        ".",
        "-",
        "+",
        "<",
        ">",
        "e",
        "E",
        "0",
        "1",
        "999",
        "1e15",
        "1e-30",
        "1e308",
        "%",
        "(",
        ")",
        "[",
        "]",
        "/",
        ":",
        "'",
        "#",
        "*",
        "=",
        "\0",
        "\u00a0",
        "³",
        "±",
        "°",
        "\ufeff",
        "\ud83d",
        "t",
        "kt",
        "Mg",
        "mg",
        "g/t",
        "mg/Nm3",
        "% of PM2.5",
        "I-TEQ",
        " per ",
        "1000 ",
        "in ",
        "NE",
        "NO",
        "C",
        "total",
        "primary",
        "secondary",
        "2020",
        "1900",
        "2100",
        "2024-02-29",
        "T",
        "24:00",
        "Z",
        "sep=",
        "¹",
        " 1)",
        "\nTable 2 (kt)\n",
        "\n\n,2021,2022\n",
        "\nReleases to water\n",
        "\n* confidential\n",
        "\nAverage,",
        " - 24:00",
        "_unit",
        "air",
        "1990-2010",
        "year",
        "unit",
        "production",
        "BC",
        "PM10",
        "TSP",
        "wet-esp",
        "north",
        "WM",
        "true",
        "[tier3]",
        "[[acknowledge]]",
        "complete = true\n",
        "[time_series]\nsplice = true\nplant_gaps = true\ninterpolate = true\n",
    ];

    private static readonly Dictionary<string, string> Seeds = new()
    {
        ["production.csv"] =
            "year,technology,production,unit,abatement,uncertainty,scenario,confidential\n2019,primary,90,kt,,3,,\n2020,primary,100.5,kt,wet-esp,,,\n2020,secondary,40,kt,,,,true\n2020,total,150,kt,,,,\n2030,primary,1,kt,,,WM,\n",
        ["facilities.csv"] =
            "facility;year;technology;production [kt];share;longitude;latitude;stack_height\nnorth;2019;primary;50;;;;\nnorth;2020;primary;60,5;90 %;21,3;46,1;120\n",
        ["releases.csv"] =
            "facility,pollutant,unit,2019,2020\nnorth,SOx,t,400,<500\nnorth,PM10,t,,20\nnorth,Pb,kg,\"1,200.5\",NE\n",
        ["releases-eea.csv"] =
            "FacilityInspireId\treportingYear\tTargetRelease\tPollutant\tReleases\nnorth\t2020\tAIR\tZinc and compounds (as Zn)\t300.0\nother\t2020\tWATER\tCO2\t1\n",
        ["factors.csv"] =
            "pollutant,value,unit,technology,lower,upper,from_year,to_year\nHg,0.02,g/t,secondary,0.01,0.04,2000,2020\nBC,0.2,% of PM2.5,,,,,\nNH3,NA,,,,,,\n",
        ["devices.csv"] = "device,pollutant,efficiency,lower,upper\nwet-esp,dust < 2.5 µm,95,90,99\nbag,Pb,99 %,,\n",
        ["process-steps.csv"] =
            "facility,year,step,pollutant,throughput,throughput_unit,factor,factor_unit,concentration,concentration_unit,flow,hours\nnorth,2020,smelting,As,200,kt,1,g/t,,,,\nnorth,2020,converting,As,,,,,0.1,mg/Nm3,90000,8000\n",
        ["measurements.csv"] =
            "facility,process,pollutant,date,concentration,unit,averaging,temperature,pressure,moisture\nnorth,primary-smelter,dust,13/02/2020 10:30,<0.5,mg/m3,half-hourly,120,99,8\nnorth,anode-furnace,dust,2020-03-01,3,mg/Nm3,daily,,,\n",
        ["materials.csv"] = "material,pathway,mass,unit,year\ncopper-wire,recycling,1000,t,2020\n",
        ["inventory.toml"] =
            "country = \"XC\"\ndate = 2026-02-15\nkey_category = [\"Pb\"]\n[tier3]\nremainder = \"auto\"\n[[acknowledge]]\ncheck = \"jump\"\nyears = \"1990-2020\"\nexplanation = \"Made up.\"\n",
    };

    [Fact]
    public void The_seeds_are_a_sound_project()
    {
        using var folder = Files.Folder([.. Seeds.Select(seed => (seed.Key, seed.Value))]);

        Assert.Equal(52, Tool.Run("compile", folder.Path, "--format", "csv").Exits(0).Rows.Count);
    }

    [Fact]
    public void No_text_breaks_a_parser() => Each(Runs * 100, random =>
        {
            var text = CellText.Clean(
                string.Concat(Enumerable.Range(0, random.Next(1, 9)).Select(_ => Pieces[random.Next(Pieces.Length)]))
            );
            object[] results =
            [
                YearText.Parse(text),
                DateText.Parse(text),
                KeyText.Parse(text),
                Pollutant.Find(text),
                UnitText.LooksLikeUnit(text),
                UnitText.Concentration(text).Value,
            ];

            Assert.All(new[] { UnitText.Metal(text), UnitText.Release(text), UnitText.Factor(text) }, unit =>
                Assert.True(unit.Match(known => known.Scale > 0, fault => fault.Length > 0))
            );
            Assert.False(
                NumberText.Parse(text) is { } number && double.IsNaN((number.WithPoint ?? number.WithComma).Value),
                $"{text}: {results.Length}"
            );
        });

    [Fact]
    public void No_damaged_project_breaks_compile() => Each(Runs, random =>
        {
            var victim = Seeds.Keys.ElementAt(random.Next(Seeds.Count));
            using var folder = Files.Folder([
                .. Seeds.Select(seed => (seed.Key, seed.Key == victim ? Mutate(seed.Value, random) : seed.Value)),
            ]);

            AssertEndsWell(
                Tool.Run([
                    "compile",
                    folder.Path,
                    "--format",
                    "csv",
                    .. random.Next(20) == 0
                        ? ["--out", folder["out"], "--public", "--draws", "1000"]
                        : Array.Empty<string>(),
                ])
            );
        });

    [Fact]
    public void No_damaged_workbook_breaks_compile() => Each(Runs / 3, random =>
        {
            using var folder = new TempFolder().With(
                "production.xlsx",
                TableWorkbook.Of(["year", "production", "unit"], [2020, 5.5, "t"], [new DateTime(2021, 1, 1), "6", "t"])
            );
            using (
                var zip = System.IO.Compression.ZipFile.Open(
                    folder["production.xlsx"],
                    System.IO.Compression.ZipArchiveMode.Update
                )
            )
            using (
                var part = zip
                    .Entries.OrderBy(entry => entry.FullName, StringComparer.Ordinal)
                    .ElementAt(random.Next(zip.Entries.Count))
                    .Open()
            )
            {
                var bytes = Encoding.UTF8.GetBytes(Mutate(new StreamReader(part).ReadToEnd(), random));
                part.SetLength(0);
                part.Write(bytes);
            }

            AssertEndsWell(Tool.Run("compile", folder.Path, "--format", "csv"));
        });

    private static void AssertEndsWell(RunResult result) =>
        Assert.True(
            result.Exit == 2
                ? result.Output.Length == 0 && result.Error.StartsWith("error: ", StringComparison.Ordinal)
                : result.Output.StartsWith("country,", StringComparison.Ordinal),
            result.Error
        );

    private static string Mutate(string text, Random random)
    {
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            var at = random.Next(text.Length + 1);
            var end =
                random.Next(3) == 0 ? at
                : text.IndexOfAny([',', ';', '\t', '\n', '"'], at) is >= 0 and var next ? next
                : text.Length;
            at = random.Next(2) == 0 && at > 0 ? text.LastIndexOfAny([',', ';', '\t', '\n', '"'], at - 1) + 1 : at;
            text = text[..at] + (random.Next(8) == 0 ? "" : Pieces[random.Next(Pieces.Length)]) + text[end..];
        }

        return text;
    }

    private static void Each(int runs, Action<Random> attempt)
    {
        var failures = new Dictionary<string, string>();
        for (var seed = 0; seed < runs; seed++)
        {
            if (Record.Exception(() => attempt(new Random(seed))) is { } failure)
            {
                failures.TryAdd(failure.StackTrace ?? "", $"Seed {seed}: {failure}");
            }
        }

        Assert.True(failures.Count == 0, string.Join("\n\n", failures.Values.Take(10)));
    }
}
