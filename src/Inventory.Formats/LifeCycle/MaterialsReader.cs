using Inventory.Compilation;
using Inventory.Formats.Projects;
using Inventory.LifeCycle;
using Inventory.Tables;
using Inventory.Tables.Accounts;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Tables.Readings;
using Inventory.Text;

namespace Inventory.Formats.LifeCycle;

/// <summary>
/// Reads the <c>materials</c> table: masses by material and pathway, in the layouts in which users of WARM keep them.
/// </summary>
internal sealed class MaterialsReader(Table table, GhgSource source)
{
    private static readonly (string, Pathway)[] Pathways =
    [
        ("source-reduction|source reduced|reduction|reduced|reuse|reused|prevention", Pathway.SourceReduction),
        ("recycling|recycle|recycled", Pathway.Recycling),
        ("composting|compost|composted", Pathway.Composting),
        ("anaerobic-digestion|digestion|digested|anaerobically digested|AD", Pathway.AnaerobicDigestion),
        ("combustion|combusted|incineration|incinerated", Pathway.Combustion),
        ("landfilling|landfill|landfilled", Pathway.Landfilling),
    ];

    private static readonly string[] Masses = ["amount", "quantity", "weight", "value"];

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

    private static readonly Column Material = new(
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
    private static readonly Column Route = new("pathway", Holds.Text, "treatment", "management option", "fate");
    private static readonly Column Amount = new("mass", Holds.Amount, Masses);
    private static readonly Column Units = new("unit", Holds.Text, "units", "mass unit");
    private static readonly Column Scenario = new("scenario", Holds.Text, "case", "alternative")
    {
        MayBeGrouped = true,
    };
    private static readonly Column Share = new("share", Holds.SmallNumber, "percent", "percentage")
    {
        IsIncidental = true,
    };

    /// <summary>What stands under a pathway's heading: a mass, or a percentage of <see cref="Whole"/>.</summary>
    private static readonly Column Portion = new("mass", Holds.Amount) { Keys = [] };

    private static readonly Column Whole = new(
        "generated",
        Holds.Amount,
        ["generation", "baseline generation", "mass", .. Masses, "total"]
    )
    {
        IsIncidental = true,
    };

    private readonly FactorTable factors = new(source, source.Factors());
    private readonly Dictionary<string, string> scenarios = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<MaterialFlow> seen = [];
    private readonly List<(MaterialFlow Flow, Fraction? Share)> rows = [];
    private readonly TwinRows twins = new(table, "are added up in one scenario");
    private bool? namesSeveral;
    private bool? sharesArePercent;

    public static Layout[] Layouts { get; } =
    [
        new("materials", [Material, Route, Amount], [Units, CommonColumns.Year, Scenario, Share])
        {
            Spreads = [CommonColumns.YearsAcross(Amount)],
        },
        new("materials", [Material, Route, Portion], [Units, CommonColumns.Year, Scenario, Share, Whole])
        {
            Spreads =
            [
                new(Route, Portion, heading => TableValues.Choose(heading, Pathways) is not null) { Group = Scenario },
            ],
            UnitMayLead = true,
        },
        // Here "Alternative" is a scenario's name, and no heading for the column of scenarios.
        new("materials", [Material, Route, Portion], [Units, CommonColumns.Year, Share])
        {
            Spreads = [new(Scenario, Portion, IsScenario) { TakesAnyHeading = true }],
        },
    ];

    private Column Figures => table.Has(Portion) ? Portion : Amount;

    /// <summary>
    /// The sound rows. A material that no source has is a fault, with a remedy from <paramref name="source"/>.
    /// </summary>
    public static List<MaterialFlow> Read(InputFile file, GhgSource source, Diagnostics log)
    {
        using var table = Table.Open(file, log, LayoutsFor(file));
        if (table is null)
        {
            return [];
        }

        var reader = new MaterialsReader(table, source);
        while (table.Read())
        {
            reader.ReadRow();
        }

        return MaterialShares.Apply(reader.rows, table.Log, massesAreWhole: table.Has(Whole));
    }

    // Nearly any headings pass for scenarios, so that layout is tried only where the others do not fit.
    private static Layout[] LayoutsFor(InputFile file) =>
        ReadingSearch.TryFind(file, Layouts[..^1]) is { IsComplete: true } ? Layouts[..^1] : Layouts;

    private static bool IsScenario(string heading) =>
        !Harmless.IsRemark(heading)
        && !Harmless.IsFigure(heading)
        && Names.Key(heading) is not ("scenario" or "case")
        && !Names.Id(heading).Split('-').Intersect(NoScenarios).Any();

    private void ReadRow()
    {
        var material = table.Required(Material);
        var pathway = table.Choice(Route, Pathways);
        var year = table.Year(CommonColumns.Year, required: false);
        var name = ScenarioName();
        scenarios.TryAdd(name, name);

        var (mass, share) = ReadMass();
        var flow = new MaterialFlow(material ?? "", pathway ?? default, mass ?? default)
        {
            Year = year,
            Scenario = scenarios[name],
        };
        if (
            material is not null
            && factors.Material(flow) is null
            && GhgSource.All.All(other => MaterialNames.Find(material, other.Materials) is null)
        )
        {
            table.Error(Material, factors.Fault(flow).Message);
        }

        if (!table.RowIsSound || mass is null)
        {
            return;
        }

        twins.Take((flow.Scenario, flow.Material, flow.Year, table.Has(Scenario) ? flow.Pathway : (Pathway?)null));
        rows.Add((flow with { Source = table.Source }, share));
        if (mass != Mass.Zero && !seen.Add(flow))
        {
            table.Warn(
                FindingKind.RepeatedRow,
                "a material given twice",
                "an earlier row is repeated, and both are counted. Remove it if it is a copy."
            );
        }
    }

    /// <summary>
    /// The row's mass with the share of it that takes the pathway, or no mass for a cell that does not apply.
    /// </summary>
    private (Mass? Mass, Fraction? Share) ReadMass()
    {
        var isWide = Figures == Portion;
        var figure = table.Amount(Figures, required: !isWide);
        if (isWide && figure.Key is NotationKey.NE or NotationKey.C or NotationKey.IE)
        {
            table.Error(
                Figures,
                $"{figure.Key} would count as no mass at all. Give the figure, or NA where the pathway does not apply."
            );
        }

        if (figure.Value is not { } value)
        {
            return default;
        }

        if (!table.IsPercent(figure, Figures))
        {
            table.ExpectSum(Whole);

            // The parts are held against their whole, so they may take its unit.
            var ofWhole = table.Units.Over(Whole) is { } unit && UnitText.Material(unit).IsT0 ? unit : null;
            return (table.Mass(figure, Figures, Units, UnitText.Material, ofWhole), ReadShare());
        }

        if (!table.Has(Whole))
        {
            table.Error(
                Figures,
                "A percentage needs the mass that it is a part of. "
                    + "Add a column 'generated' beside pathways in percent, "
                    + "or give the mass here and the percentage in a column 'share'."
            );
            return default;
        }

        return (
            table.Mass(table.Amount(Whole, required: true), Whole, Units, UnitText.Material),
            Checked(Fraction.FromPercent(value), Figures)
        );
    }

    private Fraction? ReadShare()
    {
        if (table.Share(Share) is not { } share)
        {
            return null;
        }

        var isBare = !table.IsPercent(table.Figure(Share), Share);
        return Checked(isBare && BareSharesArePercent ? Fraction.FromPercent(share.Ratio) : share, Share);
    }

    private Fraction Checked(Fraction share, Column column)
    {
        if (Tolerance.Above(share.Ratio, 1))
        {
            table.Error(column, "A share cannot be more than the whole mass. Write 0.4 or 40 % for four tenths.");
        }

        return share;
    }

    private string ScenarioName()
    {
        if (table.Text(Scenario) is { Length: > 0 } typed)
        {
            return typed;
        }

        if (!table.Has(Scenario))
        {
            return MaterialFlow.Baseline;
        }

        // Where one scenario is called the baseline, a blank cell under another name can only belong to that name.
        static bool NamesBaseline(IReadOnlyList<string> labels) =>
            labels.Contains(MaterialFlow.Baseline, StringComparer.OrdinalIgnoreCase);
        if (NamesSeveral && table.FromAbove(Scenario, NamesBaseline) is { } above)
        {
            return above;
        }

        table.Note(
            FindingKind.BlankScenario,
            "rows without a scenario",
            $"the scenario is blank, and is taken as '{MaterialFlow.Baseline}'."
        );
        if (scenarios.Keys.Any(name => !name.Equals(MaterialFlow.Baseline, StringComparison.OrdinalIgnoreCase)))
        {
            table.Leftovers.Add(
                "blank scenarios",
                $"row {table.Row} names no scenario and is taken as '{MaterialFlow.Baseline}', "
                    + "although it may belong to the scenario above it"
            );
        }

        return MaterialFlow.Baseline;
    }

    private bool BareSharesArePercent => sharesArePercent ??= table.BareNumbers(Share).Any(number => number > 1);

    private bool NamesSeveral =>
        namesSeveral ??= ColumnScan
            .Of(table.Reading, Scenario)
            .Select(cell => cell.Text)
            .Where(text => text.Length > 0)
            .Distinct()
            .Skip(1)
            .Any();
}
