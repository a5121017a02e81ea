using Inventory.Formats.SharedColumns;
using Inventory.LifeCycle;
using Inventory.Tables;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Readings;
using Inventory.Text;

namespace Inventory.Formats.LifeCycle;

/// <summary>The columns of the <c>materials</c> table, and the layouts in which users of WARM keep it.</summary>
internal static class MaterialColumns
{
    public static readonly (string, Pathway)[] Pathways =
    [
        ("source-reduction|source reduced|reduction|reduced|reuse|reused|prevention", Pathway.SourceReduction),
        ("recycling|recycle|recycled", Pathway.Recycling),
        ("composting|compost|composted", Pathway.Composting),
        ("anaerobic-digestion|digestion|digested|anaerobically digested|AD", Pathway.AnaerobicDigestion),
        ("combustion|combusted|incineration|incinerated", Pathway.Combustion),
        ("landfilling|landfill|landfilled", Pathway.Landfilling),
    ];

    private static readonly string[] WordsForMass = ["amount", "quantity", "weight", "value"];

    /// <summary>The words of headings that stand beside scenarios and are none.</summary>
    private static readonly string[] NoScenarios =
    [
        "total",
        "sum",
        "difference",
        "change",
        "delta",
        "saving",
        "savings",
        "factor",
        "emissions",
        "mass",
    ];

    public static readonly Column Material = new(
        "material",
        Holds.Text,
        "material type",
        "materials",
        "product",
        "waste type"
    )
    {
        MayBeGrouped = true,
    };
    public static readonly Column Route = new("pathway", Holds.Text, "treatment", "management option", "fate");
    public static readonly Column Amount = new("mass", Holds.Amount, WordsForMass);
    public static readonly Column Units = new("unit", Holds.Text, "units", "mass unit");
    public static readonly Column ScenarioName = new("scenario", Holds.Text, "case", "alternative")
    {
        MayBeGrouped = true,
    };
    public static readonly Column Share = new("share", Holds.SmallNumber, "percent", "percentage")
    {
        IsIncidental = true,
    };

    /// <summary>What stands under a pathway or a scenario: a mass, or a percentage of <see cref="Whole"/>.</summary>
    public static readonly Column Portion = new("mass", Holds.Amount) { Keys = [] };

    /// <summary>The mass of a material before it is split among the pathways.</summary>
    public static readonly Column Whole = new(
        "generated",
        Holds.Amount,
        ["generation", "baseline generation", "mass", .. WordsForMass, "total"]
    )
    {
        IsIncidental = true,
    };

    private static readonly Layout PathwaysDown = new(
        "materials",
        [Material, Route, Amount],
        [Units, CommonColumns.Year, ScenarioName, Share]
    )
    {
        Spreads = [CommonColumns.YearsAcross(Amount)],
    };

    private static readonly Layout PathwaysAcross = new(
        "materials",
        [Material, Route, Portion],
        [Units, CommonColumns.Year, ScenarioName, Share, Whole]
    )
    {
        Spreads = [new(Route, Portion, IsPathway) { Group = ScenarioName }],
        UnitMayLead = true,
    };

    // Here "Alternative" is a scenario's name, and no heading for the column of scenarios.
    private static readonly Layout ScenariosAcross = new(
        "materials",
        [Material, Route, Portion],
        [Units, CommonColumns.Year, Share]
    )
    {
        Spreads = [new(ScenarioName, Portion, IsScenario) { TakesAnyHeading = true }],
    };

    public static Layout[] Layouts { get; } = [PathwaysDown, PathwaysAcross, ScenariosAcross];

    /// <summary>
    /// The layouts to try on a file. Nearly any headings pass for scenarios, so that layout is among them only where
    /// the others do not fit.
    /// </summary>
    public static Layout[] LayoutsFor(InputFile file)
    {
        Layout[] usual = [PathwaysDown, PathwaysAcross];
        return ReadingSearch.TryFind(file, usual) is { IsComplete: true } ? usual : Layouts;
    }

    private static bool IsPathway(string heading) => TableValues.Choose(heading, Pathways) is not null;

    private static bool IsScenario(string heading) =>
        !Harmless.IsRemark(heading)
        && !Harmless.IsFigure(heading)
        && Names.Key(heading) is not ("scenario" or "case")
        && !Names.Id(heading).Split('-').Intersect(NoScenarios).Any();
}
