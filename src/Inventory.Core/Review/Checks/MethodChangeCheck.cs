namespace Inventory.Review.Checks;

/// <summary>A change of tier puts a step into the series that the emissions never made.</summary>
internal sealed class MethodChangeCheck() : BuiltInCheck(FindingKind.MethodChange)
{
    public override IEnumerable<Finding> Run(ReviewContext context) =>
        Pollutant.All.SelectMany(pollutant => Of(pollutant, context));

    private IEnumerable<Finding> Of(Pollutant pollutant, ReviewContext context)
    {
        (ReviewedYear Year, Tier Tier, Mass Emission)? last = null;
        foreach (var year in context.Years)
        {
            if (year.TierOf(pollutant) is not { } tier || year.Number(pollutant) is not { } emission)
            {
                continue;
            }

            if (last is var (before, earlierTier, earlier) && earlierTier != tier)
            {
                var factor =
                    before.ImpliedFactor(pollutant) is { } from && year.ImpliedFactor(pollutant) is { } to
                        ? $", and the implied factor {Step(from, to, pollutant.FactorUnit)}"
                        : "";
                var found =
                    $"{pollutant} changes from Tier {(int)earlierTier} in {before.Year} to Tier {(int)tier} in "
                    + $"{year.Year}: "
                    + $"the emission goes {Step(earlier.Grams, emission.Grams, pollutant.Unit)}{factor}.";
                var finding =
                    before.Compiled?[pollutant] is { IsSpliced: true } && tier == Tier.Three
                        ? Warn(
                            year.Year,
                            pollutant,
                            "the tier changes in a spliced series",
                            $"{found} The earlier years are spliced: describe that in the inventory report."
                        ) with
                        {
                            Severity = Severity.Note,
                        }
                        : Warn(
                            year.Year,
                            pollutant,
                            "the tier changes",
                            $"{found} Use one method for all years, splice the series, "
                                + "or explain the step in the inventory report."
                        );
                yield return finding with
                {
                    ComparedYear = before.Year,
                };
            }

            last = (year, tier, emission);
        }
    }
}
