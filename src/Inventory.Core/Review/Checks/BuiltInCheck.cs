using Inventory.Text;

namespace Inventory.Review.Checks;

/// <summary>A check of ours, with the phrases that their messages share.</summary>
/// <param name="kind">The kind of its findings.</param>
internal abstract class BuiltInCheck(FindingKind kind) : ICheck
{
    /// <summary>The part by which the rounded figures of a submission may miss what they should be.</summary>
    protected const double Rounding = 0.005;

    private const int UsualDigits = 4;

    public FindingKind Kind => kind;

    public abstract IEnumerable<Finding> Run(ReviewContext context);

    /// <summary>"0.3 kt", in the unit of Annex I.</summary>
    protected static string Amount(double grams, Pollutant pollutant) => InUnit(grams, pollutant.Unit);

    protected static string InUnit(double inBaseUnits, Unit unit, int digits = UsualDigits) =>
        $"{Numbers.Readable(inBaseUnits / unit.Scale, digits)} {unit}";

    /// <summary>"from 2 t to 3 t (+50 %)". A step from zero has no percentage.</summary>
    protected static string Step(double from, double to, Unit unit)
    {
        var step = $"from {InUnit(from, unit)} to {InUnit(to, unit)}";
        var percent = (to - from) / from * 100;
        if (!double.IsFinite(percent))
        {
            return step;
        }

        return $"{step} ({Numbers.Signed(Tolerance.Same(from, to) ? 0 : percent)} %)";
    }

    /// <summary>Four digits, or as many more as it takes to tell two figures apart.</summary>
    protected static int DigitsApart(double first, double second)
    {
        var difference = Math.Abs(first - second);
        var size = Math.Max(Math.Abs(first), Math.Abs(second));
        var digits = UsualDigits;
        while (digits < Numbers.FileDigits && difference < size * Math.Pow(10, 1 - digits))
        {
            digits++;
        }

        return digits;
    }
}
