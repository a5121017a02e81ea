namespace Inventory.Review.Checks;

/// <summary>BC ≤ PM2.5 ≤ PM10 ≤ TSP, among those that have a number.</summary>
internal sealed class PmOrderCheck() : BuiltInCheck(FindingKind.PmOrder)
{
    /// <summary>Each is a part of the next.</summary>
    private static readonly Pollutant[] Fractions = [Pollutant.BC, Pollutant.PM25, Pollutant.PM10, Pollutant.TSP];

    public override IEnumerable<Finding> Run(ReviewContext context) => context.Years.SelectMany(In);

    private IEnumerable<Finding> In(ReviewedYear year)
    {
        var given = Array.FindAll(Fractions, fraction => year.Number(fraction) is not null);
        foreach (var (finer, coarser) in given.Zip(given.Skip(1)))
        {
            var part = year.GramsOrZero(finer);
            var whole = year.GramsOrZero(coarser);
            if (!Tolerance.Above(part, whole))
            {
                continue;
            }

            var digits = DigitsApart(part, whole);
            var message =
                $"{finer} ({InUnit(part, finer.Unit, digits)}) exceeds {coarser} "
                + $"({InUnit(whole, coarser.Unit, digits)}) in {year.Year}, although it is a part of it. "
                + "Derive both from the same source.";
            yield return Kind.Warning("a finer fraction exceeds a coarser one", message, year.Year, finer);
        }
    }
}
