using Inventory.Formats.Output;
using Inventory.LifeCycle;

namespace Inventory.Formats.LifeCycle;

/// <summary>Greenhouse gas factors, comparisons and the memo as tables. What does not apply is NA, never 0.</summary>
internal static class GhgTables
{
    /// <summary>A factor a row.</summary>
    public static OutputTable Factors(GhgSource source, IEnumerable<GhgFactor> factors, FactorUnit unit) =>
        new(
            ["source", "material", "pathway", "value", "unit", "energy_gj_per_t", "reference"],
            factors.Select(factor =>
                new Field[]
                {
                    source.Id,
                    factor.Material,
                    factor.Pathway.Id(),
                    Value(factor, unit),
                    unit.Symbol,
                    factor.Energy?.GigajoulesPerTonne,
                    factor.Reference,
                }
            )
        );

    /// <summary>For people: a material a row and a pathway a column, as the publications print them.</summary>
    public static OutputTable Matrix(IReadOnlyList<GhgFactor> factors, Func<GhgFactor, Field> value)
    {
        List<Pathway> pathways = [.. factors.Select(factor => factor.Pathway).Distinct().Order()];
        var materials = factors.GroupBy(factor => factor.Material);
        return new(["material", .. pathways.Select(pathway => pathway.Id())], materials.Select(Row));

        Field[] Row(IGrouping<string, GhgFactor> material) =>
            [material.Key, .. pathways.Select(pathway => value(material.Single(factor => factor.Pathway == pathway)))];
    }

    /// <summary>The factor, or NA where its pathway does not apply.</summary>
    public static Field Value(GhgFactor factor, FactorUnit unit) =>
        factor.Value is { } value ? unit.Number(value) : nameof(NotationKey.NA);

    /// <summary>The energy in GJ/t, NA where the pathway does not apply, or NE where the source has none.</summary>
    public static Field Energy(GhgFactor factor) =>
        factor switch
        {
            { Energy: { } energy } => energy.GigajoulesPerTonne,
            { Value: null } => nameof(NotationKey.NA),
            _ => nameof(NotationKey.NE),
        };

    /// <summary>A scenario a row. The columns of energy are there only for a source that has energies.</summary>
    public static OutputTable Comparison(ScenarioComparison comparison, GhgSource source)
    {
        List<string> columns = ["scenario", "t_co2e", "difference", "tonnes"];
        if (source.HasEnergy)
        {
            columns.AddRange("energy_gj", "energy_difference_gj");
        }

        var rows = comparison.Scenarios.Select(scenario =>
            new Field[]
            {
                scenario.Name,
                scenario.Emissions.Tonnes,
                scenario.Difference.Tonnes,
                scenario.Mass.Tonnes,
                Gigajoules(scenario.Energy),
                Gigajoules(scenario.EnergyDifference),
            }
        );
        return new(columns, rows.Select(row => row[..columns.Count]));

        static Field Gigajoules(Energy? energy) => energy is { } known ? known.Gigajoules : nameof(NotationKey.NE);
    }

    /// <summary>ghg.csv. Every row carries the notice, so that no extract of the file loses it.</summary>
    public static OutputTable Memo(GhgMemo memo) =>
        new(
            ["year", "kind", "item", "pathway", "scenario", "tonnes", "t_co2e_per_t", "t_co2e", "source", "memo"],
            memo.Lines.Select(line =>
                new Field[]
                {
                    line.Year,
                    line.Kind.Id(),
                    line.Item,
                    line.Pathway?.Id(),
                    line.Scenario,
                    line.Mass.Match<Field>(mass => mass.Tonnes, key => key.ToString()),
                    line.Factor?.TonnesPerTonne,
                    line.Emissions.Match<Field>(emissions => emissions.Tonnes, key => key.ToString()),
                    line.Source.Id,
                    GhgMemo.Notice,
                }
            )
        );
}
