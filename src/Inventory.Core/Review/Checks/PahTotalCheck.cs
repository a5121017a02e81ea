namespace Inventory.Review.Checks;

/// <summary>PAH4 is the sum of the four. Where one of them is unknown, it is at least the sum of the others.</summary>
internal sealed class PahTotalCheck() : BuiltInCheck(FindingKind.PahTotal)
{
    /// <summary>Five rounded figures may miss each other by this much.</summary>
    private const double Rounding = 0.005;

    private static readonly Pollutant[] Four = [Pollutant.BaP, Pollutant.BbF, Pollutant.BkF, Pollutant.IcdP];

    public override IEnumerable<Finding> Run(ReviewContext context)
    {
        var total = Pollutant.PAH4;
        foreach (var year in context.Years)
        {
            var sum = Four.Sum(one => year.Number(one)?.Grams ?? 0);
            var allKnown = Array.TrueForAll(Four, one =>
                year.Number(one) is not null || year.Key(one) is NotationKey.NA or NotationKey.NO
            );
            if (year.Number(total)?.Grams is { } given)
            {
                if ((allKnown || given < sum) && Tolerance.Above(Math.Abs(given - sum), Rounding * Math.Abs(sum)))
                {
                    yield return Warn(
                        year.Year,
                        total,
                        "the total is not the sum of the four",
                        $"PAH4 is {Amount(given, total)} in {year.Year}, but the numbers for BaP, BbF, "
                            + $"BkF and IcdP add up to {Amount(sum, total)}. Make it their sum."
                    );
                }
            }
            else if (sum > 0 && year.Key(total) is { } key and not NotationKey.C)
            {
                yield return Warn(
                    year.Year,
                    total,
                    "the total is a key beside numbers",
                    $"PAH4 is {key} in {year.Year}, but the numbers for BaP, BbF, "
                        + $"BkF and IcdP add up to {Amount(sum, total)}. Give their sum as PAH4."
                );
            }
        }
    }
}
