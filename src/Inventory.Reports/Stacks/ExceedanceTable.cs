using System.Globalization;
using Inventory.Bat;
using Inventory.Reports.Documents;
using Inventory.Reports.Facts;
using Inventory.Reports.Language;
using Inventory.Reports.Workings;

namespace Inventory.Reports.Stacks;

/// <summary>Lists each day on which a pollutant was above the BAT range or a limit of the permit.</summary>
internal static class ExceedanceTable
{
    /// <summary>The table, or null where there is no such day.</summary>
    public static Table? Of(PollutantYear year, string subject)
    {
        var overLimits = year.Permits.SelectMany(result => result.Exceedances, RowOf);
        var rows = overLimits
            .Concat(year.Periods.Where(period => period.Verdict == Verdict.Above).Select(RowOf))
            .ToList();
        if (rows.Count == 0)
        {
            return null;
        }

        var unit = BatWorkings.Symbol(year.Unit);
        var table = new Table(
            $"Each value of {subject} that is above the BAT range or a limit",
            Column.Label("Date"),
            Column.Text("Above"),
            Column.Number("Limit", unit),
            Column.Number("Highest", unit),
            Column.Label("Starting at").OnlyIf(rows.Exists(row => row.Start is not null)),
            Column.Number("Periods").OnlyIf(rows.Exists(row => row.Count > 1))
        );
        foreach (var row in rows.OrderBy(row => row.Date))
        {
            table.AddRow(
                $"{row.When}",
                $"{row.What}",
                $"{Printed.Plain(row.Limit.In(year.Unit))}",
                $"{Printed.Above(row.Value.In(year.Unit), row.Limit.In(year.Unit))}",
                row.Start is { } start ? Phrase.IfAny(Clock.Text(start)) : null,
                $"{row.Count}"
            );
        }

        if (year.Permits.Any(result => result is { Verdict: not PermitVerdict.Exceeded, Above: > 0 }))
        {
            table.AddNote(
                "A limit that only a share of the periods must meet is not exceeded by a few periods above it."
            );
        }

        return table;
    }

    private static Row RowOf(BatPeriod period) =>
        new(
            period.Date,
            $"{period.Date:O}",
            $"the range of {period.Level}",
            period.Upper.GetValueOrDefault(),
            period.Value
        );

    private static Row RowOf(PermitResult result, Exceedance exceedance)
    {
        var permit = result.Permit;
        var format = permit.Averaging switch
        {
            PermitAveraging.Yearly => "yyyy",
            PermitAveraging.Monthly => "yyyy-MM",
            _ => "yyyy-MM-dd",
        };
        var when = exceedance.Date.ToString(format, CultureInfo.InvariantCulture);
        return new Row(
            exceedance.Date,
            when,
            $"the permit's {permit.Averaging.Id()} limit",
            permit.Limit,
            exceedance.Highest
        )
        {
            Start = exceedance.Start,
            Count = exceedance.Count,
        };
    }

    private sealed record Row(DateOnly Date, string When, string What, Concentration Limit, Concentration Value)
    {
        public int? Start { get; init; }

        public int Count { get; init; } = 1;
    }
}
