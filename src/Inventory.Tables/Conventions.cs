using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Tables.Readings;
using Inventory.Text;

namespace Inventory.Tables;

/// <summary>
/// Settles the decimal mark and the order of day and month for a whole column. It looks ahead only when a value is
/// ambiguous.
/// </summary>
internal sealed class Conventions(Table table)
{
    private readonly Dictionary<Column, Proof<DecimalMark>> marks = [];
    private readonly Dictionary<Column, Proof<DateOrder>> orders = [];
    private readonly Dictionary<Column, Proof<DecimalMark>?> elsewhere = [];
    private readonly HashSet<Column> searched = [];
    private readonly HashSet<Column> refused = [];

    private ReadOptions Options => table.File.Options;

    private char? Separator => table.Reading.Separator;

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
        if (
            (ByOwnColumn(column, text) ?? BySetting(column) ?? BySeparator(column, text) ?? ByOtherColumns(column)) is
            { } mark
        )
        {
            return number.With(mark);
        }

        RefuseOnce(
            column,
            $"{Prose.Quote(text)} may be {Numbers.Format(number.WithPoint.GetValueOrDefault())} or "
                + $"{Numbers.Format(number.WithComma.GetValueOrDefault())}, "
                + "and nothing else in the column shows the decimal mark. "
                + $"{Remedies.Setting(table.File, "decimal", "point", "comma")}"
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
            return Proven(column, text, own) ? date.DayFirst ?? date.MonthFirst : null;
        }

        if (
            Options.Dates is null
            && !orders.ContainsKey(column)
            && searched.Add(column)
            && Search([column], cell => DateText.Parse(cell) is { } other ? Evidence(other) : null) is { } found
        )
        {
            orders[column] = found;
        }

        // No country that puts the month first saves CSV with semicolons.
        var order = Options.Dates
            ?? orders.GetValueOrDefault(column)?.Value
            ?? (Separator == ';' ? DateOrder.DayFirst : null);
        if (order is null)
        {
            RefuseOnce(
                column,
                $"{Prose.Quote(text)} may have the day or the month first, and no other date shows which. "
                    + Remedies.Setting(table.File, "date_order", "day-first", "month-first")
            );
            return null;
        }

