using System.Text;
using Inventory.Tests.Support;
using static Inventory.Tests.Support.TableWorkbook;

namespace Inventory.Tests.Formats.Tables;

/// <summary>One table, saved in the ways in which people save it, gives one result.</summary>
public class SavedFormTests
{
    private const string Clean =
        "year,technology,production,unit\n2020,primary,1234.5,t\n2020,secondary,40,t\n2021,primary,1300,t\n";
    private const string Expected = "2020 primary 1234.5; 2020 secondary 40; 2021 primary 1300";

    [Theory]
    [InlineData(
        "year;technology;production;unit\r\n2020;primary;1234,5;t\r\n2020;secondary;40;t\r\n2021;primary;1300;t"
    )]
    [InlineData("year;technology;production;unit\n2020;primary;1.234,5;t\n2020;secondary;40;t\n2021;primary;1.300;t\n")]
    [InlineData("year;technology;production;unit\n2021;primary;1.300;t\n2020;secondary;40;t\n2020;primary;1.234,5;t\n")]
    [InlineData(
        "year\ttechnology\tproduction\tunit\r2020\tprimary\t1\u00a0234,5\tt\r2020\tsecondary\t40\tt\r2021\tprimary\t1\u202f300\tt\r"
    )]
    [InlineData(
        "year|technology|production|unit\n2020|primary|1'234.5|t\n2020|secondary|40|t\n2021|primary|1\u2009300|t\n"
    )]
    [InlineData(
        "sep=:\nyear:technology:production:unit\n2020:primary:1234.5:t\n2020:secondary:40:t\n2021:primary:1300:t\n"
    )]
    [InlineData(
        "year,technology,production,unit\n2021,primary,\"1,300\",t\n2020,primary,\"1,234.5\",t\n2020,secondary,4e1,t\n"
    )]
    [InlineData(
        "\"year\",\"technology\",\"production\",\"unit\"\n\"2020\",\"primary\",\"1234,5\",\"t\"\n\"2020\",\"secondary\",\"40\",\"t\"\n\"2021\",\"primary\",\"1300\",\"t\"\n"
    )]
    [InlineData(
        " UNIT , \"Production\" ,Technology, Year,\n T, 1234.5, Primary copper production , 2020.0,\nMg,40,SECONDARY,2020,\n\n,,,,\ntonnes,1300,primary,2021*,\n"
    )]
    [InlineData(
        "Copper, by year\nExported: 2026-01-02\n\n,Year,Technology,\"Production\n[kt]\"\n,2020,primary,1.2345\n,2020,secondary,0.04\n,2021,primary,1.3\n,Total,,2.5745\nSource: made up, 2026\n* provisional\n"
    )]
    [InlineData(
        "year,technology,production_t\n2020,primary,1234.5\n# checked\n2020,secondary,40 t\nyear,technology,production_t\n2021,primary,1300 (p)\n"
    )]
    [InlineData("year,technology,production\n,,[1000 t]\n2020,primary,1.2345\n2020,secondary,0.04\n2021,primary,1.3\n")]
    [InlineData(
        "Copper production (thousand tonnes)\nyear,technology,production\n2020,primary,1.2345\n2020,secondary,0.04\n2021,primary,1.3\n"
    )]
    [InlineData("technology,unit,2020,2021\nprimary,t,1234.5,1300\nsecondary,kg,40000,\n")]
    [InlineData(",2020,2021\nPrimary [t],1234.5,1300\nSecondary [kt],0.04,\n")]
    [InlineData("Unit: t\nYear,2020,2021\nPrimary,1234.5,1300\nSecondary,40,\n")]
    [InlineData("year,Primary (t),\"Secondary copper, kt\"\n2020,1234.5,0.04\n2021,1300,\n")]
    [InlineData("Year,Production [t],\n,primary,secondary\n2020,1234.5,40\n2021,1300,\n")]
    [InlineData(
        "year,technology,production,unit\n２０２０,ｐｒｉｍａｒｙ,１２３４.５,t\n2020,secondary\0,40,t\n2021,\u200bprimary,1300,t\n"
    )]
    public void Text_is_read_as_the_clean_file_is(string text) =>
        Assert.Equal(Expected, Files.Read(("production.csv", text)).Tonnes());

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("iso-8859-1", false)]
    public void Each_encoding_gives_the_same_names_and_units(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] Saved(string text) => [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];
        using var folder = new TempFolder()
            .With("production.txt", Saved(Clean))
            .With("releases.csv", Saved("facility,year,pollutant,amount,unit\nRönnskär,2020,dioxin,3,µg\n"));

        var project = folder.Read();

        Assert.Equal(Expected, project.Tonnes());
        Assert.Equal("Rönnskär", project.Releases[0].Facility);
        Engine.Close(3e-6, project.Releases[0].Amount.Grams);
        Assert.Equal(
            name == "iso-8859-1",
            project.Messages().Contains("read as windows-1252", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_setting_names_another_code_page()
    {
        using var folder = Files.Folder(("inventory.toml", "[input.facilities]\nencoding = \"windows-1250\"\n"));
        folder.With(
            "facilities.csv",
            CodePagesEncodingProvider
                .Instance.GetEncoding(1250)
                .GetBytes("facility,year,technology\nGłogów,2020,primary\n")
        );

        Assert.Equal("Głogów", folder.Read().Facilities[0].Facility);
    }

    [Fact]
    public void A_workbook_is_read_from_the_sheet_that_has_the_table_with_merged_cells_and_numbers_as_text()
    {
        object[][] rows =
        [
            ["Made-up statistics"],
            [],
            [null, "Year", "Technology", "Production [t]", null, "checked"],
            [null, 2020, "primary", 1234.5],
            [null, null, "secondary", "40,0"],
            [null, new DateTime(2021, 1, 1), "primary", 1300, null, null, "sic"],
        ];
        using var folder = new TempFolder().With(
            "Production.XLSX",
            Of(
                new Page(
                    "Notes",
                    [
                        ["About this file"],
                    ]
                ),
                new Page("Data", rows, "B4:B5")
            )
        );

        var project = folder.Read();

        Assert.Equal(Expected, project.Tonnes());
        Assert.Equal("Production.XLSX [Data], row 4", project.Production[0].Source.ToString());
    }

    [Fact]
    public void Two_sheets_that_fit_are_refused_until_one_is_named()
    {
        Page Sheet(string name, double tonnes) =>
            new(
                name,
                [
                    ["year", "production", "unit"],
                    [2020, tonnes, "t"],
                ]
            );
        using var folder = new TempFolder().With("production.xlsx", Of(Sheet("draft", 1), Sheet("final", 2)));

        Assert.Contains(
            "The sheets 'draft' and 'final' each hold such a table. Pass --sheet draft, or set sheet",
            folder.Refusal()
        );
        Assert.Equal(
            "2020 total 2",
            folder.With("inventory.toml", "[input.\"production.xlsx\"]\nsheet = \"Final\"").Read().Tonnes()
        );
    }

    [Fact]
    public void A_cell_formatted_as_percent_is_in_percent()
    {
        using var folder = Files
            .Folder()
            .With(
                "facilities.xlsx",
                Of(
                    ["facility", "year", "technology", "share", "uncertainty"],
                    ["north", 2020, "primary", new Percent(0.9), new Percent(0.07)]
                )
            );

        var row = folder.Read().Facilities[0];

        Engine.Close(0.9, row.Share.Value.Ratio);
        Engine.Close(7, row.Uncertainty.Value.Percent);
    }

    [Fact]
    public void Error_cells_and_formulas_without_a_result_are_not_taken_for_empty()
    {
        using var folder = Files
            .Folder()
            .With(
                "facilities.xlsx",
                Of(
                    ["facility", "year", "technology", "share"],
                    ["a", 2020, "primary", new Failure("#DIV/0!")],
                    ["b", 2020, "primary", new Uncalculated("RAND()")]
                )
            );

        var errors = folder.Refusal();

        Assert.Contains("row 2, column share: '#DIV/0!' is a spreadsheet's error", errors);
        Assert.Contains("row 3, column share: The cell holds a formula without a stored result", errors);
    }

    [Fact]
    public void A_file_is_told_by_its_content_and_not_by_its_extension()
    {
        using var text = new TempFolder().With("production.xls", Clean.Replace(',', '\t'));
        using var workbook = new TempFolder().With(
            "production.csv",
            Of(["year", "production", "unit"], [2020, 5, "t"])
        );

        Assert.Equal(Expected, text.Read().Tonnes());
        Assert.Equal("2020 total 5", workbook.Read().Tonnes());
    }

    [ProgramFact("soffice")]
    public void The_old_binary_format_is_read()
    {
        using var source = new TempFolder().With("production.csv", Clean);
        using var folder = new TempFolder();
        Programs.Run(
            "soffice",
            [
                $"-env:UserInstallation={new Uri(source["profile"])}",
                "--headless",
                "--infilter=CSV:44,34,76,1,,1033",
                "--convert-to",
                "xls",
                "--outdir",
                folder.Path,
                source["production.csv"],
            ]
        );

        Assert.Equal(Expected, folder.Read().Tonnes());
    }

    [Fact]
    public void Every_skipped_row_is_counted_with_its_reason()
    {
        var project = Files.Read(
            (
                "production.csv",
                "Title\nyear,production,unit\n2020,5,t\nyear,production,unit\nTotal,5,t\nNote: made up\n"
            )
        );

        Assert.Contains("skipped 2 rows of titles, comments or footnotes (rows 1, 6)", project.Messages());
        Assert.Contains("skipped 1 row of repeated headings (row 4)", project.Messages());
        Assert.Contains("skipped 1 row of sums (row 5)", project.Messages());
    }

    [Fact]
    public void Rows_keep_their_line_numbers_below_a_line_break_in_a_cell() =>
        Assert.Equal(
            [2, 5],
            Files
                .Read(("production.csv", "year,production,unit,note\n2020,5,t,\"two\nlines\"\n\n2021,6,t,\n"))
                .Production.Select(row => row.Source.Row.Value)
        );
}
