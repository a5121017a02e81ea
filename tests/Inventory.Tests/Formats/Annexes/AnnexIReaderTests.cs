using Inventory.Formats.Annexes;
using Inventory.Submissions;
using Inventory.Tables.Files;
using Inventory.Tests.Support;
using OneOf;
using static Inventory.Tests.Formats.Annexes.MadeUpSheet;

namespace Inventory.Tests.Formats.Annexes;

public sealed class AnnexIReaderTests
{
    [Fact]
    public void Rows_are_found_by_code_and_have_their_part_in_the_total()
    {
        var submission = Read(National(2020)).AsT0;

        Assert.Equal("RO", submission.Country);
        Assert.Empty(submission.Findings);
        Assert.Equal(
            [
                "1A2b Category",
                "2C7a Category",
                "6A Category",
                "NATIONAL TOTAL NationalTotal",
                "1A3bi(fu) Other",
                "COMPLIANCE TOTAL (CLRTAP) Other",
                "COMPLIANCE TOTAL (NECD) Other",
                "11A Other",
            ],
            submission.Rows.Select(row => $"{row.Nfr} {row.Kind}")
        );
        var copper = submission.Rows[1];
        Assert.Equal([Pollutant.SOx, Pollutant.Pb], copper.Emissions.Keys);
        Assert.Equal(500, copper.Emissions[Pollutant.SOx].Value.AsT0.Tonnes);
        Assert.Equal(NotationKey.NE, copper.Emissions[Pollutant.Pb].Value.AsT1);
        Assert.Equal((50_000, "Copper produced [kt]"), (copper.Activity.Value.AsT0.Tonnes, copper.ActivityDescription));
    }

    [Theory]
    [InlineData("0.25", "250 t")]
    [InlineData(" 0,25 ", "250 t")]
    [InlineData("0,250", "250 t")]
    [InlineData("1\u00a0250,5", "1250500 t")]
    [InlineData("2.5E-1", "250 t")]
    [InlineData(0, "0 t")]
    [InlineData("ie ", "IE")]
    [InlineData("N.A.", "NA")]
    [InlineData("NO, IE", "IE")]
    [InlineData(" ", null)]
    [InlineData(null, null)]
    public void A_cell_is_a_number_a_key_or_blank(object? typed, string? expected)
    {
        var submission = Read(National(2020).With("C10", typed)).AsT0;

        Assert.Equal(expected, submission.Rows[1].Emissions[Pollutant.SOx]?.Value.ToString());
        Assert.Empty(submission.Findings);
    }

