using Inventory.Estimation;

namespace Inventory.Review.Checks;

/// <summary>Emission ÷ production (or ÷ PM2.5) as a plain ratio, beside what the defaults expect.</summary>
internal sealed record ImpliedFactor(int Year, Pollutant Pollutant, double Value, Unit Unit, ExpectedFactor Expected)
{
    /// <summary>The plant's figure, or null for the nation.</summary>
    public Contribution? Plant { get; init; }

    /// <summary>Whether the figure was calculated with a device's efficiency.</summary>
    public bool IsAbated { get; init; }
}

/// <summary>Works out the implied factors of a year that have an interval to be held against.</summary>
internal static class ImpliedFactors
{
    public static IEnumerable<ImpliedFactor> In(ReviewedYear year, FactorBook factors)
    {
        var plants = (year.Compiled?.Activity.Plants ?? []).ToDictionary(plant => plant.Id);
        foreach (var pollutant in Pollutant.All.Where(pollutant => year.Number(pollutant) is not null))
        {
            var isShare = ExpectedFactor.IsShare(factors, pollutant);
            var unit = isShare ? Unit.PercentOfPM25 : pollutant.FactorUnit;
            ImpliedFactor? Of(double? ratio, IEnumerable<(string?, double)> mix) =>
                ratio is { } value
                && double.IsFinite(value / unit.Scale)
                && ExpectedFactor.Of(factors, pollutant, mix) is { } expected
                    ? new ImpliedFactor(year.Year, pollutant, value, unit, expected)
                    : null;

            var cell = year.Compiled?[pollutant];
            var fine = isShare ? year.Compiled?[Pollutant.PM25].Parts.ToLookup(part => part.Facility) : null;
            var isOnePlant = false;
            foreach (var part in (cell?.Parts ?? []).Where(part => part.Basis is Basis.Report or Basis.ProcessModel))
            {
                var divisor = fine is null ? part.Production?.Base : fine[part.Facility].Sum(its => its.Emission.Base);
                if (
                    plants.GetValueOrDefault(part.Facility ?? "") is { } plant
                    && Of(part.Emission.Base / divisor, Mix(plant)) is { } own
                )
                {
                    isOnePlant =
                        cell?.Parts.Count == 1 && Tolerance.Same(part.Production?.Base ?? 0, year.Produced ?? 0);
                    yield return own with
                    {
                        Plant = part,
                    };
                }
            }

            // A national zero is the notation check's, and a plant that is the whole nation is not named twice.
            var grams = year.Number(pollutant)?.Grams;
            if (
                grams > 0
                && !isOnePlant
                && Of(
                    grams / (isShare ? year.Number(Pollutant.PM25)?.Grams : year.Produced),
                    Mix(year, pollutant, factors)
                )
                    is { } national
            )
            {
                yield return national with
                {
                    IsAbated = !isShare && cell is { Tier: not Tier.Three } && Abates(year, pollutant, factors),
                };
            }
        }
    }

    private static IEnumerable<(string?, double)> Mix(Plant plant) =>
        plant.Production is { Base: > 0 } all
            ? plant.Strata.Select(line => (line.Technology, line.Production.Base / all.Base))
            : [(null, 1)];

    /// <summary>
    /// The nation's technologies, without production that has no factor and that the cell therefore leaves out.
    /// </summary>
    private static IEnumerable<(string?, double)> Mix(ReviewedYear year, Pollutant pollutant, FactorBook factors)
    {
        if (year.Compiled is not { Activity.Strata: { Count: > 0 } strata } compiled)
        {
            return [(null, 1)];
        }

        var parts = compiled[pollutant].Parts;
        var covered = parts.Select(part => (part.Facility, part.IsPlantSpecific ? "" : part.Technology)).ToHashSet();
        bool Counts(Stratum stratum) =>
            parts.Count == 0
            || covered.Contains((stratum.Facility, ""))
            || covered.Contains((stratum.Facility, stratum.Technology))
            || factors.Find(stratum.Technology, pollutant, year.Year) is { Value.IsT0: true };

        var all = strata.Sum(stratum => stratum.Production.Base);
        return strata.Where(Counts).Select(stratum => (stratum.Technology, stratum.Production.Base / all));
    }

    private static bool Abates(ReviewedYear year, Pollutant pollutant, FactorBook factors) =>
        (year.Compiled?.Activity.Strata ?? [])
            .SelectMany(stratum => stratum.Abatement)
            .Distinct()
            .Any(device =>
                factors.Passing(device, pollutant) is not null
                || (
                    PmOrderCheck.Fractions.Contains(pollutant)
                    && Enum.GetValues<SizeClass>().Any(size => factors.Passing(device, size) is not null)
                )
            );
}
