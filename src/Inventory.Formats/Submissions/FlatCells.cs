using Inventory.Submissions;
using Inventory.Tables;
using OneOf;

namespace Inventory.Formats.Submissions;

/// <summary>Gathers the lines of a flat file, in any order, into the rows of Annex I.</summary>
internal sealed class FlatCells
{
    // A row has a line for each pollutant, in the order of Annex I, and then one for its activity.
    private static readonly int ActivityIndex = Pollutant.All.Count;

    private readonly Dictionary<(int Year, Sector Sector), Line?[]> rows = [];

    /// <summary>
    /// Adds a pollutant's line, or without a pollutant the activity. A repeat counts once if it agrees.
    /// </summary>
    public void Add(Table table, int year, Sector sector, Pollutant? pollutant, Line line)
    {
        if (!rows.TryGetValue((year, sector), out var row))
        {
            row = new Line?[ActivityIndex + 1];
            rows[(year, sector)] = row;
        }

        var index = pollutant?.Order ?? ActivityIndex;
        var earlier = row[index];
        if (earlier is { Value: { } first } && line.Value is { } second && !Agree(first, second))
        {
            table.Error(
                FlatColumns.Value,
                $"This row and row {earlier.Row} both give {pollutant?.Id ?? FlatSubmission.Activity} of "
                    + $"{sector.Code} in {year}, and differ. Keep the rows of one submission."
            );
        }
        else if (earlier is not null)
        {
            table.Skip("that repeat another");
        }

        if (earlier?.Value is null)
        {
            row[index] = line;
        }
    }

    /// <summary>The rows by year and code.</summary>
    public List<SubmissionRow> Rows() =>
        [
            .. rows.OrderBy(row => row.Key.Year)
                .ThenBy(row => row.Key.Sector.Code, StringComparer.Ordinal)
                .Select(row => ToRow(row.Key.Year, row.Key.Sector, row.Value)),
        ];

    private static SubmissionRow ToRow(int year, Sector sector, Line?[] lines)
    {
        var emissions = new Dictionary<Pollutant, OneOf<Mass, NotationKey>?>();
        var tiers = new Dictionary<Pollutant, Tier?>();
        foreach (var pollutant in Pollutant.All)
        {
            if (lines[pollutant.Order] is { } line)
            {
                emissions[pollutant] = line.Value;
                tiers[pollutant] = line.Tier;
            }
        }

        return new SubmissionRow(year, sector.Code, emissions)
        {
            Kind = sector.Kind,
            Activity = lines[ActivityIndex]?.Value,
            Tiers = tiers,
        };
    }

    private static bool Agree(OneOf<Mass, NotationKey> a, OneOf<Mass, NotationKey> b) =>
        a.Value is Mass first && b.Value is Mass second ? Tolerance.Same(first.Grams, second.Grams) : a.Equals(b);

    /// <summary>One line of the file. Without a value it is a blank cell.</summary>
    internal sealed record Line(OneOf<Mass, NotationKey>? Value, Tier? Tier, int Row);
}
