using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;
using OneOf;

namespace Inventory.Tables;

/// <summary>Finds a figure's unit: in its cell, in a column of units, in its heading, in a row of units, or else in the title.</summary>
internal sealed class TableUnits(Table table)
{
    private const int MostRemembered = 1000;
    private readonly Dictionary<(Delegate, string), object> parsed = [];
    private readonly HashSet<string> refused = [];
    private List<string>? inColumn;

    public TitleUnits InTitles => field ??= new TitleUnits(table);

    /// <summary>The row of units under the headings, if there is one.</summary>
    public string[] UnderHeadings { get; set; } = [];

    /// <summary>The unit or remark that the column beside it, the heading or the row of units gives a column, or null.</summary>
    public string? Over(Column column) =>
        table.HeadingOf(column) is not { } heading ? null
        : table.Header.UnitColumns.TryGetValue(column, out var beside)
        && table.TextAt(beside) is var own
        && !CellText.IsBlank(own)
        && own != "NA"
            ? MassText.Bare(own)
        : heading.Remark
            ?? (
                heading.Index < UnderHeadings.Length && !CellText.IsBlank(UnderHeadings[heading.Index])
                    ? MassText.Bare(UnderHeadings[heading.Index])
                    : null
            );

    /// <summary>The one unit that a column of units holds from top to bottom, or null.</summary>
    public string? OnlyOneIn(Column unitColumn) =>
        (
            inColumn ??= [
                .. table
                    .Conventions.Cells(unitColumn)
                    .Select(cell => cell.Text)
                    .Where(text => text.Length > 0)
                    .Distinct()
                    .Take(2),
            ]
        )
            is [var only]
            ? only
            : null;

    /// <summary>The unit of the current row's figure, or null after an error. Where it is given in two places, they must agree.</summary>
    /// <param name="column">The figure's column.</param>
    /// <param name="unitColumn">The column of its units, if the layout has one.</param>
    /// <param name="inRow">A unit that stands in the figure's cell or the row's label, or "".</param>
    /// <param name="parse">Gives the unit, or what is wrong with it. Pass a static method of <see cref="UnitText"/>, so that its results are remembered.</param>
    /// <param name="assumed">The unit where none is given. Without it, that is an error.</param>
    public T? Find<T>(
        Column column,
        Column? unitColumn,
        string inRow,
        Func<string, OneOf<T, string>> parse,
        string? assumed = null
    )
        where T : class
    {
        var (cell, over) = (unitColumn is null ? "" : table.Text(unitColumn), Over(column) ?? "");
        cell = CellText.IsBlank(cell) ? "" : cell;

        // "Production (refined)" says nothing of the unit. "Production (thousands)" does.
        if (
            over.Length > 0
            && (cell.Length + inRow.Length > 0 || assumed is not null)
            && Parse(over, parse) is string
            && Remembered(over, MayBeUnit) is false
        )
        {
            over = "";
        }

        (T? Unit, string Text) found = (null, "");
        foreach (var (text, place) in (ReadOnlySpan<(string, int)>)[(cell, 0), (inRow, 1), (over, 2)])
        {
            var result = text.Length == 0 ? null : Parse(text, parse);
            var fault =
                result as string
                ?? (
                    result is T unit && found.Unit is { } first && !Same(first, unit)
                        ? $"The unit is given as both {Prose.Quote(found.Text)} and {Prose.Quote(text)}. Keep the right one."
                        : null
                );
            if (fault is not null)
            {
                Refuse(place == 0 ? unitColumn : column, fault, isOfHeading: place == 2 && result is string);
                return null;
            }

            found = found.Unit is null ? (result as T, text) : found;
        }

        var settled = found.Unit ?? FromTitle(column, unitColumn, parse, assumed);
        if (settled is not null)
        {
            InTitles.Confirm((Units: this, parse, settled), static (text, its) =>
                its.Units.Parse(text, its.parse) is T titled && Same(titled, its.settled)
            );
        }

        return settled;
    }

    private static bool Same<T>(T a, T b) =>
        (a, b) switch
        {
            (Unit x, Unit y) => Tolerance.Same(x.Scale, y.Scale)
                && (x == Unit.PercentOfPM25) == (y == Unit.PercentOfPM25),
            (ConcentrationUnit x, ConcentrationUnit y) => x.IsNormal == y.IsNormal && Same(x.Mass, y.Mass),
            _ => Equals(a, b),
        };

    private static object MayBeUnit(string text) => UnitText.LooksLikeUnit(text) || UnitText.HintsAtScale(text);

    private T? FromTitle<T>(Column column, Column? unitColumn, Func<string, OneOf<T, string>> parse, string? assumed)
        where T : class
    {
        // A row that leaves its unit empty, among rows that give one, is not covered by the title.
        var hasUnits = unitColumn is not null && table.Has(unitColumn);
        if (!hasUnits && InTitles.Of(column) is [var only] && Parse(only, parse) is T unit)
        {
            if (assumed is not null && Parse(assumed, parse) is T usual && !Same(unit, usual))
            {
                Refuse(
                    column,
                    $"The title says {Prose.Quote(only)}, but such a table is in {assumed}. Correct the title, or put the unit in this heading, as in '{table.HeadingOf(column)?.Text} [{only}]'.",
                    isOfHeading: true
                );
                return null;
            }

            table
                .Log.Count(
                    FindingKind.UnitFromTitle,
                    Severity.Note,
                    "a unit taken from a title",
                    $"the unit {Prose.Quote(only)} is taken from the title. Add a unit column if that is wrong."
                )
                .Add(table.Row);
            return unit;
        }

        if (assumed is not null)
        {
            return Parse(assumed, parse) as T;
        }

        var remedy =
            $"Add a column '{unitColumn?.Name ?? "unit"}', or put the unit in the heading, as in '{column.Name} [{(Parse("t", parse) is T ? "t" : Parse("g/t", parse) is T ? "g/t" : "mg/Nm3")}]'.";
        Refuse(
            hasUnits ? unitColumn : column,
            hasUnits
                ? "The unit is missing. Give it in every row that has a figure."
                : $"The figures have no unit. {remedy}",
            isOfHeading: !hasUnits
        );
        return null;
    }

    // A fault in a heading is told once, and not for each row under it.
    private void Refuse(Column? column, string message, bool isOfHeading)
    {
        if (!isOfHeading || column is null)
        {
            table.Error(column, message);
        }
        else if (refused.Add(column.Name + message))
        {
            table.Log.Error(table.Header.Row, table.HeadingOf(column)?.Text, message);
        }
    }

    private object Parse<T>(string text, Func<string, OneOf<T, string>> parse)
        where T : class =>
        parsed.TryGetValue((parse, text), out var known) ? known : Remember(parse, text, parse(text).Value);

    private object Remembered(string text, Func<string, object> compute) =>
        parsed.TryGetValue((compute, text), out var known) ? known : Remember(compute, text, compute(text));

    private object Remember(Delegate by, string text, object result) =>
        parsed.Count < MostRemembered ? parsed[(by, text)] = result : result;
}
