using Inventory.Tables.Cursors;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;
using OneOf;

namespace Inventory.Tables;

/// <summary>Reads numbers and quantities from a table's current row. A fault raises an error on the row, and gives null.</summary>
internal static class TableFigures
{
    private const double Largest = 1e15;
    private const double Smallest = 1e-30;

    /// <summary>The cell as it stands. The caller decides what a bound, a key, a unit or an empty cell means.</summary>
    public static Figure Figure(this Table table, Column column, bool mayBeNegative = false)
    {
        var text = table.Text(column);
        if (NumberText.Parse(text, mayGroup: column.Holds == Holds.Amount) is not { } number)
        {
            var key = KeyText.Parse(text);
            if (key is null && !CellText.IsBlank(text))
            {
                table.Error(
                    column,
                    FailedCells.Fault(text)
                        ?? $"{Prose.Quote(text)} is not a number. Give one such as 1234.5, or leave the cell empty."
                );
            }

            return new Figure { Key = key };
        }

        var value = table.IsNumber(column)
            ? number.WithPoint ?? number.WithComma
            : table.Conventions.Settle(column, text, number);
        var size = Math.Abs(value ?? 0);
        var isFlagged = number.Suffix.Length > 0 && Flags.Is(number.Suffix);
        var fault =
            value < 0 && !mayBeNegative ? $"{Prose.Quote(text)} is negative. Correct it."
            : size > Largest || size is > 0 and < Smallest
                ? $"{Prose.Quote(text)} is outside the range from 1e-30 to 1e15. Check the figure and its unit."
            : number.Suffix.Length > 0
            && !isFlagged
            && !UnitText.LooksLikeUnit(number.Suffix)
            && number.Suffix[0] != '°'
                ? $"{Prose.Quote(text)} is not a number. Keep only the figure in the cell."
            : null;
        if (fault is not null)
        {
            table.Error(column, fault);
            return default;
        }

        if (isFlagged)
        {
            table
                .Log.Count(
                    FindingKind.FlaggedFigure,
                    Severity.Note,
                    "figures with a flag",
                    "a figure is marked as provisional, estimated or footnoted. It is used as it stands."
                )
                .Add(table.Row);
        }

        return new Figure
        {
            Value = value,
            IsUpperBound = number.Bound == '<',
            IsLowerBound = number.Bound == '>',
            Unit = isFlagged || number.Suffix.Length == 0 ? null : number.Suffix,
        };
    }

    /// <summary>A figure for which "&lt;200" counts as 200, with a finding, and "&gt;200" is an error.</summary>
    public static Figure Amount(this Table table, Column column, bool required = false)
    {
        var errors = table.Log.ErrorCount;
        var figure = table.Figure(column);
        if (figure.IsUpperBound)
        {
            table
                .Log.Count(
                    FindingKind.LessThan,
                    Severity.Warning,
                    "a limit counted as the figure",
                    $"{column.Name} is given as less than a limit, and counts as that limit. Give the figure if you have it."
                )
                .Add(table.Row);
        }

        var fault =
            figure.IsLowerBound ? $"{Prose.Quote(table.Text(column))} has no upper end. Give the figure."
            : required && figure.Value is null && errors == table.Log.ErrorCount
                ? "A number is needed here. Give it, or remove the row."
            : null;
        if (fault is not null)
        {
            table.Error(column, fault);
        }

        return fault is null ? figure : default;
    }

    /// <summary>A number in the column's own fixed unit, or null for an empty cell or a key.</summary>
    /// <param name="table">The table.</param>
    /// <param name="column">The column.</param>
    /// <param name="units">The spellings of that unit, in which a cell or a heading may name it. Any other unit is an error.</param>
    /// <param name="required">Whether an empty cell is an error.</param>
    /// <param name="mayBeNegative">Whether a negative number is allowed.</param>
    public static double? Number(
        this Table table,
        Column column,
        string[]? units = null,
        bool required = false,
        bool mayBeNegative = false
    )
    {
        var figure = mayBeNegative ? table.Figure(column, mayBeNegative) : table.Amount(column, required);
        var over = table.Units.Over(column);
        if (units is not null && figure.Value is not null)
        {
            table.Units.InTitles.Confirm(units, static (text, known) =>
                Array.Exists(known, unit => Names.Key(unit) == Names.Key(text))
            );
        }

        var named = figure.Unit
            ?? (
                units is not null
                && over is not null
                && (
                    UnitText.LooksLikeUnit(over)
                    || UnitText.HintsAtScale(over)
                    || table.Header.UnitColumns.ContainsKey(column)
                )
                    ? over
                    : null
            );
        var fault =
            figure.Value is null
                ? (required && table.RowIsSound ? "A number is needed here. Give it, or remove the row." : null)
            : mayBeNegative && (figure.IsLowerBound || figure.IsUpperBound)
                ? $"{Prose.Quote(table.Text(column))} is a limit. Give the figure."
            : named is not null && !Array.Exists(units ?? [], unit => Names.Key(unit) == Names.Key(named))
                ? $"The figure is in {Prose.Quote(named)}. Give it {(units is [var usual, ..] ? $"in {usual}" : "without a unit")}."
            : null;
        if (fault is not null)
        {
            table.Error(column, fault);
        }

        return fault is null ? figure.Value : null;
    }

    /// <summary>The mass that a figure stands for, or null where it is no number.</summary>
    public static Mass? Mass(
        this Table table,
        Figure figure,
        Column column,
        Column? unitColumn,
        Func<string, OneOf<Unit, string>> parse,
        string? assumed = null
    ) =>
        figure.Value is { } value && table.Units.Find(column, unitColumn, figure.Unit ?? "", parse, assumed) is { } unit
            ? Inventory.Mass.From(value, unit)
            : null;

    /// <summary>Whether the cell, its heading or the row of units says that the figure is in percent.</summary>
    public static bool IsPercent(this Table table, Figure figure, Column column) =>
        (figure.Unit ?? table.Units.Over(column)) is { } unit
        && (unit.Contains('%') || Names.Key(unit) is "percent" or "pct");

    /// <summary>A column that is in percent, with or without the sign.</summary>
    public static Fraction? Percentage(this Table table, Column column)
    {
        if (
            table.Text(column) is ['±', .. var rest]
            && NumberText.Parse(rest.TrimStart(), mayGroup: false) is { Bound: '=', Suffix: "" or "%" } signed
            && (signed.WithPoint ?? signed.WithComma) is >= 0 and < Largest and var half
        )
        {
            return Fraction.FromPercent(half);
        }

        return table.Number(column, ["%", "percent", "pct", "95 %"]) is { } value ? Fraction.FromPercent(value) : null;
    }
}
