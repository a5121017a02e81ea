using Inventory.Formats.Annexes;
using Inventory.Formats.Annexes.Layout;
using Inventory.Submissions;
using Inventory.Tables.Files;
using Inventory.Tests.Support;

namespace Inventory.Tests.Formats.Annexes;

public sealed class RealAnnexITests
{
    [ReferenceFact]
    public void Switzerland_has_42_years_whose_categories_add_up_to_the_national_total()
    {
        var submission = AnnexIReader.Read(InputFile.At(ReferenceData.File("annex-i-switzerland.xlsx"))).AsT0;

        Assert.Equal("CH", submission.Country);
        Assert.Empty(submission.Findings);
        Assert.Equal(Enumerable.Range(1980, 42), submission.Rows.Select(row => row.Year).Distinct());
        var copper = submission.Rows.Single(row => row is { Year: 2021, Nfr: "2C7a" });
        Assert.Equal(Pollutant.All, copper.Emissions.Keys);
        Engine.Close(0.0022551, copper.Emissions[Pollutant.Pb].Value.AsT0.Tonnes);
        Engine.Close(0.22551, copper.Emissions[Pollutant.PCDDF].Value.AsT0.Grams);
        Engine.Close(7517, copper.Activity.Value.AsT0.Tonnes);
        Assert.Equal(NotationKey.NA, copper.Emissions[Pollutant.SOx].Value.AsT1);
        AssertTotals(submission);
    }

    [ReferenceFact]
    public void Brussels_has_30_years_without_copper_between_blank_templates()
    {
        var submission = AnnexIReader.Read(InputFile.At(ReferenceData.File("annex-i-brussels.xlsx"))).AsT0;

        Assert.Equal("BEB", submission.Country);
        Assert.Contains(
            "'Template' and 'Template (3)'",
            Assert.Single(submission.Findings).Message,
            StringComparison.Ordinal
        );
        Assert.Equal(Enumerable.Range(1990, 30), submission.Rows.Select(row => row.Year).Distinct());
        Assert.All(submission.Rows.Where(row => row.Nfr == "2C7a").SelectMany(row => row.Emissions.Values), cell =>
            Assert.Equal(NotationKey.NO, cell.Value.AsT1)
        );
        Engine.Close(
            4066.6135485036534,
            submission
                .Rows.Single(row => row is { Year: 2019, Kind: RowKind.NationalTotal })
                .Emissions[Pollutant.NOx]
                .Value.AsT0.Tonnes
        );
        AssertTotals(submission);
    }

    [ReferenceFact]
    public void The_blank_sheet_of_NFR_2014_has_every_column_and_its_own_totals()
    {
        var layout = SheetLayout.Find(
            AnnexSheets.Of(InputFile.At(ReferenceData.File("annex-i-brussels.xlsx"))).First()
        );

        Assert.Empty(layout.Faults("template"));
        Assert.Equal(
            Pollutant.All.Select((pollutant, i) => (pollutant, 5 + i, pollutant.Unit.Scale)),
            layout.Columns.Select(its => (its.Pollutant, its.Column, its.Unit.Scale))
        );
        Assert.Equal((37, 38), (layout.ActivityColumn.Value, layout.ActivityUnitColumn.Value));
        Assert.Equal(
            Enumerable.Range(14, 127),
            layout.Rows.Where(row => row.Role == RowRole.Category).Select(row => row.Row)
        );
        Assert.Equal(
            [(141, RowRole.NationalTotal), (144, RowRole.ComplianceTotal)],
            layout
                .Rows.Where(row => row.Role is not (RowRole.Category or RowRole.Other))
                .Select(row => (row.Row, row.Role))
        );
    }

    [ReferenceFact]
    public void The_template_of_Annex_IV_is_no_submission() =>
        Assert.Contains(
            "This is Annex IV",
            AnnexIReader.Read(InputFile.At(ReferenceData.File("annex-iv-template.xlsx"))).AsT1.ToString(),
            StringComparison.Ordinal
        );

    private static void AssertTotals(Submission submission)
    {
        foreach (var year in submission.Rows.GroupBy(row => row.Year))
        {
            Assert.Equal(127, year.Count(row => row.Kind == RowKind.Category));
            foreach (var pollutant in Pollutant.All)
            {
                double Sum(RowKind kind) =>
                    year.Where(row => row.Kind == kind)
                        .Sum(row => row.Emissions[pollutant] is { IsT0: true } cell ? cell.AsT0.Grams : 0);
                Engine.Close(Sum(RowKind.NationalTotal), Sum(RowKind.Category), 1e-9);
            }
        }
    }
}
