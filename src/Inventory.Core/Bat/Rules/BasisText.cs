using Inventory.Text;

namespace Inventory.Bat;

/// <summary>Words what the verdicts of one series rest on.</summary>
/// <param name="unit">The unit of the series' pollutant.</param>
internal sealed class BasisText(Unit unit)
{
    // A year of days has only a few different texts, so each is made once.
    private readonly Dictionary<DayKind, string> ofDays = [];

    /// <summary>The level, the averaging and the footnotes.</summary>
    public string Of(Average average, Standard standard)
    {
        if (!average.IsDaily || average.Uncertainty is not null)
        {
            return Compose(average, standard);
        }

        var kind = new DayKind(
            standard,
            average.Averaging,
            average.ValueMinutes,
            average.Mean.Count,
            average.Mean.UnderLimit,
            average.IsShortDay
        );
        if (!ofDays.TryGetValue(kind, out var text))
        {
            text = Compose(average, standard);
            ofDays.Add(kind, text);
        }

        return text;
    }

    private static string AveragingOf(Average average) =>
        average.Averaging switch
        {
            Averaging.Daily => "daily average",
            Averaging.Period => "sampling-period average",
            Averaging.Sample when average.Last == average.First =>
                $"sampling-period average of {Prose.Count(average.Mean.Count, "sample")}",
            Averaging.Sample =>
                $"sampling-period average of {Prose.Count(average.Mean.Count, "sample")} up to {average.Last:O}",
            _ => $"daily average of {ValuesOfDay(average)}",
        };

    private static string ValuesOfDay(Average day) =>
        day.ValueMinutes switch
        {
            Clock.Hour => Prose.Count(day.Mean.Count, "hourly value"),
            Clock.HalfHour or null => Prose.Count(day.Mean.Count, "half-hourly value"),
            < Clock.HalfHour => $"{Prose.Count(day.Mean.Count, "half-hour")} of {day.ValueMinutes}-minute values",
            _ => $"{Prose.Count(day.Mean.Count, "value")} of {day.ValueMinutes} minutes",
        };

    private string Compose(Average average, Standard standard)
    {
        var level = standard.Level;
        var scope = level.Technology is null ? "" : $", {level.Technology} production";
        var text = $"{level.Source}{scope}, {AveragingOf(average)}";
        if (average.Uncertainty is { } uncertainty)
        {
            var value = Concentration.FromMilligramsPerNm3(average.Mean.Milligrams).In(unit);
            text += $" ({Numbers.Format(value, digits: 4)} ± {Numbers.Format(uncertainty.In(unit), digits: 4)})";
        }

        if (average.IsShortDay)
        {
            text += " (too few for a full day)";
        }

        if (average.Mean.UnderLimit > 0)
        {
            text +=
                $"; {Prose.Count(average.Mean.UnderLimit, "value")} under the detection limit, counted as the limit";
        }

        return string.Join("; ", standard.Remarks.Prepend(text));
    }

    /// <summary>All that the text of a day depends on.</summary>
    private readonly record struct DayKind(
        Standard Standard,
        Averaging Averaging,
        int? ValueMinutes,
        int Count,
        int UnderLimit,
        bool IsShort
    );
}
