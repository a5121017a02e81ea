namespace Inventory.Review.Checks;

/// <summary>BC ≤ PM2.5 ≤ PM10 ≤ TSP, among those that have a number.</summary>
internal sealed class PmOrderCheck() : BuiltInCheck(FindingKind.PmOrder)
{
    /// <summary>Each is a part of the next.</summary>
    public static IReadOnlyList<Pollutant> Fractions { get; } =
    [Pollutant.BC, Pollutant.PM25, Pollutant.PM10, Pollutant.TSP];

    public override IEnumerable<Finding> Run(ReviewContext context)
    {
        foreach (var year in context.Years)
        {
            List<Pollutant> given = [.. Fractions.Where(fraction => year.Number(fraction) is not null)];
            foreach (var (finer, coarser) in given.Zip(given.Skip(1)))
            {
                if (
                    year.Number(finer)?.Grams is { } part
                    && year.Number(coarser)?.Grams is { } whole
                    && Tolerance.Above(part, whole)
                )
                {
                    var digits = DigitsApart(part, whole);
                    yield return Warn(
                        year.Year,
                        finer,
                        "a finer fraction exceeds a coarser one",
                        $"{finer} ({InUnit(part, finer.Unit, digits)}) exceeds {coarser} "
                            + $"({InUnit(whole, coarser.Unit, digits)}) in {year.Year}, although it is a part of it. "
                            + "Derive both from the same source."
                    );
                }
            }
        }
    }
}
