using System.Numerics;

namespace Inventory.Bat;

/// <summary>
/// What is kept of the values of one day or sampling period. Every field is an integer or a set of bits,
/// so the order in which values join cannot change even the last bit of their mean.
/// </summary>
internal sealed class Tally
{
    /// <summary>More than any gas holds, in mg/Nm³: pure SO2 is 2,900,000. It keeps the sums in range.</summary>
    public const double Most = 3e6;

    /// <summary>A day with values for less than this is flagged.</summary>
    public const int EnoughHours = 18;

    private const int FractionBits = 80;
    private const int HalfHoursInDay = 48;

    // The half hours from 00:00 to 03:59, in which clocks go back.
    private const ulong SmallHours = 0xFF;

    private Int128 sum;
    private Int128 detectedSum;
    private int weight;
    private int untimedHalfHours;
    private ulong halfHours;
    private ulong repeatedHalfHours;
    private bool primary;
    private bool secondary;

    public Tally(Averaging averaging, DateOnly date, TimeSpan? time = null)
    {
        Averaging = averaging;
        First = date;
        Last = date;
        Time = time;
    }

    /// <summary>
    /// What its values are. A day that mixes hourly and half-hourly values is <see cref="Averaging.HalfHourly"/>.
    /// </summary>
    public Averaging Averaging { get; private set; }

    public DateOnly First { get; }

    public DateOnly Last { get; private set; }

    public TimeSpan? Time { get; }

    public int Count { get; private set; }

    public int UnderLimit { get; private set; }

    /// <summary>The conditions that any of the values states.</summary>
    public int AnyConditions { get; private set; }

    /// <summary>The conditions that all of the values state.</summary>
    public int AllConditions { get; private set; } = -1;

    /// <summary>The technology that the values name, if they name exactly one.</summary>
    public string? Technology =>
        (primary, secondary) switch
        {
            (true, false) => Technologies.Primary,
            (false, true) => Technologies.Secondary,
            _ => null,
        };

    /// <summary>The mean in mg/Nm³, with each value under a detection limit counted as that limit.</summary>
    public double Mean => Math.ScaleB((double)sum, -FractionBits) / weight;

    /// <summary>The least that the mean can be: each value under a detection limit counted as zero.</summary>
    public double LeastMean => Math.ScaleB((double)detectedSum, -FractionBits) / weight;

    public bool IsContinuous => Averaging is Averaging.Hourly or Averaging.HalfHourly;

    public bool IsDaily => IsContinuous || Averaging == Averaging.Daily;

    public bool IsShortDay => IsContinuous && BitOperations.PopCount(halfHours) + untimedHalfHours < 2 * EnoughHours;

    /// <summary>
    /// Whether the day has more values than its times allow. One hour may come twice on a night when clocks go back.
    /// </summary>
    public bool HasRepeats
    {
        get
        {
            if (!IsContinuous)
            {
                return false;
            }

            var clocksMayGoBack = First is { DayOfWeek: DayOfWeek.Sunday, Month: >= 9 and <= 11 };
            var spare = clocksMayGoBack ? 2 : 0;
            var repeats = weight - untimedHalfHours - BitOperations.PopCount(halfHours);
            var repeatsAfterSmallHours = (repeatedHalfHours & ~SmallHours) != 0;
            return weight > HalfHoursInDay + spare || repeats > spare || repeatsAfterSmallHours;
        }
    }

    public Tally Add(Measurement value, string? technology, int conditions)
    {
        // An hour weighs as much as two half hours.
        var halves = value.Averaging == Averaging.Hourly ? 2 : 1;
        var scaled = (Int128)Math.ScaleB(value.Concentration.MilligramsPerNm3 * halves, FractionBits);
        sum += scaled;
        detectedSum += value.IsUnderDetectionLimit ? 0 : scaled;
        weight += halves;
        Count++;
        UnderLimit += value.IsUnderDetectionLimit ? 1 : 0;
        AnyConditions |= conditions;
        AllConditions &= conditions;
        primary |= technology == Technologies.Primary;
        secondary |= technology == Technologies.Secondary;
        Averaging = value.Averaging == Averaging ? Averaging : Averaging.HalfHourly;
        if (value.Time is { } time)
        {
            // Loggers drift by seconds, and 12:29:59 is not the half hour of 12:00:00.
            var covered = (halves == 2 ? 3UL : 1UL) << (int)((time.TotalMinutes + 0.5) / 30);
            repeatedHalfHours |= halfHours & covered;
            halfHours |= covered;
        }
        else
        {
            untimedHalfHours += halves;
        }

        return this;
    }

    /// <summary>The sampling period that samples make up, earliest first.</summary>
    public static Tally Of(IReadOnlyList<Tally> samples)
    {
        var set = new Tally(Averaging.Sample, samples[0].First, samples[0].Time) { Last = samples[^1].Last };
        foreach (var sample in samples)
        {
            set.sum += sample.sum;
            set.detectedSum += sample.detectedSum;
            set.weight += sample.weight;
            set.Count += sample.Count;
            set.UnderLimit += sample.UnderLimit;
            set.AnyConditions |= sample.AnyConditions;
            set.AllConditions &= sample.AllConditions;
            set.primary |= sample.primary;
            set.secondary |= sample.secondary;
        }

        return set;
    }
}
