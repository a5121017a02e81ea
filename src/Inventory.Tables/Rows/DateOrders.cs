using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Tables.Readings;
using Inventory.Text;

namespace Inventory.Tables;

/// <summary>Settles the order of day and month for a whole column. It looks ahead only when a date is ambiguous.</summary>
internal sealed class DateOrders(Table table)
{
    private readonly Dictionary<Column, Proof<DateOrder>> orders = [];
    private readonly HashSet<Column> searched = [];

    private DateOrder? Setting => table.File.Options.Dates;

    /// <summary>The date, or null after an error.</summary>
    public Moment? Settle(Column column, string text, DateText date)
    {
        if (date.IsFixed || date.DayFirst == date.MonthFirst)
        {
            return date.DayFirst;
        }

        if (Evidence(date) is { } own)
        {
            return AgreesWithColumn(column, text, own) ? date.Value : null;
        }

        if ((Setting ?? ByOwnColumn(column) ?? BySeparator()) is not { } order)
        {
            table.ErrorOncePerColumn(
                column,
                $"{Prose.Quote(text)} may have the day or the month first, and no other date shows which. "
                    + Remedies.Setting(table.File, "date_order", "day-first", "month-first")
            );
            return null;
        }

        var isDayFirst = order == DateOrder.DayFirst;
        table.File.Inspection?.Decide(
            $"order in {column.Name}",
            isDayFirst ? "day first" : "month first",
            "a setting, another date or the separator shows it"
        );
        return isDayFirst ? date.DayFirst : date.MonthFirst;
    }

    private static DateOrder? Evidence(DateText? date) =>
        date switch
        {
            { MonthFirst: null } => DateOrder.DayFirst,
            { DayFirst: null } => DateOrder.MonthFirst,
            _ => null,
        };

    private bool AgreesWithColumn(Column column, string text, DateOrder own)
    {
        orders.TryAdd(column, new Proof<DateOrder>(own, table.Row));
        if ((Setting ?? orders[column].Value) == own)
        {
            return true;
        }

        var other = Setting is null ? $"row {orders[column].Row}" : "the setting";
        table.Error(
            column,
            $"{Prose.Quote(text)} has day and month the other way round than {other}. Write dates as 2024-01-31."
        );
        return false;
    }

    private DateOrder? ByOwnColumn(Column column)
    {
        var needsSearch = !orders.ContainsKey(column) && searched.Add(column);
        if (needsSearch && Proof.Find(table.Reading, [column], cell => Evidence(DateText.Parse(cell))) is { } proof)
        {
            orders[column] = proof;
        }

        return orders.GetValueOrDefault(column)?.Value;
    }

    // No country that puts the month first saves CSV with semicolons.
    private DateOrder? BySeparator() => table.Reading.Separator == ';' ? DateOrder.DayFirst : null;
}
