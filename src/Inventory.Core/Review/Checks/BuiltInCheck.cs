using Inventory.Text;

namespace Inventory.Review.Checks;

/// <summary>A check of ours, with the phrases that their messages share.</summary>
/// <param name="kind">The kind of its findings.</param>
internal abstract class BuiltInCheck(FindingKind kind) : ICheck
{
    public FindingKind Kind => kind;

    public abstract IEnumerable<Finding> Run(ReviewContext context);

    /// <summary>"0.3 kt", in the unit of Annex I.</summary>
    protected static string Amount(double grams, Pollutant pollutant) => InUnit(grams, pollutant.Unit);

    protected static string InUnit(double inBaseUnits, Unit unit, int digits = 4) =>
        $"{Numbers.Readable(inBaseUnits / unit.Scale, digits)} {unit}";

    /// <summary>"from 2 t to 3 t (+50 %)".</summary>
    protected static string Step(double from, double to, Unit unit)
    {
        var percent = (to - from) / from * 100;
        return $"from {InUnit(from, unit)} to {InUnit(to, unit)}"
            + (double.IsFinite(percent) ? $" ({Numbers.Signed(Tolerance.Same(from, to) ? 0 : percent)} %)" : "");
    }

    /// <summary>Four digits, or as many more as it takes to tell two figures apart.</summary>
    protected static int DigitsApart(double a, double b)
    {
        var digits = 4;
        while (
            digits < Numbers.FileDigits
            && Math.Abs(a - b) < Math.Max(Math.Abs(a), Math.Abs(b)) * Math.Pow(10, 1 - digits)
        )
        {
            digits++;
        }

        return digits;
    }

    protected Finding Warn(int year, Pollutant? pollutant, string topic, string message) =>
        new(kind, Severity.Warning, message)
        {
            Year = year,
            Pollutant = pollutant,
            Topic = topic,
        };
}
