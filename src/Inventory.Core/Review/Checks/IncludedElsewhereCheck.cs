using Inventory.Submissions;

namespace Inventory.Review.Checks;

/// <summary>What is included elsewhere should be found in 1.A.2.b.</summary>
internal sealed class IncludedElsewhereCheck() : BuiltInCheck(FindingKind.IncludedElsewhere)
{
    public override IEnumerable<Finding> Run(ReviewContext context)
    {
        foreach (var year in context.Years)
        {
            var combustion = context.CombustionIn(year.Year);
            foreach (var pollutant in Pollutant.All.Where(pollutant => year.Key(pollutant) == NotationKey.IE))
            {
                var start = $"{pollutant} is IE in {year.Year}";
                if (combustion is null)
                {
                    var remedy = context.Inventory is null
                        ? "Review a file that holds all sectors."
                        : "Set national_workbook to a workbook that has this year.";
                    yield return Warn(
                        year.Year,
                        pollutant,
                        "1.A.2.b is not at hand",
                        $"{start}, and 1.A.2.b is not at hand to confirm it. {remedy}"
                    ) with
                    {
                        Severity = Severity.Note,
                    };
                }
                else if (combustion.Grams(pollutant) is not > 0)
                {
                    var held = combustion
                        .Emissions.GetValueOrDefault(pollutant)
                        ?.Match(mass => Amount(mass.Grams, pollutant), key => $"{key}")
                        ?? "blank";
                    yield return Warn(
                        year.Year,
                        pollutant,
                        "1.A.2.b has no number",
                        $"{start}, but 1.A.2.b has no emission of it ({held} in {combustion.Year}). "
                            + "Name the category that includes it in the inventory report, or estimate it."
                    );
                }
            }
        }
    }
}
