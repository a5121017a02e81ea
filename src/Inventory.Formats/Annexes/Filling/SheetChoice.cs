using Inventory.Formats.Annexes.Layout;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Text;

namespace Inventory.Formats.Annexes.Filling;

/// <summary>Settles whether a workbook is this country's, and which of its sheets takes which year.</summary>
internal sealed class SheetChoice(List<SheetLayout> layouts, CompiledInventory inventory, FillLog log)
{
    /// <summary>Whether the workbook is Annex IV. Projections stay out of one that has sheets of Annex I.</summary>
    public bool IsProjection { get; } = layouts.TrueForAll(layout => layout.Header.IsProjection);

    private string Annex => IsProjection ? "Annex IV" : "Annex I";

    public List<(SheetLayout Layout, NfrRow Copper, CompiledYear Year)> Choose()
    {
        CheckCountry();
        var ofAnnex = layouts.FindAll(layout => layout.Header.IsProjection == IsProjection);
        var sheets = ofAnnex
            .Where(layout => layout.Header.IsHistorical || layout.Header.Scenario is not null)
            .ToLookup(layout => (layout.Header.Year, layout.Header.Scenario));
        var chosen = new List<(SheetLayout, NfrRow, CompiledYear)>();
        var missing = new List<CompiledYear>();
        foreach (var year in IsProjection ? [.. inventory.Years, .. inventory.Projections] : inventory.Years)
        {
            if (!sheets.Contains((year.Year, year.Scenario)))
            {
                missing.Add(year);
            }
            else if (Among([.. sheets[(year.Year, year.Scenario)]]) is { } layout && CopperOn(layout) is { } copper)
            {
                chosen.Add((layout, copper, year));
            }
        }

        ReportMissing(missing);
        ReportUnfilled([
            .. sheets.Where(same => !chosen.Exists(its => same.Contains(its.Item1))).SelectMany(same => same),
            .. ofAnnex.Except(sheets.SelectMany(same => same)),
        ]);
        return chosen;
    }

    private void CheckCountry()
    {
        var ours = inventory.Country;
        List<SheetLayout> named =
        [
            .. layouts.Where(layout => layout.Header.Country is not null).DistinctBy(layout => layout.Header.Country),
        ];
        foreach (var layout in named.Where(layout => !Countries.AreSame(layout.Header.Country!, ours)))
        {
            var theirs = layout.Header.Country!;
            if (ours == "XX")
            {
                log.Raise(
                    FindingKind.WorkbookCountry,
                    Severity.Warning,
                    "the project names no country",
                    $"{log.File} is for {Prose.Quote(theirs)}, and the project names no country, "
                        + "so nothing shows that they belong together. "
                        + $"Set country in {inventory.Settings.Source.Name}."
                );
            }
            else if (Countries.IsRegionOf(theirs, ours))
            {
                log.Raise(
                    FindingKind.WorkbookCountry,
                    Severity.Note,
                    "a region's workbook",
                    $"{log.File} is for {Prose.Quote(theirs)}, which is taken for a region of {ours}. "
                        + "It gets all of the project's emissions."
                );
            }
            else
            {
                log.Errors.Add(
                    layout.Error(
                        log.File,
                        layout.Header.CountryAt!.Value,
                        $"The workbook is for the country {Prose.Quote(theirs)}, "
                            + $"and the project for {Prose.Quote(ours)}. "
                            + "Give this country's workbook, or correct country in "
                            + $"{inventory.Settings.Source.Name}."
                    )
                );
            }
        }

        if (named.Count == 0)
        {
            log.Raise(
                FindingKind.WorkbookCountry,
                Severity.Note,
                "the workbook names no country",
                $"{log.File} names no country. Write its code beside 'COUNTRY:' on each sheet before you hand it in."
            );
        }
    }

    // A blank template that bears the year gives way to the sheet with the figures.
    private SheetLayout? Among(List<SheetLayout> same)
    {
        same = same.Exists(layout => !layout.IsBlank) ? same.FindAll(layout => !layout.IsBlank) : same;
        if (same is [var first, var second, ..])
        {
            log.Errors.Add(
                second.Error(
                    log.File,
                    second.Header.YearAt ?? new Address(1, 1),
                    $"This sheet and sheet {Prose.Quote(first.Sheet.Name)} are both for "
                        + $"{first.Header.Year}{(first.Header.Scenario is { } scenario ? $" {scenario}" : "")}. "
                        + "Correct the year, or remove one sheet (it may be hidden)."
                )
            );
            return null;
        }

        var header = same[0].Header;
        log.Findings.AddRange(new[] { header.YearMismatch(log.File) }.OfType<Finding>());
        if (header is { Scenario: { } named, TitledScenario: { } titled } && named != titled)
        {
            log.Warn(
                FindingKind.SheetYear,
                same[0],
                null,
                "a sheet's name is not its scenario",
                $"has the title of {titled}, and is taken for {named} by its name. Correct the title or the name."
            );
        }

        return same[0];
    }

    private NfrRow? CopperOn(SheetLayout layout)
    {
        var rows = layout.Rows.FindAll(row => row.Is(inventory.Nfr));
        List<InputError> faults =
        [
            .. layout.Faults(log.File),
            .. rows.Count > 0
                ? []
                : new[]
                {
                    layout.Error(
                        log.File,
                        layout.Rows[0].At,
                        $"No row has the code {inventory.Nfr}. Use a workbook of NFR 2014 or 2019."
                    ),
                },
            .. rows.Skip(1)
                .Select(row =>
                    layout.Error(
                        log.File,
                        row.At,
                        $"{row.Code} stands both here and in row {rows[0].Row}. Keep one row for each code."
                    )
                ),
            .. layout
                .Sheet.Arrays.Where(array =>
                    array.Size > 1
                    && rows.Exists(row => row.Row >= array.First.Row && row.Row <= array.Last.Row)
                    && array.Last.Column >= layout.Columns[0].Column
                    && array.First.Column <= (layout.ActivityUnitColumn ?? layout.Columns[^1].Column)
                )
                .Select(array =>
                    layout.Error(
                        log.File,
                        array.First,
                        "An array formula covers the copper row, and a part of one cannot be changed. "
                            + "Paste its values in its place."
                    )
                ),
        ];
        log.Errors.AddRange(faults);
        return faults.Count == 0 ? rows[0] : null;
    }

    private void ReportMissing(List<CompiledYear> missing)
    {
        foreach (
            var years in missing
                .Where(year => !IsProjection || year.Scenario is not null)
                .GroupBy(year => year.Scenario)
        )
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
        if (rest.FindAll(layout => layout.Header.Year is not null || !layout.IsBlank) is [_, ..] kept)
        {
            log.Raise(
                FindingKind.UnfilledSheet,
                Severity.Note,
                $"sheets of {Annex} left as they were",
                $"The project has no figures for these sheets of {log.File}, which stay as they were: "
                    + $"{SheetNames.List(kept.Select(layout => layout.Sheet.Name))}."
            );
        }

        if (IsProjection && rest.Find(layout => layout.Header is { IsHistorical: true, Year: null }) is { } baseYear)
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
