using Inventory.Estimation;
using Inventory.Text;

namespace Inventory.Compilation;

/// <summary>Lays another edition of the Guidebook over the built-in one.</summary>
internal static class Editions
{
    public static FactorSet Apply(FactorSet builtIn, FactorSet? edition, Diagnostics log)
    {
        if (edition is null)
        {
            return builtIn;
        }

        var names = new DeviceNames(builtIn);
        List<DeviceEfficiency> efficiencies =
        [
            .. edition.Efficiencies.Select(row => row with { Device = names.Resolve(row.Device) }),
        ];
        FactorRules.Check(edition.Factors, log);
        FactorRules.Check(efficiencies, log);
        List<Factor> keptFactors =
        [
            .. builtIn.Factors.Where(old =>
                !edition.Factors.Any(f => f.Technology == old.Technology && f.Pollutant == old.Pollutant)
            ),
        ];
        List<DeviceEfficiency> keptDevices =
        [
            .. builtIn.Efficiencies.Where(old =>
                !efficiencies.Exists(row => row.Device == old.Device && row.Target.Equals(old.Target))
            ),
        ];
        log.Add(
            new Finding(
                FindingKind.Edition,
                Severity.Note,
                $"{Prose.Count(edition.Factors.Count, "default factor")} and {efficiencies.Count} efficiencies "
                    + $"come from {edition.Name}."
            )
            {
                Topic = "defaults from a file",
            }
        );

        // A filtered export and an edition that withdrew a factor look the same, so the expert is asked.
        List<string> kept =
        [
            .. keptFactors.Where(f => f.Value.IsT0).Select(f => $"{f.Pollutant} ({f.Technology ?? "Tier 1"})"),
            .. keptDevices.Select(row => row.Device).Distinct(),
        ];
        if (kept.Count > 0)
        {
            log.Add(
                new Finding(
                    FindingKind.Edition,
                    Severity.Warning,
                    $"{edition.Name} lacks {Prose.List(kept, most: 8)}, which keep the figures of the {builtIn.Name}. "
                        + "If the new edition has withdrawn one, give it the key NE in a factors table of your own."
                )
                {
                    Topic = "defaults that the file lacks",
                }
            );
        }

        return builtIn with
        {
            Name = edition.Name,
            Factors = [.. edition.Factors, .. keptFactors],
            Efficiencies = [.. efficiencies, .. keptDevices],
        };
    }
}
