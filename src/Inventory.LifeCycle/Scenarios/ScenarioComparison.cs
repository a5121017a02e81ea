using OneOf;

namespace Inventory.LifeCycle;

/// <summary>The sums of one scenario.</summary>
/// <param name="Name">The scenario's name.</param>
/// <param name="Mass">The material that it handles.</param>
/// <param name="Emissions">Its net emissions.</param>
/// <param name="Difference">Its emissions less those of the first scenario.</param>
/// <param name="Energy">Its net energy use, or null where the source lacks a factor for it.</param>
/// <param name="EnergyDifference">Its energy use less that of the first scenario.</param>
public sealed record ScenarioResult(
    string Name,
    Mass Mass,
    Co2e Emissions,
    Co2e Difference,
    Energy? Energy,
    Energy? EnergyDifference
);

/// <summary>A baseline against any number of scenarios.</summary>
/// <param name="Scenarios">The scenarios in the order of their first flows. The first is the baseline.</param>
/// <param name="Findings">Masses that differ, and the factors that overrides have changed.</param>
public sealed record ScenarioComparison(IReadOnlyList<ScenarioResult> Scenarios, IReadOnlyList<Finding> Findings)
{
    /// <summary>
    /// Adds up each scenario with the published factors, or with the derived one where an override changes a factor.
    /// A mass on a pathway that has no factor is an error: leaving it out would count it as zero.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The source lacks the case or an overridden input, or a mass is negative.
    /// </exception>
    public static OneOf<ScenarioComparison, InputErrors> Of(
        IReadOnlyList<MaterialFlow> flows,
        GhgSource source,
        GhgOverrides? overrides = null,
        FactorCase which = default
    )
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentOutOfRangeException.ThrowIfNegative(
            flows.Select(flow => flow.Mass.Tonnes).DefaultIfEmpty().Min(),
            nameof(flows)
        );
        var overridden = overrides?.Kinds.Any() == true;
        var changed = (overridden ? source.Derive(overrides, which) : [])
            .Where(factor => factor.IsOverridden)
            .ToDictionary(factor => factor.Published);
        var table = new FactorTable(source, source.Factors(which));
        List<InputError> errors =
        [
            .. flows
                .Where(flow =>
                    table.Material(flow) is null || (flow.Mass != Mass.Zero && table.Find(flow)?.Value is null)
                )
                .Select(table.Fault),
        ];
        if (errors.Count > 0)
        {
            return new InputErrors(errors);
        }

        var scenarios = new List<ScenarioResult>();
        var used = new HashSet<GhgFactor>();
        foreach (var scenario in flows.GroupBy(flow => flow.Scenario))
        {
            (Mass mass, Co2e emissions, Energy? energy) = (
                Mass.Zero,
                default,
                source.HasEnergy ? default(Energy) : null
            );
            foreach (var flow in scenario)
            {
                if (flow.Mass != Mass.Zero && table.Find(flow) is { Value: { } published } factor)
                {
                    used.Add(factor);
                    mass += flow.Mass;
                    emissions += (changed.GetValueOrDefault(factor)?.Value ?? published) * flow.Mass;
                    energy += factor.Energy * flow.Mass;
                }
            }

            var first = scenarios.FirstOrDefault();
            scenarios.Add(
                new ScenarioResult(
                    scenario.Key,
                    mass,
                    emissions,
                    emissions - (first?.Emissions ?? emissions),
                    energy,
                    energy - (first is null ? energy : first.Energy)
                )
            );
        }

        return new ScenarioComparison(
            scenarios,
            [
                .. ScenarioChecks.Masses(flows, table),
                .. ScenarioChecks.Energy(source, used),
                .. overridden ? ScenarioChecks.Overrides(source, overrides!, which, used) : [],
            ]
        );
    }
}
