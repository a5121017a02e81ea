using Inventory.Text;

namespace Inventory.LifeCycle;

/// <summary>What a reader of a comparison has to know.</summary>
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
            .Select(scenario =>
                (
                    Name: scenario.Key,
                    Tonnes: scenario.ToLookup(flow => table.Material(flow) ?? flow.Material, flow => flow.Mass.Tonnes)
                )
            )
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

        foreach (var (name, tonnes) in scenarios.Skip(1))
        {
            var baseline = scenarios[0];
            List<string> gaps =
            [
                .. baseline
                    .Tonnes.Concat(tonnes)
                    .Select(material => material.Key)
                    .Distinct()
                    .Select(material =>
                        (material, Here: tonnes[material].Sum(), There: baseline.Tonnes[material].Sum())
                    )
                    .Where(mass => Math.Abs(mass.Here - mass.There) > Rounding * Math.Max(mass.Here, mass.There))
                    .Select(mass =>
                        $"{Numbers.Readable(mass.Here, 7)} t of {mass.material} against "
                        + $"{Numbers.Readable(mass.There, 7)} t"
                    ),
            ];
            if (gaps.Count > 0)
            {
                yield return new Finding(
                    FindingKind.ScenarioMass,
                    Severity.Warning,
                    $"The masses of scenario {Prose.Quote(name)} differ from those of "
                        + $"{Prose.Quote(baseline.Name)}: {Prose.List(gaps, most: 5)}. "
                        + "Part of the difference in emissions comes from that. Give every tonne a pathway in both."
                )
                {
                    Topic = $"the masses of {name} differ",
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

    /// <summary>
    /// The factors that overrides have changed, with the figure that shows how much of the change is theirs.
    /// </summary>
    public static IEnumerable<Finding> Overrides(
        GhgSource source,
        GhgOverrides overrides,
        FactorCase which,
        IReadOnlySet<GhgFactor> used
    )
    {
        var findings = Idle(source, overrides, which, used).ToList();
        foreach (var (changed, plain) in source.Derive(overrides, which).Zip(source.Derive(null, which)))
        {
            if (changed.IsOverridden && used.Contains(changed.Published))
            {
                findings.AddRange(Changed(source.Unit, changed, plain));
            }
        }

        return [.. findings, .. source.Model.Caveats(overrides)];
    }

    /// <summary>An override that changes none of the factors in use must not pass for one that was applied.</summary>
    public static IEnumerable<Finding> Idle(
        GhgSource source,
        GhgOverrides overrides,
        FactorCase which,
        IReadOnlySet<GhgFactor> used
    )
    {
        var with = source.Derive(overrides, which);
        return overrides
            .Kinds.Where(kind =>
                with.Zip(source.Derive(overrides.Without(kind), which))
                    .All(pair =>
                        !used.Contains(pair.First.Published)
                        || pair.First.Value - pair.Second.Value is null or { TonnesPerTonne: 0 }
                    )
            )
            .Select(kind => new Finding(
                FindingKind.GhgOverride,
                Severity.Warning,
                $"The override of {kind.Id()} changes none of these factors: it equals the published input, "
                    + "or they do not rest on it."
            )
            {
                Topic = $"{kind.Id()} changes nothing",
            });
    }

    /// <param name="unit">The source's own unit.</param>
    /// <param name="changed">A factor as derived with the overrides.</param>
    /// <param name="plain">The same factor as derived without them.</param>
    private static IEnumerable<Finding> Changed(FactorUnit unit, DerivedFactor changed, DerivedFactor plain)
    {
        var name = $"{changed.Published.Material}, {changed.Published.Pathway.Id()}";
        var used = unit.Number(changed.Value.GetValueOrDefault());
        var derived = unit.Number(plain.Value.GetValueOrDefault());
        var published = unit.Number(changed.Published.Value.GetValueOrDefault());
        yield return new Finding(
            FindingKind.GhgOverride,
            Severity.Note,
            $"{name}: {Numbers.Readable(used)} {unit.Symbol} is used in place of the published "
                + $"{Numbers.Readable(published)}. Derived without your overrides it is {Numbers.Readable(derived)}."
                + (changed.Published.Energy is null ? "" : " Its energy factor stays as published.")
        )
        {
            Topic = name,
        };

        var effect = used - derived;
        var gap = derived - published;
        if (Tolerance.Above(Math.Abs(gap), Math.Abs(effect)))
        {
            yield return new Finding(
                FindingKind.GhgOverride,
                Severity.Warning,
                $"{name}: your overrides move the factor by {Numbers.Signed(effect)} {unit.Symbol}, but the gap "
                    + $"between the derived and the published factor moves it by {Numbers.Signed(gap)}. So the result "
                    + "shows that gap more than your overrides. The published factor, moved by your overrides alone, "
                    + $"is {Numbers.Readable(published + effect, 3)}."
            )
            {
                Topic = $"{name}: the gap outweighs the overrides",
                Level = ReviewLevels.Second,
            };
        }
    }
}
