using Inventory.Compilation;

namespace Inventory.Review.Checks;

/// <summary>A change of tier puts a step into the series that the emissions never made. Only a project shows its tiers.</summary>
internal sealed class MethodChangeCheck() : BuiltInCheck("method-change")
{
    public override IEnumerable<Finding> Run(ReviewContext context) => Pollutant.All.SelectMany(pollutant => Of(pollutant, context));

    private IEnumerable<Finding> Of(Pollutant pollutant, ReviewContext context)
    {
        (ReviewedYear Year, Cell Cell)? last = null;
        foreach (var year in context.Years)
        {
            if (year.Compiled?[pollutant] is not { Tier: not null } cell)
            {
                continue;
            }

            if (last is var (before, earlier) && earlier.Tier != cell.Tier)
            {
                var factor = before.ImpliedFactor(pollutant) is { } from && year.ImpliedFactor(pollutant) is { } to ? $", and the implied factor {Step(from, to, pollutant.FactorUnit)}" : "";
                var found = $"{pollutant} changes from Tier {(int?)earlier.Tier} in {before.Year} to Tier {(int?)cell.Tier} in {year.Year}: "
                    + $"the emission goes {Step(earlier.Value.AsT0.Grams, cell.Value.AsT0.Grams, pollutant.Unit)}{factor}.";
                yield return earlier.Estimator == OverlapSplice.Name && cell.Tier == Tier.Three
                    ? Warn(year.Year, pollutant, "the tier changes in a spliced series", $"{found} The earlier years are spliced: describe that in the inventory report.") with { Severity = Severity.Note }
                    : Warn(year.Year, pollutant, "the tier changes", $"{found} Use one method for all years, splice the series, or explain the step in the inventory report.");
            }

            last = (year, cell);
        }
    }
}
