using Inventory.Tables.Cursors;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Tables.Readings;
using Inventory.Text;

namespace Inventory.Tables;

/// <summary>Settles the decimal mark and the order of day and month for a whole column. It looks ahead only when a value is ambiguous.</summary>
internal sealed class Conventions(Table table)
{
    private readonly Dictionary<Column, (DecimalMark Mark, int Row)> marks = [];
    private readonly Dictionary<Column, (DateOrder Order, int Row)> orders = [];
    private readonly HashSet<Column> searched = [];

    private ReadOptions Options => table.File.Options;

    private DecimalMark? Setting => Options.IsDecimalShared && WritesPoints ? null : Options.Decimal;

    private bool WritesPoints => table.Layout is { IsExport: true, WritesPoints: true };

    /// <summary>The number's value, or null after an error.</summary>
    public double? Settle(Column column, string text, NumberText number)
    {
        if (number.WithPoint == number.WithComma)
        {
            return number.WithPoint;
        }

        if (!number.IsAmbiguous)
        {
            return Proven(column, text, number);
        }

        // The setting is for what a file leaves open: it does not make 12.5 wrong.
        if ((LookAhead(column) ?? Setting ?? BySeparator(text.Contains('.'))) is { } mark)
        {
            return number.With(mark);
        }

        table.Error(
            column,
            $"{Prose.Quote(text)} may be {Numbers.Format(number.WithPoint.GetValueOrDefault())} or {Numbers.Format(number.WithComma.GetValueOrDefault())}, "
                + $"and nothing else in the column shows the decimal mark. {Remedies.Setting(table.File, "decimal", "point", "comma")}"
        );
        return null;
    }

    /// <summary>The date, or null after an error.</summary>
    public Moment? Settle(Column column, string text, DateText date)
    {
        if (date.IsFixed || date.DayFirst == date.MonthFirst)
        {
            return date.DayFirst;
        }

        if (Evidence(date) is { } own)
        {
            var known =
                Options.Dates is { } set ? (set, 0)
                : orders.TryAdd(column, (own, table.Row)) ? (own, table.Row)
                : orders[column];
            if (known.Item1 == own)
            {
                return date.DayFirst ?? date.MonthFirst;
            }

            table.Error(
                column,
                $"{Prose.Quote(text)} has day and month the other way round than {(known.Item2 == 0 ? "the setting" : $"row {known.Item2}")}. Write dates as 2024-01-31."
            );
            return null;
        }

        if (
            Options.Dates is null
            && !orders.ContainsKey(column)
            && searched.Add(column)
            && Search(column, cell => DateText.Parse(cell) is { } other ? Evidence(other) : null) is { } found
        )
        {
            orders[column] = found;
        }

        // No country that puts the month first saves CSV with semicolons.
        var order = Options.Dates
            ?? (
                orders.TryGetValue(column, out var proven) ? proven.Order
                : table.Separator == ';' ? DateOrder.DayFirst
                : null
            );
        if (order is null)
        {
            table.Error(
                column,
                $"{Prose.Quote(text)} may have the day or the month first, and no other date shows which. {Remedies.Setting(table.File, "date_order", "day-first", "month-first")}"
            );
        }

        return order switch
        {
            null => null,
            DateOrder.DayFirst => date.DayFirst,
            _ => date.MonthFirst,
        };
    }

    /// <summary>The texts of a column from top to bottom, with those of the columns that follow it, for a rule that concerns them all.</summary>
    public IEnumerable<(string Text, bool IsNumber, int Row)> Cells(Column column)
    {
        var leader = column.Follows ?? column;
        int[] indexes =
            column == table.Header.Spread?.Value
                ? [.. table.Header.Across.Select(heading => heading.Index)]
                :
                [
                    .. table
                        .Header.Columns.Where(pair => (pair.Key.Follows ?? pair.Key) == leader)
                        .Select(pair => pair.Value.Index),
                ];
        using var cursor = table.Reopen();
        var kinds = new RowKinds(table.Header);
        while (Next(cursor))
        {
            foreach (var index in kinds.NotData(cursor) is null ? indexes : [])
            {
                yield return (cursor.Text(index), cursor.IsNumber(index), cursor.Row);
            }
        }
    }

    /// <summary>Moves a cursor that looks ahead. It stops at a fault in the file, which the reading cursor reports when it gets there.</summary>
    public static bool Next(RowCursor cursor)
    {
        try
        {
            return cursor.Read();
        }
        catch (RefusedFileException)
        {
            return false;
        }
    }

    private static DateOrder? Evidence(DateText date) =>
        date.MonthFirst is null ? DateOrder.DayFirst
        : date.DayFirst is null ? DateOrder.MonthFirst
        : null;

    private double? Proven(Column column, string text, NumberText number)
    {
        var (leader, own) = (column.Follows ?? column, number.Evidence.GetValueOrDefault());
        if (marks.TryAdd(leader, (own, table.Row)) || marks[leader].Mark == own)
        {
            return number.With(own);
        }

        table.Error(
            column,
            $"{Prose.Quote(text)} is written with a decimal {Word(own)} in mind, but row {marks[leader].Row} with a decimal {Word(marks[leader].Mark)}. Use one mark in the whole column{(column == leader ? "" : $", the same as in {leader.Name}")}."
        );
        return null;
    }

    private static string Word(DecimalMark mark) => mark == DecimalMark.Point ? "point" : "comma";

    private DecimalMark? LookAhead(Column column)
    {
        var leader = column.Follows ?? column;
        if (!marks.ContainsKey(leader) && searched.Add(leader))
        {
            // In a comma-separated file a point is the decimal mark, so 1.234 there settles "5,678".
            var found = Search(column, cell => NumberText.Parse(cell)?.Evidence)
                ?? (
                    table.Separator == ',' && (Options.Decimal is null || Options.IsDecimalShared)
                        ? Search<DecimalMark>(column, cell =>
                            NumberText.Parse(cell) is { IsAmbiguous: true } && cell.Contains('.')
                                ? DecimalMark.Point
                                : null
                        )
                        : null
                );
            if (found is { } proof)
            {
                marks[leader] = proof;
            }
        }

        return marks.TryGetValue(leader, out var known) ? known.Mark : null;
    }

    private DecimalMark? BySeparator(bool hasPoint)
    {
        if (hasPoint || table.Separator != ';')
        {
            return hasPoint && WritesPoints ? DecimalMark.Point : null;
        }

        table
            .Log.Count(
                FindingKind.DecimalMark,
                Severity.Note,
                "a comma taken as the decimal mark",
                "a comma before three digits is taken as the decimal mark, as is usual beside semicolons. "
                    + $"If it parts thousands: {Remedies.Setting(table.File, "decimal", "point")}"
            )
            .Add(table.Row);
        return DecimalMark.Comma;
    }

    private (T, int)? Search<T>(Column column, Func<string, T?> evidence)
        where T : struct
    {
        foreach (var (text, isNumber, row) in Cells(column))
        {
            if (!isNumber && evidence(text) is { } found)
            {
                return (found, row);
            }
        }

        return null;
    }
}
