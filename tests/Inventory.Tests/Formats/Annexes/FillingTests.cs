using System.Text.RegularExpressions;
using Inventory.Formats.Annexes.Filling;
using Inventory.Tables.Files;
using Inventory.Tests.Support;
using static Inventory.Tests.Formats.Annexes.MadeUpSheet;

namespace Inventory.Tests.Formats.Annexes;

public sealed class FillingTests
{
    [Fact]
    public void Only_the_copper_row_and_the_totals_change_and_each_is_listed()
    {
        var filled = Filled.Of(National(2019), National(2020));

        Assert.Equal(
            ["2020!C10", "2020!D10", "2020!F10", "2020!C12", "2020!D12", "2020!C14", "2020!D14"],
            filled.Changed
        );
        Assert.Equal(
            [0.3, 1.9, 100, 5.3, 1.9, 5.05, 1.9],
            filled.Changed.Select(place => Math.Round(filled.After.Number(place), 12))
        );
        Assert.Equal(filled.Changed, filled.Result.Changes.Select(change => $"{change.Sheet}!{change.At}"));
        Assert.All(filled.Changed, place => Assert.Equal(1u, filled.After.Cells[place].Style));
        Assert.Equal(
            ["xl/worksheets/s1.xml"],
            filled.After.AssertValid().Parts().Except(filled.Before.Parts()).Select(part => part.Key)
        );
        Assert.Contains("stay as they were: 2019.", Assert.Single(filled.Findings).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Filling_a_filled_copy_changes_nothing()
    {
        var once = Filled.Of(National(2020)).Result.Content;
        using var folder = new TempFolder().With("again.xlsx", once);

        var twice = Filled.Of(folder["again.xlsx"], Filled.Copper.Compile()).Result;

        Assert.Empty(twice.Changes);
        Assert.Equal(once, twice.Content);
    }

    [Fact]
    public void Figures_are_entered_in_the_sheets_own_units()
    {
        var after = Filled.Of(National(2020).With("D8", "kg").With("G10", "Cathodes (t)")).After;

        Assert.Equal(
            [1900.0, 100_000.0, "Cathodes (t)"],
            new[] { after["2020!D10"], after["2020!F10"], after["2020!G10"] }
        );
    }

    [Fact]
    public void Cells_that_the_sheet_does_not_store_are_made_in_their_place()
    {
        var after = Filled.Of(National(2020).With("C10", null).With("F10", null).With("G10", null)).After.AssertValid();

        Assert.Equal(
            ["A10", "B10", "C10", "D10", "E10", "F10", "G10"],
            after.Cells.Keys.Where(place => place.EndsWith("10", StringComparison.Ordinal)).Select(place => place[5..])
        );
        Assert.Equal(
            [0.3, 100.0, "Copper produced [kt]", 5.8],
            new[] { after["2020!C10"], after["2020!F10"], after["2020!G10"], after["2020!C12"] }
        );
    }

    [Fact]
    public void A_total_that_was_copper_alone_takes_its_key_and_not_a_zero()
    {
        var sheet = National(2020).With("D10", 0.1 + 0.2).With("D12", 0.3).With("D14", 0.3).With("C10", "0,5");

        var after = Filled
            .Of(new MadeUpWorkbook(sheet), Filled.Copper with { Production = [Engine.Made(2020, 0)] })
            .After;

        Assert.Equal(
            ["NO", "NO", "NO", "NO", 5.0],
            new[] { after["2020!D10"], after["2020!D12"], after["2020!D14"], after["2020!F10"], after["2020!C12"] }
        );
    }

    [Theory]
    [InlineData("D9", 7, "D12 that is 'NE' and stays so")]
    [InlineData("C12", null, "C12 that is blank and stays so")]
    [InlineData("C12", 0.1, "was less than copper alone")]
    [InlineData("C10", "C", "as if copper had been 0")]
    [InlineData("C10", "see IIR", "as if copper had been 0")]
    public void A_total_that_cannot_simply_move_is_reported(string address, object? typed, string message) =>
        Assert.Contains(Filled.Of(National(2020).With(address, typed)).Findings, finding =>
            finding.IsOpenWarning && finding.Message.Contains(message, StringComparison.Ordinal)
        );

    [Fact]
    public void A_public_copy_warns_of_old_production_that_was_typed_as_text()
    {
        using var folder = new TempFolder();
        var inventory = (Filled.Copper with { Production = [Engine.Made(2020, 100) with { Confidential = true }] })
            .Compile()
            .ToPublic();

        var filled = Filled.Of(new MadeUpWorkbook(National(2020).With("F10", "100")).SaveIn(folder), inventory);

        Assert.Equal("confidential-revealed", Assert.Single(filled.Findings).Check);
    }

    [Fact]
    public void A_public_copy_names_other_cells_with_the_withheld_figure()
    {
        using var folder = new TempFolder();
        var inventory = (Filled.Copper with { Production = [Engine.Made(2020, 100) with { Confidential = true }] })
            .Compile()
            .ToPublic();

        var filled = Filled.Of(
            new MadeUpWorkbook(National(2020).With("F10", 98.7).With("F9", 98.7)).SaveIn(folder),
            inventory
        );

        Assert.Contains("that C replaces in F9 as well", Assert.Single(filled.Findings).Message);
    }

    [Theory]
    [
        InlineData("tys. t", 1000.0),
        InlineData("miles de t", 1000.0),
        InlineData("mii t", 1000.0),
        InlineData("bin t", null),
        InlineData("k t", null),
        InlineData("Copper production t", 1.0),
        InlineData("Katoden, t", 1.0),
        InlineData("Miedź kt", 1000.0)
    ]
    public void A_word_before_a_tonne_may_be_a_thousand(string description, double? tonnes) =>
        Assert.Equal(
            tonnes,
            Inventory.Formats.Annexes.Layout.Headings.ActivityUnit(description) is { } unit
                ? Mass.From(1, unit).Tonnes
                : null
        );

    [Fact]
    public void Date_and_version_are_the_projects_if_it_sets_them_and_stay_text()
    {
        var project = Filled.Copper with
        {
            Settings = Filled.Copper.Settings with { Date = new DateOnly(2027, 2, 15), Version = "=1+1 <&>" },
        };

        var after = Filled.Of(new MadeUpWorkbook(National(2020)), project).After;

        Assert.Equal("15.02.2027", after["2020!B3"]);
        Assert.Equal(new OpenedCell("=1+1 <&>", null, 1), after.Cells["2020!B5"]);
    }

    [Theory]
    [InlineData("prefixed")]
    [InlineData("indented")]
    [InlineData("unnumbered")]
    [InlineData("quoted")]
    public void Other_programs_ways_of_writing_a_sheet_give_the_same_figures(string way)
    {
        string Rewrite(string part, string xml) =>
            !part.Contains("worksheets", StringComparison.Ordinal)
                ? xml
                : way switch
                {
                    "prefixed" => Regex
                        .Replace(xml, "<(/?)", "<$1x:")
                        .Replace("xmlns=", "xmlns:x=", StringComparison.Ordinal),
                    "indented" => "\uFEFF<?xml version=\"1.0\"?>\r\n"
                        + Regex
                            .Replace(xml, "<c ", "\r\n  <!-- 𝄞 <c> -->\r<c\n")
                            .Replace("</row>", "\n</row\n>", StringComparison.Ordinal),
                    "unnumbered" => Regex.Replace(xml, " r=\"[A-G]10\"|(?<=<row) r=\"10\"", ""),
                    _ => xml.Replace('"', '\''),
                };
        using var folder = new TempFolder();
        var workbook = new MadeUpWorkbook(National(2020).With("C12", new Formula("SUM(C9:C11)", 5.5)))
        {
            Rewrite = Rewrite,
        };

        folder.With("filled.xlsx", Filled.Try(workbook).AsT0.Content);

        var rows = Inventory.Formats.Annexes.AnnexIReader.Read(InputFile.At(folder["filled.xlsx"])).AsT0.Rows;
        Assert.Equal(
            [4000, 300, 1000, 5300, 2000, 5050],
            rows.Take(6).Select(row => Math.Round(row.Emissions[Pollutant.SOx].Value.AsT0.Tonnes, 6))
        );
    }

    [Theory]
    [InlineData("ro", "RO", null)]
    [InlineData("ROU", "RO", null)]
    [InlineData("Romania", "RO", null)]
    [InlineData("UK", "GB", null)]
    [InlineData("BEB", "BEB", null)]
    [InlineData("BEB", "BE", Severity.Note)]
    [InlineData("XX", "RO", Severity.Note)]
    [InlineData("RO", "XX", Severity.Warning)]
    public void The_country_may_be_written_another_way(string workbook, string project, Severity? remark)
    {
        var filled = Filled.Of(
            new MadeUpWorkbook(National(2020, country: workbook)),
            Filled.Copper with
            {
                Settings = new() { Country = project },
            }
        );

        Assert.Equal(remark, filled.Findings.SingleOrDefault()?.Severity);
        Assert.Equal(workbook, filled.After["2020!B2"]);
    }

    [Theory]
    [InlineData("BG", "RO")]
    [InlineData("EST", "ES")]
    [InlineData("UKR", "GB")]
    [InlineData("BEB", "BEF")]
    public void Another_countrys_workbook_is_refused(string workbook, string project) =>
        Assert.Contains(
            $"row 2, column B: The workbook is for the country '{workbook}', and the project for '{project}'",
            Filled
                .Try(
                    new MadeUpWorkbook(National(2020, country: workbook)),
                    Filled.Copper with
                    {
                        Settings = new() { Country = project },
                    }
                )
                .AsT1.ToString(),
            StringComparison.Ordinal
        );

    [Fact]
    public void A_year_without_a_sheet_is_reported_and_a_blank_template_gives_way()
    {
        var project = Filled.Copper with
        {
            Production = [Engine.Made(2020, 100), Engine.Made(2021, 1), Engine.Made(2022, 1)],
        };

        var filled = Filled.Of(new MadeUpWorkbook(National(2020, "Template").Emptied(), National(2020)), project);

        Assert.Contains("has no sheet for 2021–2022", Assert.Single(filled.Findings).Message, StringComparison.Ordinal);
        Assert.All(filled.Changed, place => Assert.StartsWith("2020!", place, StringComparison.Ordinal));
    }

    [Fact]
    public void Each_scenario_and_the_base_year_go_to_their_own_sheet_of_Annex_IV()
    {
        static MadeUpSheet Projected(int year, string name, string title) =>
            National(year, name).With("A1", $"ANNEX IV: projections - {title}");
        var project = Filled.Copper with
        {
            Production =
            [
                Engine.Made(2020, 100),
                Engine.Made(2030, 80) with
                {
                    Scenario = Scenario.WM,
                },
                Engine.Made(2030, 70) with
                {
                    Scenario = Scenario.WAM,
                },
                Engine.Made(2040, 1) with
                {
                    Scenario = Scenario.WM,
                },
            ],
        };

        var filled = Filled.Of(
            new MadeUpWorkbook(
                Projected(2020, "Base", "base year"),
                Projected(2030, "More", "with additional measures"),
                Projected(2030, "2030_WM", "")
            ),
            project
        );

        Assert.True(filled.Result.IsProjection);
        Assert.Equal([100, 70, 80], filled.After.Sheets.Select(sheet => filled.After.Number($"{sheet}!F10")));
        Assert.Contains("no sheet for 2040 WM", Assert.Single(filled.Findings).Message, StringComparison.Ordinal);
        Assert.DoesNotContain(Filled.Of(new MadeUpWorkbook(National(2020), National(2030)), project).Changed, place =>
            place.StartsWith("2030", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void What_cannot_be_filled_is_refused_with_the_remedy()
    {
        static void Refused(string message, MadeUpWorkbook workbook) =>
            Assert.Contains(message, Filled.Try(workbook).AsT1.ToString(), StringComparison.Ordinal);

        Refused("are both for 2020", new(National(2020), National(2020, "Copy")));
        Refused("No row has the code 2C7a", new(National(2020).With("B10", "2C7c")));
        Refused("stands both here and in row 10", new(National(2020).With("B11", "2C7a")));
        Refused("SOx has no unit", new(National(2020).With("C8", null)));
        Refused("No sheet is laid out as Annex I or Annex IV", new(new MadeUpSheet("Data").Row(1, "year")));
        Refused(
            "An array formula covers the row of 2C7a",
            new(National(2020).With("C10", new Formula("H1:I1", 1, " t=\"array\" ref=\"C10:D10\"")))
        );
        Refused(
            "with macros",
            new(National(2020))
            {
                Rewrite = (_, xml) => xml.Replace("sheet.main", "sheet.macroEnabled.main", StringComparison.Ordinal),
            }
        );
        Refused(
            "damaged",
            new(National(2020))
            {
                Rewrite = (part, xml) => part.Contains("s0", StringComparison.Ordinal) ? xml[..^40] : xml,
            }
        );
        Refused(
            "past the limit for filling",
            new(National(2020))
            {
                Rewrite = (part, xml) =>
                    part.Contains("s0", StringComparison.Ordinal)
                        ? xml + string.Concat(Enumerable.Repeat($"<!--{new string(' ', 1 << 10)}-->", 33 << 10))
                        : xml,
            }
        );
    }

    [ProgramFact(LibreOffice.Program)]
    public void An_xls_file_is_read_and_not_filled()
    {
        using var folder = new TempFolder();
        folder.With(
            "old.xls",
            LibreOffice.SaveAs("xls", File.ReadAllBytes(new MadeUpWorkbook(National(2020)).SaveIn(folder)))[0]
        );
        var file = InputFile.At(folder["old.xls"]);

        Assert.Equal(
            500,
            Inventory
                .Formats.Annexes.AnnexIReader.Read(file)
                .AsT0.Rows.Single(row => row.Nfr == "2C7a")
                .Emissions[Pollutant.SOx]
                .Value.AsT0.Tonnes
        );
        Assert.Contains(
            "Save a copy as xlsx",
            AnnexFiller.Fill(file, Filled.Copper.Compile()).AsT1.ToString(),
            StringComparison.Ordinal
        );
    }
}
