namespace Inventory.Review.Checks;

/// <summary>An emission or its implied factor moves too far from one calendar year to the next.</summary>
internal sealed class JumpCheck() : BuiltInCheck(FindingKind.Jump)
{
    public override IEnumerable<Finding> Run(ReviewContext context) =>
        context
            .Years.Zip(context.Years.Skip(1))
            .Where(pair => pair.Second.Year == pair.First.Year + 1)
            .SelectMany(pair =>
                Pollutant.All.Select(pollutant =>
                    Compare(pair.First, pair.Second, pollutant, context.Settings.Jump.Ratio)
                )
            )
            .OfType<Finding>();

    private Finding? Compare(ReviewedYear before, ReviewedYear year, Pollutant pollutant, double limit)
    {
        if (
            before.Number(pollutant)?.Grams is not ({ } from and >= 0)
            || year.Number(pollutant)?.Grams is not ({ } to and >= 0)
        )
        {
            return null;
        }

        bool Jumps(double a, double b) => Tolerance.Above(b, a * (1 + limit)) || Tolerance.Above(a * (1 - limit), b);
        Finding Found(string topic, string detail, string advice) =>
            Warn(
                year.Year,
                pollutant,
                topic,
                $"{pollutant} goes {Step(from, to, pollutant.Unit)} between {before.Year} and "
                    + $"{year.Year}{detail}. {advice}"
            ) with
            {
                ComparedYear = before.Year,
            };

        const string Advice = "Check both years, or explain the change in the inventory report.";
        if (before.ImpliedFactor(pollutant) is not { } factorBefore || year.ImpliedFactor(pollutant) is not { } factor)
        {
            return Jumps(from, to) ? Found("the emission jumps", "", Advice) : null;
        }

        return Jumps(factorBefore, factor)
                ? Found(
                    "the implied factor jumps",
                    $", and its implied factor {Step(factorBefore, factor, pollutant.FactorUnit)}",
                    Advice
                )
            : Jumps(from, to)
                ? Found(
                    "the emission jumps with production",
                    $", and production {Step(before.Produced ?? 0, year.Produced ?? 0, Unit.Tonne)}",
                    Advice
                )
            : null;
    }
}
