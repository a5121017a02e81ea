using Inventory.Compilation;
using Inventory.Formats.Projects;
using Inventory.LifeCycle;
using Inventory.Tables;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;

namespace Inventory.Formats.LifeCycle;

/// <summary>Reads the <c>materials</c> table: masses by material and pathway.</summary>
internal static class MaterialsReader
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

    private static readonly Column Material = new(
        "material",
        Holds.Text,
        "material type",
        "materials",
        "product",
        "waste type"
    );
    private static readonly Column Route = new("pathway", Holds.Text, "treatment", "management option", "fate");
    private static readonly Column Amount = new("mass", Holds.Amount, "amount", "quantity", "weight", "value");
    private static readonly Column Units = new("unit", Holds.Text, "units", "mass unit");
    private static readonly Column Year = CommonColumns.Year;
    private static readonly Column Scenario = new("scenario", Holds.Text, "case", "alternative");

    private static readonly Layout Layout = new("materials", [Material, Route, Amount], [Units, Year, Scenario])
    {
        Spreads =
        [
            CommonColumns.YearsAcross(Amount),
            new(Route, Amount, heading => TableValues.Choose(heading, Pathways) is not null),
        ],
    };

    /// <summary>The sound rows. A material that no source has is a fault, with a remedy from <paramref name="source"/>.</summary>
    public static List<MaterialFlow> Read(InputFile file, GhgSource source, Diagnostics log)
    {
        using var table = Table.Open(file, log, Layout);
        var (flows, scenarios, seen) = (
            new List<MaterialFlow>(),
            new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase),
            new HashSet<MaterialFlow>()
        );
        var factors = new FactorTable(source, source.Factors());
        while (table?.Read() == true)
        {
            var (material, pathway, year) = (
                table.Required(Material),
                table.Choice(Route, Pathways),
                table.Year(Year, required: false)
            );
            var mass = table.Mass(table.Amount(Amount, required: true), Amount, Units, UnitText.Material);
            var name = table.Text(Scenario) is { Length: > 0 } typed ? typed : MaterialFlow.Baseline;
            scenarios.TryAdd(name, name);
            var flow = new MaterialFlow(material ?? "", pathway ?? default, mass ?? default)
            {
                Year = year,
                Scenario = scenarios[name],
            };
            if (
                material is not null
                && factors.Material(flow) is null
                && GhgSource.All.All(other => MaterialFlow.Find(material, other.Materials) is null)
            )
            {
                table.Error(Material, factors.Fault(flow).Message);
            }

            if (table.RowIsSound && mass is not null)
            {
                flows.Add(flow with { Source = table.Source });
                Remark(table, isRepeat: mass != Mass.Zero && !seen.Add(flow));
            }
        }

        return flows;
    }

    private static void Remark(Table table, bool isRepeat)
    {
        if (isRepeat)
        {
            table
                .Log.Count(
                    FindingKind.RepeatedRow,
                    Severity.Warning,
                    "a material given twice",
                    "an earlier row is repeated, and both are counted. Remove it if it is a copy."
                )
                .Add(table.Row);
        }

        if (table.Has(Scenario) && table.Text(Scenario).Length == 0)
        {
            table
                .Log.Count(
                    FindingKind.BlankScenario,
                    Severity.Note,
                    "rows without a scenario",
                    $"the scenario is blank, and is taken as '{MaterialFlow.Baseline}'."
                )
                .Add(table.Row);
        }
    }
}
