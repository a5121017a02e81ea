using Inventory.Formats.Annexes;
using Inventory.Formats.Annexes.Filling;
using Inventory.Formats.Output;
using Inventory.Spatial;
using Inventory.Tables.Workbooks.Sheets;
using OneOf;

namespace Inventory.Workflow;

/// <summary>Gives the annexes' content as the rows that a program sees.</summary>
internal static class AnnexRowLists
{
    public static List<GridRow> Grid(Placement placement)
    {
        if (placement.AnnexV is not { } annex)
        {
            return [];
        }

        return [.. annex.Rows.Select(row => new GridRow(annex.Year, row.Cell.Centre, row.Pollutant, row.Emission))];
    }

    public static List<PointSourceRow> LargeSources(Placement placement)
    {
        if (placement.AnnexVI is not { } annex)
        {
            return [];
        }

        return
        [
            .. annex.Rows.Select(row => new PointSourceRow(
                annex.Year,
                row.Name,
                row.Facilities,
                row.HeightClass,
                row.Location,
                PointSources.Pollutants.Zip(row.Emissions).ToDictionary()
            )),
        ];
    }

    public static IEnumerable<WorkbookChange> Changes(FilledWorkbook workbook) =>
        workbook.Changes.Select(change => new WorkbookChange(
            OutputNames.Workbook(workbook.IsProjection),
            change.Sheet,
            change.At.ToString(),
            change.Nfr,
            change.Item,
            ContentOf(change.Old),
            ContentOf(change.New),
            HadFormula: change.Kind is ChangeKind.FormulaResult or ChangeKind.FormulaReplaced,
            HasFormula: change.Kind is ChangeKind.FormulaResult
        ));

    private static OneOf<double, string>? ContentOf(CellValue value) =>
        value.Kind switch
        {
            CellKind.Blank or CellKind.Unknown => default(OneOf<double, string>?),
            CellKind.Number => value.Number,
            _ => value.ToString(),
        };
}
