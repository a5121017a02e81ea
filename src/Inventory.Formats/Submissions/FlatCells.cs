using Inventory.Submissions;
using Inventory.Tables;
using OneOf;

namespace Inventory.Formats.Submissions;

/// <summary>Gathers the lines of a flat file, in any order, into the rows of Annex I.</summary>
internal sealed class FlatCells
{
    // The last cell of a row is its activity.
    private readonly Dictionary<(int Year, string Code, RowKind Kind), Cell?[]> rows = [];

    /// <summary>
    /// Adds a pollutant's cell, or without a pollutant the activity. A repeat counts once if it agrees.
    /// </summary>
    public void Add(Table table, int year, (string Code, RowKind Kind) sector, Pollutant? pollutant, Cell cell)
    {
        if (!rows.TryGetValue((year, sector.Code, sector.Kind), out var row))
        {
            rows[(year, sector.Code, sector.Kind)] = row = new Cell?[Pollutant.All.Count + 1];
        }

        ref var known = ref row[pollutant?.Order ?? Pollutant.All.Count];
        if (known is { Value: { } first } && cell.Value is { } second && !Agree(first, second))
        {
            table.Error(
                FlatColumns.Value,
                $"This row and row {known.Row} both give {pollutant?.Id ?? FlatSubmission.Activity} of "
                    + $"{sector.Code} in {year}, and differ. Keep the rows of one submission."
            );
        }
        else if (known is not null)
        {
            table.Skip("that repeat another");
        }

        known = known?.Value is null ? cell : known;
    }

    /// <summary>The rows by year and code.</summary>
    public List<SubmissionRow> Rows() =>
        [
            .. rows.OrderBy(row => row.Key.Year)
                .ThenBy(row => row.Key.Code, StringComparer.Ordinal)
                .Select(row =>
                {
                    var given = Pollutant
                        .All.Where(pollutant => row.Value[pollutant.Order] is not null)
                        .ToDictionary(pollutant => pollutant, pollutant => row.Value[pollutant.Order]!);
                    return new SubmissionRow(
                        row.Key.Year,
                        row.Key.Code,
                        given.ToDictionary(cell => cell.Key, cell => cell.Value.Value)
                    )
                    {
                        Kind = row.Key.Kind,
                        Activity = row.Value[^1]?.Value,
                        Tiers = given.ToDictionary(cell => cell.Key, cell => cell.Value.Tier),
                    };
                }),
        ];

    private static bool Agree(OneOf<Mass, NotationKey> a, OneOf<Mass, NotationKey> b) =>
        a.IsT0 && b.IsT0 ? Tolerance.Same(a.AsT0.Grams, b.AsT0.Grams) : a.Equals(b);

    /// <summary>One line of the file. Without a value it is a blank cell.</summary>
    internal sealed record Cell(OneOf<Mass, NotationKey>? Value, Tier? Tier, int Row);
}