        table.File.Inspection?.Decide(
            $"order in {column.Name}",
            order == DateOrder.DayFirst ? "day first" : "month first",
            "a setting, another date or the separator shows it"
        );
        return order == DateOrder.DayFirst ? date.DayFirst : date.MonthFirst;
    }

    private static DateOrder? Evidence(DateText date) =>
        date switch
        {
            { MonthFirst: null } => DateOrder.DayFirst,
            { DayFirst: null } => DateOrder.MonthFirst,
            _ => null,
        };

    private static string Word(DecimalMark mark) => mark == DecimalMark.Point ? "point" : "comma";

    // One setting settles all ambiguous values of a column, so only the first of them is listed as an error.
    private void RefuseOnce(Column column, string message)
    {
        if (refused.Add(column.Follows ?? column))
        {
            table.Error(column, message);
        }
        else
        {
            table.RefuseAgain();
        }
    }

    private bool Proven(Column column, string text, DateOrder own)
    {
        orders.TryAdd(column, new Proof<DateOrder>(own, table.Row));
        if ((Options.Dates ?? orders[column].Value) == own)
        {
            return true;
        }

        var other = Options.Dates is null ? $"row {orders[column].Row}" : "the setting";
        table.Error(
            column,
            $"{Prose.Quote(text)} has day and month the other way round than {other}. Write dates as 2024-01-31."
        );
        return false;
    }

    private double? Proven(Column column, string text, NumberText number)
    {
        var leader = column.Follows ?? column;
        var own = number.Evidence.GetValueOrDefault();
        if (!marks.TryGetValue(leader, out var known))
        {
            known = marks[leader] = new Proof<DecimalMark>(own, table.Row);
            Decided(leader, own, $"{Prose.Quote(text)} in row {table.Row} can be read in no other way");
        }

        if (known.Value == own)
        {
            return number.With(own);
        }

        table.Error(
            column,
            $"{Prose.Quote(text)} is written with a decimal {Word(own)} in mind, "
                + $"but row {known.Row} with a decimal {Word(known.Value)}. "
                + $"Use one mark in the whole column{(column == leader ? "" : $", the same as in {leader.Name}")}."
        );
        return null;
    }

    private DecimalMark? ByOwnColumn(Column column, string text)
    {
        var leader = column.Follows ?? column;
        if (marks.ContainsKey(leader) || !searched.Add(leader))
        {
            return marks.GetValueOrDefault(leader)?.Value;
        }

        List<Column> family = [.. table.Layout.Columns.Where(other => (other.Follows ?? other) == leader)];
        if (Search(family, cell => NumberText.Parse(cell)?.Evidence) is { } proof)
        {
            marks[leader] = proof;
            return Decided(leader, proof.Value, $"the figure in row {proof.Row} can be read in no other way");
        }

        // In a comma-separated file a point is the decimal mark, so 1.234 there settles "5,678".
        if (
            Separator == ','
            && (Options.Decimal is null || Options.IsDecimalShared)
            && Search<DecimalMark>(family, cell =>
                NumberText.Parse(cell) is { IsAmbiguous: true } && cell.Contains('.') ? DecimalMark.Point : null
            )
                is { } point
        )
        {
            marks[leader] = point;
            CheckAgainstOtherColumns(column, text, DecimalMark.Point);
            return Decided(leader, DecimalMark.Point, "that is usual beside commas");
        }

        return null;
    }

    private DecimalMark? BySetting(Column column) => Setting is { } mark ? Decided(column, mark, "it is set") : null;

    private DecimalMark? BySeparator(Column column, string text)
    {
        if (text.Contains('.'))
        {
            return WritesPoints ? Decided(column, DecimalMark.Point, "such an export always has it") : null;
        }

        if (Separator != ';')
        {
            return null;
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
        CheckAgainstOtherColumns(column, text, DecimalMark.Comma);
        return Decided(column, DecimalMark.Comma, "that is usual beside semicolons");
    }

    private DecimalMark? ByOtherColumns(Column column)
    {
        if (InOtherColumns(column) is not { } proof)
        {
            return null;
        }

        var other = Word(proof.Value == DecimalMark.Point ? DecimalMark.Comma : DecimalMark.Point);
        table
            .Log.Count(
                FindingKind.DecimalMark,
                Severity.Note,
                "the decimal mark of another column",
                $"the decimal mark is taken to be a {Word(proof.Value)}, as in another column of row {proof.Row}. "
                    + $"If it is not: {Remedies.Setting(table.File, "decimal", other)}"
            )
            .Add(table.Row);
        return Decided(column, proof.Value, $"another column has it, in row {proof.Row}");
    }

    private void CheckAgainstOtherColumns(Column column, string text, DecimalMark taken)
    {
        if (!elsewhere.ContainsKey(column) && InOtherColumns(column) is { } proof && proof.Value != taken)
        {
            table.Leftovers.Add(
                "decimal mark",
                $"{Prose.Quote(text)} in row {table.Row} is read with a decimal {Word(taken)}, "
                    + "as is usual beside this separator, "
                    + $"although row {proof.Row} has a decimal {Word(proof.Value)} in another column (set "
                    + "decimal to settle it)"
            );
        }
    }

    /// <summary>The mark that all the table's other columns of numbers agree on, if any of them shows one.</summary>
    private Proof<DecimalMark>? InOtherColumns(Column column)
    {
        if (!elsewhere.TryGetValue(column, out var known))
        {
            List<Proof<DecimalMark>> proofs =
            [
                .. table
                    .Layout.Columns.Where(other => other is { IsNumber: true, IsPasted: false } && other != column)
                    .Select(other =>
                        Search([other], cell => NumberText.Parse(cell, mayGroup: other.Holds == Holds.Amount)?.Evidence)
                    )
                    .OfType<Proof<DecimalMark>>(),
            ];
            known = elsewhere[column] = proofs.DistinctBy(proof => proof.Value).Count() == 1 ? proofs[0] : null;
        }

        return known;
    }

    private DecimalMark Decided(Column column, DecimalMark mark, string reason)
    {
        table.File.Inspection?.HasDecimalMark = true;
        table.File.Inspection?.Decide($"decimal mark of {column.OurName}", Word(mark), reason);
        return mark;
    }

    private Proof<T>? Search<T>(IReadOnlyCollection<Column> columns, Func<string, T?> evidence)
        where T : struct
    {
        foreach (var (text, isNumber, row) in ColumnScan.Of(table.Reading, columns))
        {
            if (!isNumber && evidence(text) is { } found)
            {
                return new Proof<T>(found, row);
            }
        }

        return null;
    }

    /// <summary>A convention, with the row that shows it.</summary>
    private sealed record Proof<T>(T Value, int Row);
}
