using Inventory.Formats.Output;
using Inventory.Formats.Submissions;
using Inventory.Submissions;
using OneOf;

namespace Inventory.Formats.Results;

/// <summary>A submission in the columns of a compiled inventory.</summary>
internal static class SubmissionTables
{
    /// <summary>
    /// Each cell that the file covers, in Annex I's order and units, and then the activity. A blank cell has neither a
    /// value nor a key.
    /// </summary>
    public static OutputTable Cells(Submission submission) =>
        new(
            EmissionTables.Columns,
            submission.Rows.SelectMany(row =>
                CellsOf(row)
                    .Select(cell =>
                        EmissionTables.Row(
                            submission.Country,
                            row.Nfr,
                            row.Year,
                            cell.Name,
                            cell.Value,
                            cell.Unit,
                            cell.Tier
                        )
                    )
            )
        );

    private static IEnumerable<(string Name, OneOf<Mass, NotationKey>? Value, Unit Unit, Tier? Tier)> CellsOf(
        SubmissionRow row
    )
    {
        foreach (var pollutant in Pollutant.All.Where(row.Emissions.ContainsKey))
        {
            yield return (
                pollutant.Id,
                row.Emissions[pollutant],
                pollutant.Unit,
                row.Tiers?.GetValueOrDefault(pollutant)
            );
        }

        if (row.Activity is not null)
        {
            yield return (FlatSubmission.Activity, row.Activity, Unit.Kilotonne, null);
        }
    }
}
