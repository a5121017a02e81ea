using Inventory.Formats.Output;
using Inventory.Formats.Submissions;
using Inventory.Submissions;

namespace Inventory.Formats.Results;

/// <summary>A submission in the columns of a compiled inventory.</summary>
internal static class SubmissionTables
{
    /// <summary>
    /// Each cell that the file covers, in Annex I's order and units, and then the activity. A blank cell has neither a
    /// value nor a key.
    /// </summary>
    public static OutputTable Cells(Submission submission) =>
        new(EmissionTables.Columns, submission.Rows.SelectMany(row => CellsOf(row, submission.Country)));

    private static IEnumerable<Field[]> CellsOf(SubmissionRow row, string country)
    {
        Field[] place = [country, row.Nfr, row.Year];
        foreach (var pollutant in Pollutant.All.Where(row.Emissions.ContainsKey))
        {
            var tier = row.Tiers?.GetValueOrDefault(pollutant);
            yield return
            [
                .. place,
                .. EmissionTables.Figure(pollutant.Id, row.Emissions[pollutant], pollutant.Unit, tier),
            ];
        }

        if (row.Activity is not null)
        {
            yield return
            [
                .. place,
                .. EmissionTables.Figure(FlatSubmission.Activity, row.Activity, Unit.Kilotonne, tier: null),
            ];
        }
    }
}
