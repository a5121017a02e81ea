using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Tables.Readings;
using Inventory.Text;
using OneOf;

namespace Inventory.Tables;

/// <summary>
/// Finds a figure's unit: in its cell, in a column of units, in its heading, in a row of units, or else in its format
/// or the title.
/// </summary>
internal sealed class TableUnits(Table table)
{
    private const int MostRemembered = 1000;

    private readonly Dictionary<(Delegate, string), UnitMention> mentions = [];
    private readonly HashSet<string> refused = [];
    private List<string>? inColumn;

    private enum Place
    {
        UnitColumn,
        Cell,
        Heading,
    }

    public TitleUnits InTitles => field ??= new TitleUnits(table);

    /// <summary>
    /// The unit or remark that the column beside it, the heading or the row of units gives a column, or null.
    /// </summary>
    public string? Over(Column column)
    {
        if (table.HeadingOf(column) is not { } heading)
        {
            return null;
        }

        return
            table.Header.UnitColumns.TryGetValue(column, out var beside)
            && table.TextAt(beside) is var own
            && !CellText.IsBlank(own)
            && own != "NA"
            ? MassText.Bare(own)
            : heading.Remark ?? table.Account.Under(heading);
    }

    /// <summary>The one unit that a column of units holds from top to bottom, or null.</summary>
    public string? OnlyOneIn(Column unitColumn)
    {
        inColumn ??=
        [
            .. ColumnScan
                .Of(table.Reading, unitColumn, table.Choice.Filter)
                .Select(cell => cell.Text)
                .Where(text => text.Length > 0)
                .Distinct()
                .Take(2),
        ];
        return inColumn is [var only] ? only : null;
    }

    /// <summary>
    /// The figure with its unit, or null where it is no number and after an error. A unit that is given twice must
    /// agree.
    /// </summary>
    /// <param name="figure">The current row's figure.</param>
    /// <param name="column">Its column.</param>
    /// <param name="unitColumn">The column of its units, if the layout has one.</param>
    /// <param name="parse">
    /// Gives the unit, or what is wrong with it. Pass a static method, so that its results are remembered.
    /// </param>
    /// <param name="assumed">The unit where none is given. Without it, that is an error.</param>
    public Quantity<T>? Of<T>(
        Figure figure,
        Column column,
        Column? unitColumn,
        Func<string, OneOf<T, string>> parse,
        string? assumed = null
    )
        where T : class
    {
        if (figure.Value is not { } value || !TryStated(figure, column, unitColumn, parse, assumed, out var stated))
        {
            return null;
        }

        // A format that shows the only unit there is shows the figure too.
        if (stated is null && figure.Shown is { } only && InTitles.Of(column).Count == 0 && assumed is null)
        {
            var asShown = figure with { Value = value / only.Scale, Unit = only.Words, Shown = null };
            return Of(asShown, column, unitColumn, parse);
        }

        stated ??= FromTitle(column, unitColumn, parse, assumed);
        if (stated?.Unit is not T unit || !AgreesWithFormat(figure, column, stated, parse))
        {
            return null;
        }

        InTitles.Confirm((Units: this, parse, unit), static (text, its) =>
            its.Units.Mention(text, its.parse).Unit is T titled && Same(titled, its.unit)
        );
        if (unit is Unit read)
        {
            table.Account.Words.BearOut(read);
        }

        if (Substances.Factor(table, column, stated) is not { } factor)
        {
            return null;
        }

        table.File.Inspection?.Understand(
            column.OurName,
            $"{Numbers.Format(value * factor)} {(unit as Unit)?.Symbol ?? stated.Text}"
        );
        return new Quantity<T>(value * factor, unit, factor) { Written = stated.Text };
    }

    private static bool Same(object? a, object? b, double scale = 1) =>
        (a, b) switch
        {
            (Unit x, Unit y) => Tolerance.Same(x.Scale, y.Scale * scale)
                && (x == Unit.PercentOfPM25) == (y == Unit.PercentOfPM25),
            (ConcentrationUnit x, ConcentrationUnit y) => x.IsNormal == y.IsNormal && Same(x.Mass, y.Mass, scale),
            _ => scale == 1 && Equals(a, b),
        };

    /// <summary>The unit that the row or its heading states, if any. It is false after an error.</summary>
    private bool TryStated<T>(
        Figure figure,
        Column column,
        Column? unitColumn,
        Func<string, OneOf<T, string>> parse,
        string? assumed,
        out UnitMention? stated
    )
        where T : class
    {
        var cell =
            unitColumn is not null && table.Text(unitColumn) is var text && !CellText.IsBlank(text) ? text : null;
        var over = Over(column);
        if (over is not null && Mention(over, parse) is { Unit: null } remark)
        {
            // "Production (refined)" says nothing of the unit, and is left to the account. "Production (thousands)"
            // does.
            var hasOther = cell is not null || figure.Unit is not null || assumed is not null;
            var isDeclared = unitColumn is not null && table.Header.Constants.ContainsKey(unitColumn);
            var givesWay = isDeclared ? GivesWayToDeclared(over, cell, parse) : hasOther && !remark.MayBeUnit;
            over = givesWay ? null : over;
        }

        stated = null;
        foreach (
            var (own, place) in (ReadOnlySpan<(string?, Place)>)
                [(cell, Place.UnitColumn), (figure.Unit, Place.Cell), (over, Place.Heading)]
        )
        {
            if (own is null)
            {
                continue;
            }

            var mention = Mention(own, parse);
            if (mention.Fault is { } fault)
            {
                Refuse(place == Place.UnitColumn ? unitColumn : column, fault, isOfHeading: place == Place.Heading);
                return false;
            }

            if (stated is not null && !Same(stated.Unit, mention.Unit))
            {
                table.Error(
                    column,
                    $"The unit is given as both {Prose.Quote(stated.Text)} and {Prose.Quote(own)}. Keep the right one."
                );
                return false;
            }

            Accept(mention, column, place, unitColumn);
            stated = stated is null ? mention : stated with { Basis = stated.Basis ?? mention.Basis };
        }

        return true;
    }

