using Inventory.Tables.Accounts;
using Inventory.Tables.Cursors;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Tables.Readings;
using Inventory.Text;
using OneOf;

namespace Inventory.Tables;

/// <summary>
/// Reads numbers and quantities from a table's current row. A fault raises an error on the row, and gives null.
/// </summary>
internal static class TableFigures
{
    private const double Largest = 1e15;
    private const double Smallest = 1e-30;
    private const string NumberNeeded = "A number is needed here. Give it, or remove the row.";

    /// <summary>The cell as it stands. The caller decides what a bound, a key, a unit or an empty cell means.</summary>
    public static Figure Figure(this Table table, Column column, bool mayBeNegative = false)
    {
        var figure = table.Header.Addends.ContainsKey(column)
            ? AddedFigures.Sum(table, column, () => table.OneCell(column, mayBeNegative))
            : table.OneCell(column, mayBeNegative);
        if (table.File.Inspection is { Current: not null } record && table.RowIsSound && table.Has(column))
        {
            record.Understand(
                column.OurName,
                figure.Value is { } value
                    ? $"{Numbers.Format(value)} {figure.Unit}".TrimEnd()
                    : figure.Key?.ToString() ?? "no figure"
            );
        }

        return figure;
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
                    $"{column.Name} is given as less than a limit, and counts as that limit. "
                        + "Give the figure if you have it."
                )
                .Add(table.Row);
        }

        if (figure.IsLowerBound)
        {
            return table.Refused(column, $"{Prose.Quote(table.Text(column))} has no upper end. Give the figure.");
        }

        return required && figure.Value is null && errors == table.Log.ErrorCount
            ? table.Refused(column, NumberNeeded)
            : figure;
    }

    /// <summary>A number in the column's own fixed unit, or null for an empty cell or a key.</summary>
    /// <param name="table">The table.</param>
    /// <param name="column">The column.</param>
    /// <param name="units">
    /// The spellings of that unit, in which a cell or a heading may name it. Any other unit is an error.
    /// </param>
    /// <param name="required">Whether an empty cell is an error.</param>
    public static double? Number(this Table table, Column column, string[]? units = null, bool required = false)
    {
        var figure = table.Amount(column, required);
        var over = table.Units.Over(column);
        if (over is not null && IsAmong(over, units))
        {
            table.Account.Understand(over);
        }

        if (figure.Value is null)
        {
            return required && table.RowIsSound ? table.Refused(column, NumberNeeded).Value : null;
        }

        if (figure.Shown is { Scale: not 1 } scaled)
        {
            return table.Refused(column, ShownFigures.BothReadings(figure.Value.Value, scaled, null)).Value;
        }

        if (units is null)
        {
            return figure.Unit is { } own
                ? table.Refused(column, $"The figure is in {Prose.Quote(own)}. Give it without a unit.").Value
                : figure.Value;
        }

        table.Units.InTitles.Confirm(units, IsAmong);
        var isUnitOver =
            over is not null
            && (
                UnitText.LooksLikeUnit(over)
                || UnitText.HintsAtScale(over)
                || table.Header.UnitColumns.ContainsKey(column)
            );
        var named = figure.Unit ?? figure.Shown?.Words ?? (isUnitOver ? over : null);
        return named is null || IsAmong(named, units)
            ? figure.Value
            : table.Refused(column, $"The figure is in {Prose.Quote(named)}. Give it in {units[0]}.").Value;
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
        table.Units.Of(figure, column, unitColumn, parse, assumed) is { } quantity
            ? Inventory.Mass.From(quantity.Value, quantity.Unit)
            : null;

    /// <summary>Whether the cell, its heading or the row of units says that the figure is in percent.</summary>
    public static bool IsPercent(this Table table, Figure figure, Column column) =>
        (figure.Unit ?? figure.Shown?.Words ?? table.Units.Over(column)) is { } unit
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

    /// <summary>A column that holds a part of a whole: 0.9, or 90 with a percent sign in its cell or heading.</summary>
    public static Fraction? Share(this Table table, Column column)
    {
        var figure = table.Amount(column);
        var isPercent = table.IsPercent(figure, column);
        if (figure.Unit is not null && !isPercent)
        {
            table.Error(column, "A share has no unit. Write 0.9 or 90 %.");
        }

        if (figure.Value is not { } value)
        {
            return null;
        }

        return isPercent ? Fraction.FromPercent(value) : Fraction.FromRatio(value);
    }

    /// <summary>A column's numbers that have no sign or unit after them. Their sizes tell fractions from percent.</summary>
    public static IEnumerable<double> BareNumbers(this Table table, Column column) =>
        ColumnScan
            .Of(table.Reading, column, table.Choice.Filter)
            .Select(cell =>
                NumberText.Parse(cell.Text, mayGroup: false) is { Suffix: "" } number
                    ? number.WithPoint ?? number.WithComma
                    : null
            )
            .OfType<double>();

    /// <summary>Raises an error on a cell, and gives the figure that stands for none.</summary>
    public static Figure Refused(this Table table, Column column, string message)
    {
        table.Error(column, message);
        return default;
    }

    private static bool IsAmong(string text, string[]? units) =>
        Array.Exists(units ?? [], unit => Names.Key(unit) == Names.Key(text));

    private static Figure OneCell(this Table table, Column column, bool mayBeNegative)
    {
        var text = table.Text(column);
        if (NumberText.Parse(text, mayGroup: column.Holds == Holds.Amount) is not { } number)
        {
            return table.WithoutNumber(column, text);
        }

        var value = table.IsNumber(column)
            ? number.WithPoint ?? number.WithComma
            : table.Conventions.Settle(column, text, number);
        if (value < 0 && !mayBeNegative)
        {
            return table.Refused(column, $"{Prose.Quote(text)} is negative. Correct it.");
        }

        if (Math.Abs(value ?? 0) is > Largest or (> 0 and < Smallest))
        {
            return table.Refused(
                column,
                $"{Prose.Quote(text)} is outside the range from 1e-30 to 1e15. Check the figure and its unit."
            );
        }

        var figure = new Figure
        {
            Value = value,
            IsUpperBound = number.Bound == '<',
            IsLowerBound = number.Bound == '>',
        };
        figure = number.Suffix switch
        {
            "" => figure,
            var flag when IsFlag(flag, column) => table.Flagged(figure, flag),
            var unit when UnitText.LooksLikeUnit(unit) || unit[0] == '°' => figure with { Unit = unit },
            _ => table.Refused(column, $"{Prose.Quote(text)} is not a number. Keep only the figure in the cell."),
        };
        return table.Shown(column) is { } shown && figure.Value is not null
            ? ShownFigures.Apply(table, column, figure, shown)
            : figure;
    }

    /// <summary>Whether a text after a number is a flag. After a temperature, a C or an F is its unit.</summary>
    public static bool IsFlag(string suffix, Column column) =>
        Flags.Is(suffix) || (column.Holds == Holds.Amount && Flags.AreLetters(suffix));

    /// <summary>The figure with a flag, which is accounted for.</summary>
    public static Figure Flagged(this Table table, Figure figure, string flag)
    {
        if (Flags.Is(flag))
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
        else if (!table.Account.Columns.Explanations.Exists(explains => explains(ColumnAccount.InCell, flag)))
        {
            table.Leftovers.Add(
                Leftover.Flags,
                $"a figure in row {table.Row} has the flag {Prose.Quote(flag)}, and is used as it stands"
            );
        }

        return figure with
        {
            Flag = flag,
        };
    }

    // Eurostat writes ": c" for a figure that is withheld, and ": z" for one that does not apply.
    private static Figure WithoutNumber(this Table table, Column column, string text)
    {
        if (KeyText.Parse(text) is { } key)
        {
            return new Figure { Key = key };
        }

        if (text is [':', .. var flag] && Flags.LettersOf(flag.Trim()) is not null)
        {
            return new Figure { Key = Flags.IsConfidential(flag.Trim()) ? NotationKey.C : null };
        }

        return CellText.IsBlank(text)
            ? default
            : table.Refused(
                column,
                FailedCells.Fault(text)
                    ?? $"{Prose.Quote(text)} is not a number. Give one such as 1234.5, or leave the cell empty."
            );
    }
}
