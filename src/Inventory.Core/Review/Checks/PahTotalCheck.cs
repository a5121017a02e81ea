namespace Inventory.Review.Checks;

/// <summary>PAH4 is the sum of the four. Where one of them is unknown, it is at least the sum of the others.</summary>
internal sealed class PahTotalCheck() : BuiltInCheck(FindingKind.PahTotal)
{
    private static readonly Pollutant[] Four = [Pollutant.BaP, Pollutant.BbF, Pollutant.BkF, Pollutant.IcdP];

    public override IEnumerable<Finding> Run(ReviewContext context) => context.Years.Select(In).OfType<Finding>();

    private Finding? In(ReviewedYear year)
    {
        var total = Pollutant.PAH4;
        var sum = Four.Sum(year.GramsOrZero);
        Finding Warn(string topic, string held, string advice)
        {
            var message =
                $"PAH4 is {held} in {year.Year}, but the numbers for BaP, BbF, BkF and IcdP "
                + $"add up to {Amount(sum, total)}. {advice}";
            return Kind.Warning(topic, message, year.Year, total);
        }

        if (year.Number(total)?.Grams is { } given && Contradicts(given, sum, year))
        {
            return Warn("the total is not the sum of the four", Amount(given, total), "Make it their sum.");
        }

        if (sum > 0 && year.Key(total) is { } key and not NotationKey.C)
        {
            return Warn("the total is a key beside numbers", $"{key}", "Give their sum as PAH4.");
        }

        return null;
    }

    private static bool Contradicts(double total, double sum, ReviewedYear year)
    {
        bool IsKnown(Pollutant one) =>
            year.Number(one) is not null || year.Key(one) is NotationKey.NA or NotationKey.NO;

        var differs = Tolerance.Above(Math.Abs(total - sum), Rounding * Math.Abs(sum));
        return differs && (total < sum || Four.All(IsKnown));
    }
}
