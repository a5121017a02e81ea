using Inventory.Formats.Annexes.Layout;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Text;

namespace Inventory.Formats.Annexes.Filling;

/// <summary>Checks that a workbook is for the same country as the project that fills it.</summary>
internal sealed class WorkbookCountry(CompiledInventory inventory, FillLog log)
{
    private string Ours => inventory.Country;

    private string SettingsFile => inventory.Settings.Source.Name;

    public void Check(List<SheetLayout> layouts)
    {
        if (layouts.TrueForAll(layout => layout.Header.Country is null))
        {
            log.Raise(
                FindingKind.WorkbookCountry,
                Severity.Note,
                "the workbook names no country",
                $"{log.File} names no country. Write its code beside 'COUNTRY:' on each sheet before you hand it in."
            );
            return;
        }

        foreach (var layout in layouts.DistinctBy(layout => layout.Header.Country))
        {
            if (layout.Header is { Country: { } theirs, CountryAt: { } at } && !Countries.AreSame(theirs, Ours))
            {
                ReportOtherCountry(layout, theirs, at);
            }
        }
    }

    private void ReportOtherCountry(SheetLayout layout, string theirs, Address at)
    {
        if (Countries.IsUnnamed(Ours))
        {
            log.Raise(
                FindingKind.WorkbookCountry,
                Severity.Warning,
                "the project names no country",
                $"{log.File} is for {Prose.Quote(theirs)}, and the project names no country, "
                    + $"so nothing shows that they belong together. Set country in {SettingsFile}."
            );
            return;
        }

        if (Countries.IsRegionOf(theirs, Ours))
        {
            log.Raise(
                FindingKind.WorkbookCountry,
                Severity.Note,
                "a region's workbook",
                $"{log.File} is for {Prose.Quote(theirs)}, which is taken for a region of {Ours}. "
                    + "It gets all of the project's emissions."
            );
            return;
        }

        log.Errors.Add(
            layout.Error(
                log.File,
                at,
                $"The workbook is for the country {Prose.Quote(theirs)}, and the project for {Prose.Quote(Ours)}. "
                    + $"Give this country's workbook, or correct country in {SettingsFile}."
            )
        );
    }
}
