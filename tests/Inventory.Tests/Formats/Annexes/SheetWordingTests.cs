using Inventory.Formats.Annexes;
using Inventory.Formats.Annexes.Layout;
using Inventory.Submissions;
using Inventory.Tables.Files;
using Inventory.Tests.Support;
using static Inventory.Tests.Formats.Annexes.MadeUpSheet;

namespace Inventory.Tests.Formats.Annexes;

/// <summary>What the free text on a country's sheet says about its figures.</summary>
public sealed class SheetWordingTests
{
    [Theory]
    [InlineData("Copper & alloy/semis output [kt]", 1000)]
    [InlineData("Primary and/or secondary Cu/Ni matte (t)", 1)]
    [InlineData("Brass mill products [t]", 1)]
    [InlineData("Output of the rolling mill [kt]", 1000)]
    [InlineData("Milled copper, 12 months [Mg]", 1)]
    [InlineData("2C7a copper production [kt]", 1000)]
    [InlineData("NFR 2.C.7.a, SNAP 040309a, 2020 [t]", 1)]
    [InlineData("Cathodes 99.99 % Cu [kt]", 1000)]
    [InlineData("Tonnage of No. 1 scrap [kt]", 1000)]
    [InlineData("Copper [kt] per year", 1000)]
    [InlineData("Copper/alloy output, kt", 1000)]
    [InlineData("Copper/alloy [1000 t]", 1000)]
    public void Words_that_describe_the_activity_leave_its_unit_alone(string description, double tonnes) =>
        Assert.Equal(tonnes, Mass.From(1, Headings.ActivityUnit(description)).Tonnes);

    [Theory]
    [InlineData("Copper, thousands [t]")]
    [InlineData("Copper in mill. [t]")]
    [InlineData("Copper, mill [t]")]
    [InlineData("Copper mill tonnes [t]")]
    [InlineData("Kupfer in Millionen [t]")]
    [InlineData("Miedź, tys. [t]")]
    [InlineData("Copper x1000 [t]")]
    [InlineData("Copper [t] (1 000)")]
    [InlineData("Copper ('000s) [t]")]
    [InlineData("Copper 10³ [t]")]
    [InlineData("Copper 10^3 [t]")]
    [InlineData("Copper 1E+03 [t]")]
    [InlineData("Copper [t]/day")]
    [InlineData("Copper [kg]/abitante")]
    [InlineData("Copper/day [t]")]
    [InlineData("Copper per month [kt]")]
    [InlineData("Daily output [t]")]
    [InlineData("Copper [t/d]")]
    [InlineData("Copper [t], index 2015")]
    [InlineData("% of capacity [kt]")]
    public void A_multiplier_or_a_rate_is_never_dropped(string description) =>
        Assert.Null(Headings.ActivityUnit(description));

    [Theory]
    [InlineData("2020 WM", "E2", "")]
    [InlineData("2020wem", "E2", "")]
    [InlineData("WAM_2020", "E2", "")]
    [InlineData("2020-WOM", "E2", "")]
    [InlineData("BAU2020", "E2", "")]
    [InlineData("Scenario B 2020", "E2", "")]
    [InlineData("2020 projected", "E2", "")]
    [InlineData("2020 WOM", "A1", "ANNEX IV: Emission projections reporting template - base year")]
    [InlineData("2020", "A1", "ANNEX 1: National sector emissions, with additional measures")]
    [InlineData("2020", "A1", "ANNEX IV: Emission projections, without measures")]
    [InlineData("2020", "A1", "National emission projections")]
    [InlineData("2020", "E2", "Scenario: high growth")]
    [InlineData("2020", "B5", "v1.0 WEM")]
    [InlineData("2020", "L3", "Business as usual")]
    public void A_sheet_that_names_a_scenario_is_neither_read_nor_filled_as_a_historical_year(
        string name,
        string address,
        string text
    )
    {
        var sheet = National(2020, name).With(address, text);

        var submission = Read(National(2019), sheet);

        Assert.Equal([2019], submission.Rows.Select(row => row.Year).Distinct());
        Assert.Contains(submission.Findings, finding => finding.Check == "skipped-sheet");
        Assert.Empty(Filled.Of(National(2019), sheet).Changed);
        Assert.Empty(Filled.Of(sheet).Changed);
    }

    [Theory]
    [InlineData("BASE_YEAR", "A1", "ANNEX IV: Emission projections reporting template - base year(a)")]
    [InlineData("2020", "E2", "Send to the Centre on Emission Inventories and Projections")]
    [InlineData("2020", "E2", "For projections, see Annex IV")]
    [InlineData("2020", "E2", "Scenario: historical")]
    [InlineData("2020", "E2", "Scenario:")]
    [InlineData("2020", "E2", "Amt für Bau und Umwelt, project 12")]
    public void A_sheet_that_names_no_scenario_of_its_own_is_a_historical_year(string name, string address, string text)
    {
        var sheet = National(2020, name).With(address, text);

        Assert.Equal([2020], Read(sheet).Rows.Select(row => row.Year).Distinct());
        Assert.Contains($"{name}!D10", Filled.Of(sheet).Changed);
    }

    [Theory]
    [InlineData("2030", "WAM", true)]
    [InlineData("2030", "With additional measures", true)]
    [InlineData("2030 WOM", "WAM", false)]
    [InlineData("2030", "High growth", false)]
    public void A_projection_goes_only_to_a_sheet_of_its_own_scenario(string name, string scenario, bool isFilled)
    {
        var project = Filled.Copper with { Production = [Engine.Made(2030, 100) with { Scenario = Scenario.WAM }] };

        var filled = Filled.Of(new MadeUpWorkbook(National(2030, name).Row(6, "Scenario:", scenario)), project);

        Assert.True(filled.Result.IsProjection);
        Assert.Equal(isFilled, filled.Changed.Count > 0);
    }

    private static Submission Read(params MadeUpSheet[] sheets)
    {
        using var folder = new TempFolder();
        return AnnexIReader.Read(InputFile.At(new MadeUpWorkbook(sheets).SaveIn(folder))).AsT0;
    }
}
