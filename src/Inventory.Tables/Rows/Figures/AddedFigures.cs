using Inventory.Tables.Accounts;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Tables.Readings;
using Inventory.Text;

namespace Inventory.Tables;

/// <summary>Adds up cells of one row: those that a declaration lists for one column, or those beside a total.</summary>
internal static class AddedFigures
{
    /// <summary>
    /// The sum. A part that is withheld or not estimated makes the whole so, since the others would pass for all of it.
    /// </summary>
    public static Figure Sum(Table table, Column column, Func<Figure> readCell)
    {
        var parts = table.ReadAddends(column, () => PartOf(table, column, readCell()));
        var numbers = parts.FindAll(part => part.Figure.Value is not null);
        var unknown = parts.Find(part => IsUnknownAmount(part.Figure.Key));
        if (numbers.Count == 0)
        {
            var keyed = unknown ?? parts.Find(part => part.Figure.Key is not null);
            return new Figure { Key = keyed?.Figure.Key };
        }

        var first = numbers[0];
        if (numbers.Find(part => !part.HasUnitOf(first)) is { } other)
        {
            return table.Refused(
                column,
                $"The figures under {Prose.Quote(first.Heading)} and {Prose.Quote(other.Heading)} are not "
                    + "in the same unit, so they cannot be added up. Give both in one unit."
            );
        }

        if (unknown is not null)
        {
            table.Leftovers.Add(
                Leftover.EmptyParts,
                $"row {table.Row} has {unknown.Figure.Key} under {Prose.Quote(unknown.Heading)}, "
                    + $"so its sum counts as {unknown.Figure.Key}"
            );
            return new Figure { Key = unknown.Figure.Key };
        }

        foreach (var empty in parts.Where(part => part.Figure is { Value: null, Key: null } && table.RowIsSound))
        {
            table.Leftovers.Add(
                Leftover.EmptyParts,
                $"the column {Prose.Quote(empty.Heading)} has cells without a figure, "
                    + "which add nothing to their rows' sums"
            );
        }

        // The sum is read in the unit of the first heading. If that has no number, the sum carries its own unit.
        var needsOwnUnit = first != parts[0] && first.Unit.Length > 0;
        List<string> flags = [.. numbers.Select(part => part.Figure.Flag).OfType<string>()];
        return first.Figure with
        {
            Value = numbers.Sum(part => part.Figure.Value),
            Unit = needsOwnUnit ? first.Unit : first.Figure.Unit,
            IsUpperBound = numbers.Exists(part => part.Figure.IsUpperBound),
            IsLowerBound = numbers.Exists(part => part.Figure.IsLowerBound),
            Flag = flags.Find(Flags.IsConfidential) ?? flags.FirstOrDefault(),
        };
    }

    /// <summary>Says that a cell is not read, which is harmless only if it is the sum of the row's other figures.</summary>
    public static void ExpectSum(this Table table, Column column)
    {
        if (table.HeadingOf(column) is not { } heading)
        {
            return;
        }

        if (Harmless.IsFigure(table.TextAt(heading.Index)) && !table.IsSumAt(heading.Index))
        {
            var text =
                $"the figure under {Prose.Quote(heading.Text)} in row {table.Row} is not used, "
                + "and the row's other figures do not add up to it";
            var wasWarnedOf = ReleasedWarnings.OfColumn(table.Header, heading.Text);
            table.Leftovers.Add(Leftover.Unused(heading.Text, text) with { WasWarnedOf = wasWarnedOf });
        }
    }

    private static Part PartOf(Table table, Column column, Figure figure)
    {
        var unit = figure.Unit ?? figure.Shown?.Words ?? table.Units.Over(column) ?? "";
        return new Part(figure, table.HeadingOf(column)?.Text ?? "", UnitText.LooksLikeUnit(unit) ? unit : "");
    }

    private static bool IsUnknownAmount(NotationKey? key) => key is NotationKey.NE or NotationKey.C;

    private sealed record Part(Figure Figure, string Heading, string Unit)
    {
        public bool HasUnitOf(Part other) =>
            Declaration.AreSame(Unit, other.Unit) && Figure.Shown?.Scale == other.Figure.Shown?.Scale;
    }
}
