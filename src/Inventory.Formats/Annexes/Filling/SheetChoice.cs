using Inventory.Formats.Annexes.Layout;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Text;

namespace Inventory.Formats.Annexes.Filling;

/// <summary>A sheet that is to be filled, with the category's row and the year whose figures it gets.</summary>
internal sealed record ChosenSheet(SheetLayout Layout, NfrRow Row, CompiledYear Year);

/// <summary>
/// Settles which of a workbook's sheets takes which year, and reports the years and sheets left over.
/// </summary>
internal sealed class SheetChoice(
    List<SheetLayout> layouts,
    CompiledInventory inventory,
    WorkbookEdits edits,
    FillLog log
)
{
    /// <summary>Whether the workbook is Annex IV. A workbook with any sheet of Annex I gets no projections.</summary>
    public bool IsProjection { get; } = layouts.TrueForAll(layout => layout.Header.IsProjection);

    private string Annex => IsProjection ? "Annex IV" : "Annex I";

    public List<ChosenSheet> Choose()
    {
        var ofAnnex = layouts.FindAll(layout => layout.Header.IsProjection == IsProjection);
        var sheetsOfYear = ofAnnex
            .Where(layout => layout.Header.IsHistorical || layout.Header.Scenario is not null)
            .ToLookup(layout => (layout.Header.Year, layout.Header.Scenario));
        var chosen = new List<ChosenSheet>();
        var missing = new List<CompiledYear>();
        var years = IsProjection ? inventory.Years.Concat(inventory.Projections) : inventory.Years;
        foreach (var year in years)
        {
            var candidates = sheetsOfYear[(year.Year, year.Scenario)].ToList();
            if (candidates.Count == 0)
            {
                missing.Add(year);
            }
            else if (OnlyOneOf(candidates) is { } layout && OwnRowOn(layout) is { } row)
            {
                chosen.Add(new ChosenSheet(layout, row, year));
            }
        }

        var ofOtherYears = sheetsOfYear
            .Where(sheets => !chosen.Exists(sheet => sheets.Contains(sheet.Layout)))
            .SelectMany(sheets => sheets);
        var ofOtherScenarios = ofAnnex.Except(sheetsOfYear.SelectMany(sheets => sheets));
        ReportMissing(missing);
        ReportUnfilled([.. ofOtherYears, .. ofOtherScenarios]);
        return chosen;
    }

    /// <summary>
    /// The one sheet for a year, or null after an error. A blank one counts only if none has figures.
    /// </summary>
    private SheetLayout? OnlyOneOf(List<SheetLayout> candidates)
    {
        var withFigures = candidates.FindAll(layout => !layout.IsBlank);
        var sheets = withFigures.Count > 0 ? withFigures : candidates;
        var first = sheets[0];
        if (sheets.Count == 1)
        {
            CheckName(first);
            return first;
        }

        var scenario = first.Header.Scenario is null ? "" : $" {first.Header.Scenario}";
        log.Errors.Add(
            sheets[1]
                .YearError(
                    log.File,
                    $"This sheet and sheet {Prose.Quote(first.Sheet.Name)} are both for {first.Header.Year}{scenario}. "
                        + "Correct the year, or remove one sheet (it may be hidden)."
                )
        );
        return null;
    }

    private void CheckName(SheetLayout layout)
    {
        if (layout.Header.YearMismatch(log.File) is { } mismatch)
        {
            log.Findings.Add(mismatch);
        }

        if (layout.Header is { Scenario: { } named, TitledScenario: { } titled } && named != titled)
        {
            log.Warn(
                FindingKind.SheetYear,
                layout,
                null,
                "a sheet's name is not its scenario",
                $"has the title of {titled}, and is taken for {named} by its name. Correct the title or the name."
            );
        }
    }

    /// <summary>The sheet's row of the category, or null after errors.</summary>
    private NfrRow? OwnRowOn(SheetLayout layout)
    {
        MissingRow.Add(layout, inventory.Category, edits);
        var rows = layout.Rows.FindAll(row => row.Is(inventory.Nfr));
        List<InputError> faults = [.. layout.Faults(log.File), .. FaultsOfOwnRow(layout, rows)];
        log.Errors.AddRange(faults);
        return faults.Count == 0 ? rows[0] : null;
    }

    private IEnumerable<InputError> FaultsOfOwnRow(SheetLayout layout, List<NfrRow> rows)
    {
        if (rows.Count == 0)
        {
            yield return layout.Error(
                log.File,
                layout.Rows[0].At,
                $"No row has the code {inventory.Nfr}. Use a workbook of NFR 2014 or 2019."
            );
        }

        foreach (var repeat in rows.Skip(1))
        {
            yield return layout.RepeatedCode(log.File, repeat, rows[0].Row);
        }

        foreach (var array in layout.Sheet.Arrays.Where(array => array.Size > 1 && Overlaps(array, layout, rows)))
        {
            yield return layout.Error(
                log.File,
                array.First,
                $"An array formula covers the row of {inventory.Nfr}, and a part of one cannot be changed. "
                    + "Paste its values in its place."
            );
        }
    }

    /// <summary>Whether a range has a cell of these rows in a column that is filled.</summary>
    private static bool Overlaps(Area area, SheetLayout layout, List<NfrRow> rows)
    {
        var firstColumn = layout.Columns[0].Column;
        var lastColumn = layout.ActivityUnitColumn ?? layout.Columns[^1].Column;
        var sharesARow = rows.Exists(row => row.Row >= area.First.Row && row.Row <= area.Last.Row);
        return sharesARow && area.Last.Column >= firstColumn && area.First.Column <= lastColumn;
    }

    private void ReportMissing(List<CompiledYear> missing)
    {
        // Annex IV has a sheet for one historical year only, so the other historical years are not missed there.
        var missed = missing.Where(year => !IsProjection || year.Scenario is not null);
        foreach (var years in missed.GroupBy(year => year.Scenario))
        {
            log.Raise(
                FindingKind.MissingSheet,
                Severity.Warning,
                $"years without a sheet in {Annex}{(IsProjection ? $", {years.Key}" : "")}",
                $"{log.File} has no sheet for "
                    + $"{Prose.Ranges(years.Select(year => year.Year))}{(IsProjection ? $" {years.Key}" : "")}, "
                    + "so those figures are not entered. "
                    + "Copy a sheet in the workbook, write the year beside 'YEAR:', and fill it again."
            );
        }

        if (IsProjection && inventory.Projections.Count == 0)
        {
            log.Raise(
                FindingKind.MissingSheet,
                Severity.Warning,
                "no projections",
                $"{log.File} is Annex IV, and the project has no projections. "
                    + "Give production rows with a scenario, WM or WAM."
            );
        }
    }

    private void ReportUnfilled(List<SheetLayout> rest)
    {
        var kept = rest.FindAll(layout => layout.Header.Year is not null || !layout.IsBlank);
        if (kept.Count > 0)
        {
            log.Raise(
                FindingKind.UnfilledSheet,
                Severity.Note,
                $"sheets of {Annex} left as they were",
                $"The project has no figures for these sheets of {log.File}, which stay as they were: "
                    + $"{SheetNames.List(kept.Select(layout => layout.Sheet.Name))}."
            );
        }

        var baseYear = rest.Find(layout => layout.Header is { IsHistorical: true, Year: null });
        if (IsProjection && baseYear is not null)
        {
            log.Raise(
                FindingKind.UnfilledSheet,
                Severity.Note,
                "no base year",
                $"Sheet {Prose.Quote(baseYear.Sheet.Name)} of {log.File} names no year. "
                    + "Write the base year beside 'YEAR:' to have it filled too."
            );
        }
    }
}
