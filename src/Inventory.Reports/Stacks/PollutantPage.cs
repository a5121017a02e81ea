using Inventory.Bat;
using Inventory.Reports.Charts;
using Inventory.Reports.Documents;
using Inventory.Reports.Facts;
using Inventory.Reports.Language;
using Inventory.Reports.Sections;
using Inventory.Reports.Workings;
using Inventory.Text;

namespace Inventory.Reports.Stacks;

/// <summary>Writes one pollutant's year at one stack.</summary>
internal sealed class PollutantPage(PollutantYear year, StackTables tables)
{
    private readonly string unit = BatWorkings.Symbol(year.Unit);
    private readonly string subject = $"{Wording.Short(year.Pollutant)} in {year.Year}";

    public static Phrase? Capture(PollutantYear year) =>
        year.Times?.Capture is { } capture
            ? Phrase.IfAny($"{Printed.Plain(Math.Floor(capture.Percent * 10) / 10)}\u00a0%")
            : null;

    public static Phrase? AboveBat(PollutantYear year)
    {
        Phrase count = $"{Printed.Count(year.Above)} of {Printed.Count(year.Assessed)}";
        return year switch
        {
            { Assessed: 0 } => null,
            { Above: > 0 } => Phrase.Alarming(count),
            _ => count,
        };
    }

    public static Phrase? Permit(PollutantYear year) =>
        year.PermitVerdict is { } verdict ? StackFigures.VerdictOf(verdict) : null;

    public static Phrase? Load(PollutantYear year) =>
        year.Times?.Load is { } load ? Phrase.IfAny(StackFigures.Amount(load.Amount, year.Pollutant)) : null;

    public void Write(Page page)
    {
        page.AddSubheading(Prose.Capital(subject));
        page.Add(new Tiles([.. Headlines()]));
        page.AddParagraph(Remarks());
        if (year.Periods.Count > 0)
        {
            page.AddFigure(Chart());
        }

        if (year.Permits.Count > 0)
        {
            page.AddTable(tables.Permits($"The permit's limits for {subject}", year.Permits, namesStacks: false));
        }

        if (ExceedanceTable.Of(year, subject) is { } exceedances)
        {
            page.AddTable(exceedances);
        }
    }

    private static string Hours(double minutes) => StackYears.Hours(minutes).Replace(' ', '\u00a0');

    private IEnumerable<Tile> Headlines()
    {
        var limits = year.Permits.Count > 0 ? Prose.Count(year.Permits.Count, "limit") : null;
        yield return new Tile("Permit", Permit(year) ?? $"none given", Phrase.IfAny(limits));

        var level = year.Periods.FirstOrDefault(period => period.Upper is not null);
        var range = level is null ? null : $"{level.Level}: {BatWorkings.RangeOf(level)} {unit}";
        yield return new Tile("Periods above BAT", AboveBat(year) ?? $"not assessed", Phrase.IfAny(range));

        if (year.Times is { } times && Capture(year) is { } capture)
        {
            yield return new Tile(
                "Data capture",
                capture,
                $"{Hours(times.ByStatus[MeasurementStatus.Valid])} are valid"
            );
        }

        if (year.Times?.Load is { } load && Load(year) is { } amount)
        {
            var hours = $"over {Hours(load.Hours.TotalMinutes)}, with {Hours(load.FilledHours.TotalMinutes)} filled";
            yield return new Tile(load.IsPartOfYear ? "Load for a part of the year" : "Load", amount, $"{hours}");
        }
    }

    private IEnumerable<Phrase> Remarks()
    {
        if (year.Times is { } times)
        {
            yield return $"The measurements run from {times.Span.First} to {times.Span.Last}.";
            var lost = times
                .LeftOut.Select(time => $"{time.Key.Id()} {Hours(time.Value)}")
                .Concat(times.Unrecorded > 0 ? [$"no value {Hours(times.Unrecorded)}"] : [])
                .ToList();
            if (lost.Count > 0)
            {
                yield return $"These times enter no average: {Prose.List(lost)}.";
            }
        }

        var unassessed = year.Periods.Where(period => period.Verdict == Verdict.NotAssessed);
        foreach (var (basis, count) in unassessed.CountBy(period => period.Basis))
        {
            yield return $"{Prose.Count(count, "period")} {Wording.Have(count)} no BAT verdict: {basis}.";
        }

        foreach (var result in year.Permits.Where(result => result.Obstacle is not null))
        {
            yield return $"The {result.Permit.Averaging.Id()} limit is not assessed, because {result.Obstacle}.";
        }
    }

    private DayChart Chart()
    {
        DayPoint PointOf(DateOnly day, Concentration value) => new(day, value.In(year.Unit));
        List<DayPoint> Averages(Func<BatPeriod, bool> test) =>
            [.. year.Periods.Where(test).Select(period => PointOf(period.Date, period.Value))];

        var hasShortLimit = year.Permits.Any(result =>
            result.Permit.Averaging is PermitAveraging.HalfHourly or PermitAveraging.Hourly
        );
        var peaks = year.Periods.Where(period => hasShortLimit && period.Peak is not null);
        var overLimits = year
            .Permits.SelectMany(result => result.Exceedances)
            .Select(day => PointOf(day.Date, day.Measured));
        var chart = new DayChart(Prose.Capital(subject), year.Year)
        {
            Description = $"The concentration of {subject}, day by day, against the BAT range and the permit",
            Unit = unit,
            Days = Averages(period => period.IsDaily),
            Samples = Averages(period => !period.IsDaily),
            Peaks = [.. peaks.Select(period => PointOf(period.Date, period.Peak.GetValueOrDefault()))],
            Flagged = [.. Averages(period => period.Verdict == Verdict.Above).Union(overLimits)],
            Band = UsualBand(),
            Limits = [.. year.Permits.Select(result => LineOf(result.Permit))],
        };
        chart.AddNote(chart.IsCut ? "Values above the axis are drawn at its end." : null);
        var hasUncertainty = year.Permits.Any(result => result.Permit.Uncertainty.Ratio > 0);
        chart.AddNote(
            hasUncertainty
                ? "The chart shows the values as measured, before the permit's uncertainty is taken off."
                : null
        );
        return chart;
    }

    /// <summary>The range that most periods were held against. A footnote may give some another.</summary>
    private Interval? UsualBand()
    {
        var ranges = year
            .Periods.Where(period => period.Upper is not null)
            .GroupBy(period => (period.Lower, period.Upper));
        return ranges.MaxBy(same => same.Count())?.Key is (var lower, { } upper)
            ? new Interval(lower?.In(year.Unit) ?? 0, upper.In(year.Unit))
            : null;
    }

    private LimitLine LineOf(Permit permit)
    {
        var limit = permit.Limit.In(year.Unit);
        var first = permit.From is { } from && from.Year == year.Year ? from : new DateOnly(year.Year, 1, 1);
        var last = permit.To is { } to && to.Year == year.Year ? to : new DateOnly(year.Year, 12, 31);
        return new LimitLine($"{permit.Averaging.Id()} limit of {Printed.Plain(limit)}", limit, first, last);
    }
}
