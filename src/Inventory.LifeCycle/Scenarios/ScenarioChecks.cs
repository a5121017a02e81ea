using Inventory.Text;

namespace Inventory.LifeCycle;

/// <summary>Finds what makes the scenarios of a comparison unfit to be set side by side.</summary>
internal static class ScenarioChecks
{
    // Masses typed in different units rarely agree to the last digit.
    private const double Rounding = 1e-5;

    /// <summary>
    /// A scenario that handles more or less of a material than the baseline is not a like-for-like choice.
    /// </summary>
    public static IEnumerable<Finding> Masses(IReadOnlyList<MaterialFlow> flows, FactorTable table)
    {
        var scenarios = flows
            .GroupBy(flow => flow.Scenario)
            .Select(scenario => new Handled(
                scenario.Key,
                scenario.ToLookup(flow => table.Material(flow) ?? flow.Material, flow => flow.Mass.Tonnes)
            ))
            .ToList();
        if (scenarios.Count == 1)
        {
            yield return new Finding(
                FindingKind.OneScenario,
                Severity.Note,
                "All rows are of one scenario, so nothing is compared. Name the alternatives in a scenario column."
            )
            {
                Topic = "one scenario",
            };
        }

        foreach (var scenario in scenarios.Skip(1))
        {
            var baseline = scenarios[0];
            var gaps = Gaps(scenario, baseline).ToList();
            if (gaps.Count > 0)
            {
                yield return new Finding(
                    FindingKind.ScenarioMass,
                    Severity.Warning,
                    $"The masses of scenario {Prose.Quote(scenario.Name)} differ from those of "
                        + $"{Prose.Quote(baseline.Name)}: {Prose.List(gaps, most: 5)}. "
                        + "Part of the difference in emissions comes from that. Give every tonne a pathway in both."
                )
                {
                    Topic = $"the masses of {scenario.Name} differ",
                };
            }
        }
    }

    public static IEnumerable<Finding> Energy(GhgSource source, IReadOnlySet<GhgFactor> used)
    {
        List<string> lacking =
        [
            .. used.Where(factor => factor.Energy is null)
                .Select(factor => factor.Pathway)
                .Distinct()
                .Order()
                .Select(pathway => pathway.Id()),
        ];
        if (lacking.Count > 0 && source.HasEnergy)
        {
            yield return new Finding(
                FindingKind.GhgEnergy,
                Severity.Note,
                $"{source.Id} prints no energy factor for {Prose.List(lacking)}, "
                    + "so the energy of a scenario that uses it is NE."
            )
            {
                Topic = "no energy factor",
            };
        }
    }

    private static IEnumerable<string> Gaps(Handled scenario, Handled baseline)
    {
        var materials = baseline.Tonnes.Concat(scenario.Tonnes).Select(material => material.Key).Distinct();
        foreach (var material in materials)
        {
            var here = scenario.Tonnes[material].Sum();
            var there = baseline.Tonnes[material].Sum();
            if (Math.Abs(here - there) > Rounding * Math.Max(here, there))
            {
                yield return $"{Numbers.Readable(here, 7)} t of {material} against {Numbers.Readable(there, 7)} t";
            }
        }
    }

    /// <summary>A scenario, with the tonnes of its flows by material.</summary>
    private sealed record Handled(string Name, ILookup<string, double> Tonnes);
}
