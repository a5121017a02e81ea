using Inventory.Formats.Annexes.Layout;
using Inventory.Tables.Workbooks.Formulas;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Text;

namespace Inventory.Formats.Annexes.Filling;

/// <summary>Enters one year's copper row, with its activity, date and version, on a sheet.</summary>
internal sealed class SheetFiller(SheetLayout layout, NfrRow copper, WorkbookEdits edits, FillLog log)
{
    public void Fill(CompiledYear year, ProjectSettings settings)
    {
        var totals = new Totals(layout, copper, edits, log);
        foreach (var column in layout.Columns)
        {
            var place = At(column.Column);
            var (old, value) = (edits.Old(place), Template.ValueOf(year[column.Pollutant].Value, column.Unit!));
            if (edits.Set(place, value))
            {
                totals.Follow(column, Entry.Of(old), Entry.Of(value));
            }
        }

        foreach (
            var cell in year.Cells.Where(cell =>
                cell.Value.IsT0 && !layout.Columns.Exists(column => column.Pollutant == cell.Pollutant)
            )
        )
        {
            log.Warn(
                FindingKind.MissingColumn,
                layout,
                cell.Pollutant,
                "no column for a pollutant",
                $"has no column for {cell.Pollutant}, so its figure is not entered. "
                    + "Add the column, or correct its heading."
            );
        }

        FillActivity(year);
        FillHeader(layout.Header.VersionAt, settings.Version);
        var isDated =
            layout.Header.DateAt is { } at && layout.Sheet[at] == settings.Date?.ToDateTime(default).ToOADate();
        FillHeader(layout.Header.DateAt, isDated ? null : Template.DateText(settings));
    }

    private Place At(int column) => new(layout.Sheet, new Address(copper.Row, column));

    // The country's own description stays where it names a unit of mass, and the figure is given in that unit.
    private void FillActivity(CompiledYear year)
    {
        if (layout is not { ActivityColumn: { } figure, ActivityUnitColumn: { } description })
        {
            log.Warn(
                FindingKind.MissingColumn,
                layout,
                null,
                "no column for activity",
                "lacks the columns 'Other activity (specified)' and 'Other Activity Units', "
                    + "so production is not entered. Add them."
            );
            return;
        }

        if (year.Production.Value is NotationKey.C)
        {
            WarnOfTraces(At(figure).At);
        }

        var unit = Headings.ActivityUnit(edits.Old(At(description)).ToString());
        edits.Set(At(figure), Template.ValueOf(year.Production, unit ?? Unit.Kilotonne));
        if (unit is null && year.Production.IsT0)
        {
            edits.Set(At(description), Template.ActivityDescription);
        }
    }

    // The figure that C replaces may live on in the copy: fuel combustion in 1.A.2.b often has the same activity.
    private void WarnOfTraces(Address at)
    {
        var sheet = layout.Sheet;
        if (Entry.Of(sheet[at]).Number is not (> 0 and var old))
        {
            return;
        }

        if (sheet[at].Kind == CellKind.Text)
        {
            log.Warn(
                FindingKind.ConfidentialRevealed,
                layout,
                null,
                "old production typed as text",
                "has copper's activity typed as text, which stays among the copy's stored texts although the "
                    + "cell shows C. "
                    + "Open the copy in a spreadsheet program and save it before you publish it."
            );
        }

        if (
            sheet
                .Where(cell => Entry.Of(cell).Number is { } number && Tolerance.Same(number, old))
                .Where(other => other != at && !sheet.IsCalculated(other))
                .ToList()
            is [_, ..] twins
        )
        {
            log.Warn(
                FindingKind.ConfidentialRevealed,
                layout,
                null,
                "another cell has the withheld figure",
                "has the figure that C replaces in "
                    + $"{Prose.List(twins.Select(other => other.ToString()), most: 5)} as well. "
                    + "Withhold it there before you publish the copy."
            );
        }
    }

    private void FillHeader(Address? at, string? text)
    {
        if (at is { } cell && text is not null)
        {
            edits.Set(new Place(layout.Sheet, cell), text);
        }
    }
}
