using Inventory.Formats.Output;
using Inventory.Formats.Submissions;
using Inventory.Submissions;
using OneOf;

namespace Inventory.Formats.Results;

/// <summary>A submission in the columns of a compiled inventory.</summary>
internal static class SubmissionTables
{
    /// <summary>Each cell that the file covers, in Annex I's order and units, and then the activity. A blank cell has neither a value nor a key.</summary>
    public static OutputTable Cells(Submission submission) => new(
        ["country", "nfr", "year", "pollutant", "value", "notation", "unit", "tier"],
        submission.Rows.SelectMany(row => CellsOf(row).Select(cell => new Field[]
        {
            submission.Country, row.Nfr, row.Year, cell.Name, cell.Value is { IsT0: true } mass ? mass.AsT0.In(cell.Unit) : Field.Empty,
            cell.Value is { IsT1: true } key ? key.AsT1.ToString() : null, cell.Unit.Symbol, (int?)cell.Tier,
        })));

    private static IEnumerable<(string Name, OneOf<Mass, NotationKey>? Value, Unit Unit, Tier? Tier)> CellsOf(SubmissionRow row)
    {
        foreach (var pollutant in Pollutant.All.Where(row.Emissions.ContainsKey))
        {
            yield return (pollutant.Id, row.Emissions[pollutant], pollutant.Unit, row.Tiers?.GetValueOrDefault(pollutant));
        }

        if (row.Activity is not null)
        {
            yield return (FlatSubmission.Activity, row.Activity, Unit.Kilotonne, null);
        }
    }
}