    // A declared unit says which ton a heading means, and stands in for words that are not understood.
    private bool GivesWayToDeclared<T>(string over, string? declared, Func<string, OneOf<T, string>> parse)
        where T : class =>
        MassText.ReadingsOfAmbiguous(over) is [_, ..] readings
            ? readings.Any(reading => Same(reading, Mention(declared ?? "", parse).Unit))
            : !UnitText.LooksLikeUnit(over) || table.File.Declared.Lists(over);

    private void Accept(UnitMention mention, Column column, Place place, Column? unitColumn)
    {
        if (place == Place.Heading)
        {
            table.Account.Understand(mention.Text);
        }

        if (mention.Words is { } words && !Harmless.IsGloss(words))
        {
            table.Leftovers.Add(
                words,
                $"the words {Prose.Quote(words)} in the unit {Prose.Quote(mention.Text)} are not applied"
            );
        }

        table.File.Inspection?.Decide(
            $"unit of {column.OurName}",
            mention.Text,
            place switch
            {
                Place.Cell => "it stands beside the figure",
                Place.Heading => "it stands in or under the heading",
                _ => unitColumn is not null && table.Header.Constants.ContainsKey(unitColumn)
                    ? "it is declared"
                    : "it stands in the column of units",
            }
        );
    }

    private bool AgreesWithFormat<T>(
        Figure figure,
        Column column,
        UnitMention stated,
        Func<string, OneOf<T, string>> parse
    )
        where T : class
    {
        if (figure is not { Shown: { } shown, Value: { } stored })
        {
            return true;
        }

        // The format may leave out the gas or the production that a mass is for.
        var inFormat = Mention(shown.Words, parse).Unit ?? UnitText.Release(shown.Words).Value;
        var inTable =
            inFormat is Unit && stated.Unit is ConcentrationUnit concentration ? concentration.Mass : stated.Unit;
        if (
            Same(inFormat, inTable, shown.Scale)
            || (shown.Scale == 1 && MassText.ReadingsOfAmbiguous(shown.Words).Any(reading => Same(reading, inTable)))
        )
        {
            return true;
        }

        table.Error(column, ShownFigures.BothReadings(stored, shown, stated.Text));
        return false;
    }

    private UnitMention? FromTitle<T>(
        Column column,
        Column? unitColumn,
        Func<string, OneOf<T, string>> parse,
        string? assumed
    )
        where T : class
    {
        // A row that leaves its unit empty, among rows that give one, is not covered by the title.
        var hasUnits = unitColumn is not null && table.Has(unitColumn);
        var subject = $"unit of {column.OurName}";
        if (!hasUnits && InTitles.Of(column) is [var only] && Mention(only, parse) is { Unit: not null } titled)
        {
            if (assumed is not null && Mention(assumed, parse).Unit is { } usual && !Same(titled.Unit, usual))
            {
                Refuse(
                    column,
                    $"The title says {Prose.Quote(only)}, but such a table is in {assumed}. "
                        + "Correct the title, or put the unit in this heading, "
                        + $"as in '{table.HeadingOf(column)?.Text} [{only}]'.",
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
            table.Account.UseUnitOf(table.Header.Over(table.HeadingOf(column)));
            table.File.Inspection?.Decide(subject, only, "it stands in the title");
            return titled;
        }

        if (assumed is not null)
        {
            table.File.Inspection?.Decide(subject, assumed, "it is the table's own, and no other is given");
            return Mention(assumed, parse);
        }

        if (hasUnits)
        {
            table.Error(unitColumn, "The unit is missing. Give it in every row that has a figure.");
            return null;
        }

        // An example of a unit could be pasted as it is, and would then be believed.
        var titleSays =
            InTitles.Of(column) is [var named] && Mention(named, parse).Fault is { } fault
                ? $" In the title, {fault}"
                : "";
        Refuse(
            column,
            $"The figures have no unit.{titleSays} Add a column '{unitColumn?.Name ?? "unit"}', "
                + "put the unit in brackets after the heading, "
                + "or declare it with set (--set on the command line).",
            isOfHeading: true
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

        table.File.Inspection?.Current?.Outcome = "refused";
    }

    private UnitMention Mention<T>(string text, Func<string, OneOf<T, string>> parse)
        where T : class
    {
        if (mentions.TryGetValue((parse, text), out var known))
        {
            return known;
        }

        var mention = UnitMention.Of(text, parse);
        return mentions.Count < MostRemembered ? mentions[(parse, text)] = mention : mention;
    }
}
