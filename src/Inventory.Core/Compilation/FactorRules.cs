using Inventory.Text;

namespace Inventory.Compilation;

/// <summary>What a table of factors or efficiencies must satisfy.</summary>
internal static class FactorRules
{
    public const string IntervalRemedy =
        "The interval must hold the value: 0 ≤ lower ≤ value ≤ upper, all in one unit. Correct the bounds.";

    public static bool Brackets(Interval? interval, double value) =>
        interval is null
        || (
            interval.Lower >= 0 && interval.Lower <= value && value <= interval.Upper && double.IsFinite(interval.Upper)
        );

    /// <summary>
    /// What is wrong with a figure. The bounds are far outside anything real, and keep products and quotients finite.
    /// </summary>
    public static string? FaultOf(double value) =>
        value switch
        {
            0 or (>= 1e-30 and <= 1e30) => null,
            < 0 => "The figure is negative. Correct it.",
            _ => "The figure is too large or too small to be real. Check its exponent and its unit.",
        };

    public static void Check(IReadOnlyList<Factor> factors, Diagnostics log)
    {
        foreach (var factor in factors)
        {
            if (Fault(factor) is var (column, message))
            {
                log.Error(factor.Source, column, message);
            }
        }

        // A factor with years is an exception to one without, so only two of the same sort can clash.
        foreach (var rivals in factors.GroupBy(factor => (factor.Technology, factor.Pollutant, factor.IsDated)))
        {
            RefuseClashes([.. rivals], log);
        }
    }

    public static void Check(IReadOnlyList<DeviceEfficiency> devices, Diagnostics log)
    {
        foreach (var row in devices)
        {
            if (Fault(row) is var (column, message))
            {
                log.Error(row.Source, column, message);
            }

            var first = devices.First(other => other.Device == row.Device && other.Target.Equals(row.Target));
            if (first with { Source = row.Source } != row)
            {
                log.Error(
                    row.Source,
                    "pollutant",
                    $"{Prose.Quote(row.Device)} already has an efficiency for {row.TargetName} in "
                        + $"{first.Source}. Keep one."
                );
            }
        }
    }

    private static void RefuseClashes(List<Factor> rivals, Diagnostics log)
    {
        foreach (var (index, later) in rivals.Index())
        {
            if (
                rivals.Take(index).FirstOrDefault(other => Overlap(other, later) && !Agree(other, later)) is { } earlier
            )
            {
                log.Error(
                    later.Source,
                    "pollutant",
                    $"{later.Pollutant} already has a factor for {later.Technology ?? "all technologies"} "
                        + $"in the same years, in {earlier.Source}. Keep one, or part them with from_year and to_year."
                );
            }
        }
    }

    private static bool Overlap(Factor a, Factor b) => !(a.ToYear < b.FromYear || b.ToYear < a.FromYear);

    private static bool Agree(Factor a, Factor b) =>
        a.Value.Equals(b.Value) && a.Interval == b.Interval && a.FromYear == b.FromYear && a.ToYear == b.ToYear;

    private static (string, string)? Fault(Factor factor) =>
        factor.Value.Value switch
        {
            _ when factor.FromYear > factor.ToYear => (
                "to_year",
                "The factor ends before it begins. Swap from_year and to_year."
            ),
            FactorValue value when FaultOf(value.Value) is { } fault => ("value", fault),
            FactorValue { IsShareOfPM25: true } when factor.Pollutant != Pollutant.BC => (
                "unit",
                $"Only BC is a share of PM2.5. Give {factor.Pollutant} in {factor.Pollutant.FactorUnit}."
            ),
            FactorValue { IsShareOfPM25: true, Value: > 100 } => (
                "value",
                "BC cannot be more than 100 % of PM2.5. Correct it."
            ),
            FactorValue value when !Brackets(factor.Interval, value.Value) => ("lower", IntervalRemedy),
            _ => null,
        };

    private static (string, string)? Fault(DeviceEfficiency row) =>
        row switch
        {
            { Device: "" } => ("device", "The device has no id. Give it one, such as bag-filter."),
            { Efficiency.Ratio: > 1 } => ("efficiency", "A device cannot remove more than all. Write 0.95 or 95 %."),
            { Upper.Ratio: > 1 } => ("upper", "A device cannot remove more than all. Write 0.95 or 95 %."),
            _ when row.Lower?.Ratio > row.Efficiency.Ratio || row.Upper?.Ratio < row.Efficiency.Ratio => (
                "lower",
                IntervalRemedy
            ),
            _ when row.Target.Value == Pollutant.BC => (
                "pollutant",
                "BC is a share of PM2.5 after abatement. Give the efficiency for PM2.5."
            ),
            _ => null,
        };
}
