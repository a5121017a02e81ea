using Inventory.Tables.Accounts;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Tables;

/// <summary>Adds up the cells that a declaration lists for one column.</summary>
internal static class AddedFigures
{
    /// <summary>
    /// The sum. A part that is withheld or not estimated makes the whole so, since the others would pass for all of it.
    /// </summary>
    public static Figure Sum(Table table, Column column, Func<Figure> readCell)
    {
        var parts = table.ReadAddends(column, () =>
        {
            var figure = readCell();
            var heading = table.HeadingOf(column);
            var unit = figure.Unit ?? figure.Shown?.Words ?? table.Units.Over(column);
            return new Part(figure, heading?.Text ?? "", unit is not null && UnitText.LooksLikeUnit(unit) ? unit : "");
        });

        var numbers = parts.FindAll(part => part.Figure.Value is not null);
        if (numbers.Count == 0)
        {
            return new Figure
            {
                Key = parts
                    .Select(part => part.Figure.Key)
                    .Where(key => key is not null)
                    .DefaultIfEmpty()
                    .MinBy(key => IsUnknownAmount(key) ? 0 : 1),
            };
        }

        // The sum is read in the unit of the first heading.
        if (
            numbers.Find(part =>
                !Declaration.AreSame(part.Unit, numbers[0].Unit)
                || part.Figure.Shown?.Scale != numbers[0].Figure.Shown?.Scale
            ) is
            { } other
        )
        {
            return table.Refused(
                column,
                $"The figures under {Prose.Quote(numbers[0].Heading)} and {Prose.Quote(other.Heading)} are not "
                    + "in the same unit, so they cannot be added up. Give both in one unit."
            );
        }

        if (parts.Find(part => IsUnknownAmount(part.Figure.Key)) is { } unknown)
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

        return numbers[0].Figure with
        {
            Value = numbers.Sum(part => part.Figure.Value),
            Unit = numbers[0].Unit.Length > 0 && numbers[0] != parts[0] ? numbers[0].Unit : numbers[0].Figure.Unit,
            IsUpperBound = numbers.Exists(part => part.Figure.IsUpperBound),
            IsLowerBound = numbers.Exists(part => part.Figure.IsLowerBound),
            Flag = numbers
                .Select(part => part.Figure.Flag)
                .OfType<string>()
                .DefaultIfEmpty()
                .MinBy(flag => flag is not null && Flags.IsConfidential(flag) ? 0 : 1),
        };
    }

    private static bool IsUnknownAmount(NotationKey? key) => key is NotationKey.NE or NotationKey.C;

    private sealed record Part(Figure Figure, string Heading, string Unit);
}
