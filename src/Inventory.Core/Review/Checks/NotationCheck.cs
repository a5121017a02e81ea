using Inventory.Estimation;

namespace Inventory.Review.Checks;

/// <summary>Completeness: every cell has a number or the right key.</summary>
internal sealed class NotationCheck() : BuiltInCheck(FindingKind.Notation)
{
    public override IEnumerable<Finding> Run(ReviewContext context) =>
        context.Years.SelectMany(year => In(year, context.Factors));

    private IEnumerable<Finding> In(ReviewedYear year, FactorBook factors)
    {
        if (year.Emissions.Count > 1 && year.Emissions.Values.All(cell => cell is null))
        {
            return
            [
                Warn(
                    year.Year,
                    null,
                    "a blank row",
                    $"Every emission cell is blank in {year.Year}. "
                        + "Give each a number or a notation key: NO if nothing was produced."
                ),
            ];
        }

        var isIdle = year.Production is { Value: NotationKey.NO or Mass { Grams: 0 } };
        var emits = Pollutant.All.Any(pollutant => year.Number(pollutant)?.Grams > 0);
        var technologies = TechnologiesIn(year);
        Finding? Check(Pollutant pollutant)
        {
            Finding Found(string topic, string what, string rest) =>
                Warn(year.Year, pollutant, topic, $"{pollutant} is {what} in {year.Year}{rest}");
            return year.Emissions[pollutant]?.Value switch
            {
                null => Found("a blank cell", "blank", ". Give a number or a notation key."),
                Mass { Grams: 0 } => Found(
                    "zero in place of a key",
                    "0",
                    ". Give the estimate, however small, or the notation key that says why there is none."
                ),
                Mass { Grams: < 0 } mass => Found(
                    "a negative emission",
                    Amount(mass.Grams, pollutant),
                    ". An emission cannot be negative: correct it."
                ),
                Mass mass when isIdle => Found(
                    "an emission without production",
                    Amount(mass.Grams, pollutant),
                    ", although the activity says that nothing was produced. Correct one of them."
                ),
                NotationKey.NO when year.Produced is not null || (emits && !isIdle) => Found(
                    "NO beside production",
                    "NO",
                    $", although {(year.Produced is null ? "other pollutants have emissions" : "there is production")}. "
                        + "NO says that the source does not exist: give a number, NA or NE."
                ),
                NotationKey key
                and (NotationKey.NA or NotationKey.NE)
                    when (emits || !isIdle) && DefaultFor(pollutant, technologies, factors) is { } factor => Found(
                    $"{key} although the Guidebook has a factor",
                    $"{key}",
                    $", although the Guidebook has a factor ({factor.Value.AsT0}, "
                        + $"{factor.Technology ?? "Tier 1"}). "
                        + "Estimate it, or explain the key in the inventory report."
                ),
                _ => null,
            };
        }

        return Pollutant.All.Where(year.Emissions.ContainsKey).Select(Check).OfType<Finding>();
    }

    /// <summary>The technologies in use. Null stands for an unknown one, as all of a submission's are.</summary>
    private static List<string?> TechnologiesIn(ReviewedYear year)
    {
        var activity = year.Compiled?.Activity;
        var unmeasured = (activity?.Plants ?? [])
            .Where(plant => plant.Production is null)
            .SelectMany(plant => plant.Rows)
            .Select(row => row.Technology);
        List<string?> known =
        [
            .. (activity?.Strata ?? []).Select(stratum => stratum.Technology).Concat(unmeasured).Distinct(),
        ];
        return known.Count > 0 ? known : [null];
    }

    private static Factor? DefaultFor(Pollutant pollutant, List<string?> technologies, FactorBook factors) =>
        technologies
            .Select(technology => factors.FindDefault(technology, pollutant)?.Factor)
            .FirstOrDefault(factor => factor is { Value.IsT0: true });
}