    [Theory]
    [InlineData("1,234")]
    [InlineData("see IIR")]
    [InlineData("NaN")]
    [InlineData("1e999")]
    [InlineData("#N/A")]
    [InlineData("-")]
    public void Odd_text_is_blank_with_a_warning_that_names_the_cell(string typed)
    {
        var submission = Read(National(2020).With("C10", typed)).AsT0;

        Assert.Null(submission.Rows[1].Emissions[Pollutant.SOx]);
        Assert.Contains(
            $"C10 ('{typed}')",
            Assert.Single(submission.Findings, finding => finding.IsOpenWarning).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void An_error_cell_is_not_taken_for_a_key_or_a_plain_blank()
    {
        var submission = Read(National(2020).With("C10", new Raw(" t=\"e\"><v>#N/A</v>"))).AsT0;

        Assert.Null(submission.Rows[1].Emissions[Pollutant.SOx]);
        Assert.Equal("unreadable-cell", Assert.Single(submission.Findings).Check);
    }

    [Theory]
    [InlineData("Copper (t)", 50d)]
    [InlineData("Gg", 50_000d)]
    [InlineData("Copper produced [1000 t]", 50_000d)]
    [InlineData("Cathodes in 1000 t", 50_000d)]
    [InlineData("Copper [Mt]", null)]
    [InlineData("kt/year", 50_000d)]
    [InlineData("Copper [10^6 t]", 50e6)]
    [InlineData("hundred tonnes", null)]
    [InlineData("TJ NCV", null)]
    [InlineData(null, null)]
    public void Activity_is_in_the_unit_beside_it_or_left_out_with_a_warning(string? description, double? tonnes)
    {
        var submission = Read(National(2020).With("G10", description)).AsT0;

        Assert.Equal(tonnes, submission.Rows[1].Activity?.AsT0.Tonnes);
        Assert.Equal(tonnes is null, submission.Findings.Any(finding => finding.Check == "activity-unit"));
    }

    [Fact]
    public void Units_come_from_the_units_row_and_headings_may_stand_higher()
    {
        var sheet = National(2020)
            .With("C8", "Mg")
            .With("C7", null)
            .With("C6", "SOx (as SO2) (1)")
            .With("B10", " 2.C.7.A ");

        Assert.Equal(
            0.5,
            Read(sheet).AsT0.Rows.Single(row => row.Nfr == "2C7a").Emissions[Pollutant.SOx].Value.AsT0.Tonnes
        );
    }

    [Fact]
    public void The_year_is_the_sheets_own_and_blank_sheets_are_left_out()
    {
        var submission = Read(
            new MadeUpSheet("Notes").Row(1, "Read me"),
            National(2021, "Latest").With("B4", " 2021 "),
            National(2021, "Template").Emptied(),
            National(2019, "2018"),
            National(2017).With("B4", null)
        ).AsT0;

        Assert.Equal([2017, 2019, 2021], submission.Rows.Select(row => row.Year).Distinct());
        Assert.Equal(["sheet-year", "skipped-sheet"], submission.Findings.Select(finding => finding.Check));
    }

    [Fact]
    public void Two_equal_sheets_count_once()
    {
        var submission = Read(National(2020), National(2020, "2020 (2)")).AsT0;

        Assert.Single(submission.Rows, row => row.Nfr == "2C7a");
        Assert.Equal("repeated-sheet", Assert.Single(submission.Findings).Check);
    }

    [Theory]
    [InlineData("B4", 2020, "row 4, column B: This sheet and sheet '2020' are both for 2020")]
    [InlineData("B4", "last year", "'last year' is not a year")]
    [InlineData("B2", "BG", "The country is 'BG' here and 'RO' on sheet '2020'")]
    [InlineData("C8", "TJ", "row 8, column C: SOx has 'TJ' for its unit")]
    [InlineData("D7", "SO2", "SOx heads both this column and column C")]
    [InlineData("B11", "2C7a", "2C7a stands both here and in row 10")]
    [InlineData("B10", "2 C 5 a", "NFR 2009")]
    public void What_cannot_be_settled_is_refused_with_its_place(string address, object typed, string message)
    {
        var error = Assert
            .Single(Read(National(2020), National(2021).With("C9", 7).With(address, typed)).AsT1.Errors)
            .ToString();

        Assert.StartsWith("national.xlsx, sheet '2021'", error, StringComparison.Ordinal);
        Assert.Contains(message, error, StringComparison.Ordinal);
    }

    [Fact]
    public void Other_workbooks_are_refused_for_what_they_are()
    {
        Assert.Contains("blank template", Read(National(2020).Emptied()).AsT1.ToString(), StringComparison.Ordinal);
        Assert.Contains(
            "Annex IV",
            Read(National(2030, "2030_WM").With("A1", "ANNEX IV: projections")).AsT1.ToString(),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "No sheet is laid out as Annex I",
            Read(new MadeUpSheet("Data").Row(1, "year", "production")).AsT1.ToString(),
            StringComparison.Ordinal
        );
    }

    private static OneOf<Submission, InputErrors> Read(params MadeUpSheet[] sheets)
    {
        using var folder = new TempFolder();
        return AnnexIReader.Read(InputFile.At(new MadeUpWorkbook(sheets).SaveIn(folder)));
    }
}
