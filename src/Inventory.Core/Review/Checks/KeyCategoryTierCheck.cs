using Inventory.KeyCategories;
using Inventory.Submissions;

namespace Inventory.Review.Checks;

/// <summary>
/// A key category needs Tier 2 or better. A submission states no tier, but an implied factor that equals Tier 1's gives
/// it away.
/// </summary>
internal sealed class KeyCategoryTierCheck() : BuiltInCheck(FindingKind.KeyCategoryTier)
{
    /// <summary>How far rounding in a submission may move an implied factor.</summary>
    private const double Rounding = 0.005;

    private const string Remedy =
        "A key category needs Tier 2 or better: collect production by technology, or the plants' reports.";

    public override IEnumerable<Finding> Run(ReviewContext context) =>
        context.Inventory is { } inventory ? InProject(inventory, context.National) : InSubmission(context);

    private IEnumerable<Finding> InProject(CompiledInventory inventory, Submission? national)
    {
        var tables = national is null ? [] : YearTable.All(national);
        foreach (var cell in inventory.Cells.Where(cell => cell.Tier == Tier.One))
        {
            var pollutant = cell.Pollutant;
            if (inventory.KeyCategories.Contains(pollutant))
            {
                yield return Warn(
                    cell.Year,
                    pollutant,
                    "a key category at Tier 1",
                    $"{inventory.Nfr} is a key category for {pollutant}, "
                        + $"but {cell.Year} is estimated at Tier 1. {Remedy}"
                );
            }
            else if (
                cell.Year == inventory.Years[^1].Year
                && tables.FindLast(table => table.Year <= cell.Year) is { } table
                && table.WouldBeKey(inventory.Nfr, pollutant, cell.Value.AsT0)
            )
            {
                yield return Warn(
                    cell.Year,
                    pollutant,
                    "a key category at Tier 1, once it is in the workbook",
                    $"The national workbook has no {pollutant} for {inventory.Nfr} in {table.Year}. "
                        + $"With the Tier 1 estimate of {cell.Year} it is a key category by level. {Remedy}"
                );
            }
        }
    }

    private IEnumerable<Finding> InSubmission(ReviewContext context)
    {
        var nfr = context.Factors.Defaults.Nfr;
        var suspects = context
            .Years.SelectMany(year =>
                Pollutant
                    .All.Where(pollutant => LooksLikeTier1(year, pollutant, context))
                    .Select(pollutant => (year.Year, pollutant))
            )
            .ToList();
        if (suspects.Count == 0 || context.National is not { } national)
        {
            yield break;
        }

        // Only a national total shows that the file holds all sectors.
        var key = KeyCategoryChoice.In(
            YearTable.All(national).FindAll(table => table.HasTotal),
            nfr,
            context.Years[0].Year,
            context.Years[^1].Year
        );
        foreach (var (year, pollutant) in suspects.Where(suspect => key.Contains(suspect.pollutant)))
        {
            yield return Warn(
                year,
                pollutant,
                "a key category with the Tier 1 factor",
                $"{nfr} is a key category for {pollutant}, but its implied factor in {year} is the Tier 1 "
                    + $"default. {Remedy}"
            );
        }
    }

    private static bool LooksLikeTier1(ReviewedYear year, Pollutant pollutant, ReviewContext context)
    {
        bool Matches(Factor factor) =>
            factor.Pollutant == pollutant
            && factor.Value.Value is FactorValue { IsShareOfPM25: false } value
            && Math.Abs((year.ImpliedFactor(pollutant) / (value.Value * value.Unit.Scale) ?? 0) - 1) <= Rounding;

        // TSP has one factor at both tiers, and so says nothing.
        return context.Factors.FindDefault(null, pollutant) is { } tier1
            && Matches(tier1.Factor)
            && !context.Factors.Defaults.Factors.Any(factor => factor.Technology is not null && Matches(factor));
    }
}
