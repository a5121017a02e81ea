using System.Globalization;
using Inventory.LifeCycle;

namespace Inventory.Tests.LifeCycle;

/// <summary>Short ways of writing flows, overrides and printed tables.</summary>
internal static class Flows
{
    public static MaterialFlow Flow(string scenario, string material, Pathway pathway, double tonnes) =>
        new(material, pathway, Mass.FromTonnes(tonnes)) { Scenario = scenario };

    public static Dictionary<string, Fraction> Share(double percent, string material = GhgOverrides.AllMaterials) =>
        new() { [material] = Fraction.FromPercent(percent) };

    /// <summary>A derived factor in the source's own unit.</summary>
    public static double Derived(
        this GhgSource source,
        string material,
        Pathway pathway,
        GhgOverrides overrides = null,
        FactorCase which = default
    ) =>
        source.Unit.Number(
            source
                .Derive(overrides, which)
                .Single(factor => factor.Published.Material == material && factor.Published.Pathway == pathway)
                .Value.Value
        );

    /// <summary>A table with a name and its values on each line. NA is null.</summary>
    public static List<(string Name, double?[] Values)> Printed(string table) =>
        [
            .. table
                .Split('\n')
                .Select(line => line.Split(' '))
                .Select(cells =>
                    (
                        cells[0],
                        cells[1..]
                            .Select(cell =>
                                cell == "NA" ? (double?)null : double.Parse(cell, CultureInfo.InvariantCulture)
                            )
                            .ToArray()
                    )
                ),
        ];
}
