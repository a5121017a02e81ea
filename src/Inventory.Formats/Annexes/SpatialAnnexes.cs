using Inventory.Formats.Output;
using Inventory.Spatial;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Tables.Workbooks.Writing;

namespace Inventory.Formats.Annexes;

/// <summary>Annex V, the grid, and Annex VI, the large point sources.</summary>
internal static class SpatialAnnexes
{
    private const int FirstNoteRow = 9;
    private const int HeadingRow = 23;

    private static string[] Notes(Category category) =>
        [
            "LPS: the site's name. It is unique, and has only A to Z, a to z, digits, commas, points and spaces.",
            "Height class of the stack: 1 from 0 m, 2 from 45 m, 3 from 100 m, 4 from 150 m and 5 from 200 m.",
            "Longitude and latitude: degrees in WGS 84, with three decimals.",
            "Emissions: what the whole site reports, with other metals and combustion, "
                + $"or else the estimate for its {category.Metal}.",
        ];

    public static OutputTable AnnexV(string country, int year, IEnumerable<GriddedEmission> emissions) =>
        new(
            ["country", "year", "gnfr", "longitude", "latitude", "pollutant", "value", "unit"],
            emissions.Select(gridded =>
                new Field[]
                {
                    country,
                    year,
                    Template.Gnfr,
                    gridded.Cell.Centre.Longitude,
                    gridded.Cell.Centre.Latitude,
                    gridded.Pollutant.Id,
                    gridded.Emission.In(gridded.Pollutant.Unit),
                    gridded.Pollutant.Unit.Symbol,
                }
            )
        );

    /// <summary>One sheet, with its headings and rows at the addresses of the NFR 2014-1 template.</summary>
    public static byte[] AnnexVI(
        ProjectSettings settings,
        Category category,
        int year,
        IReadOnlyList<PointSource> sources
    )
    {
        var sheet = new NewSheet("NFR-14")
        {
            Widths = [38, 12, 30, 12, 11, 11, .. PointSources.Pollutants.Select(_ => 13)],
        };
        Template.WriteHeader(
            sheet,
            "ANNEX VI: Large point sources (LPS) by aggregated gridding sector (GNFR)",
            "NFR 2014-1",
            settings,
            year
        );
        WriteNotes(sheet, Notes(category));
        WriteHeadings(sheet);
        foreach (var (index, source) in sources.Index())
        {
            Write(sheet, HeadingRow + 2 + index, CellsOf(source));
        }

        return NewWorkbook.Of([sheet]);
    }

    /// <summary>The template has more rows of notes than we have. The spare rows are hidden.</summary>
    private static void WriteNotes(NewSheet sheet, string[] notes)
    {
        foreach (var (index, note) in notes.Index())
        {
            sheet.Set(FirstNoteRow + index, 1, note, Style.Note);
        }

        for (var row = FirstNoteRow + notes.Length; row < HeadingRow - 1; row++)
        {
            sheet.Hide(row);
        }
    }

    private static void WriteHeadings(NewSheet sheet)
    {
        List<(string Heading, string? Unit)> columns =
        [
            ("LPS", null),
            ("GNFR", null),
            ("E-PRTR/ PRTR \nFacility ID", null),
            ("Height class (1-5)", null),
            ("Longitude", "deg"),
            ("Latitude", "deg"),
            .. PointSources.Pollutants.Select(pollutant =>
                (Template.HeadingInAnnexVI(pollutant), pollutant.Unit.Symbol)
            ),
        ];
        sheet.SetHeight(HeadingRow, 40);
        foreach (var (index, (heading, unit)) in columns.Index())
        {
            sheet.Set(HeadingRow, index + 1, heading, Style.Group);
            sheet.Set(HeadingRow + 1, index + 1, unit, Style.Heading);
        }
    }

    private static List<(CellValue Value, Style Style)> CellsOf(PointSource source) =>
        [
            (source.Name, Style.Text),
            (Template.Gnfr, Style.Text),
            (string.Join(", ", source.Facilities), Style.Text),
            (source.HeightClass ?? CellValue.Blank, Style.Figure),
            (source.Location?.Longitude ?? CellValue.Blank, Style.Degrees),
            (source.Location?.Latitude ?? CellValue.Blank, Style.Degrees),
            .. PointSources.Pollutants.Select(
                (pollutant, i) => (Template.ValueOf(source.Emissions[i], pollutant.Unit), Style.Figure)
            ),
        ];

    private static void Write(NewSheet sheet, int row, IEnumerable<(CellValue Value, Style Style)> cells)
    {
        foreach (var (index, (value, style)) in cells.Index())
        {
            sheet.Set(row, index + 1, value, style);
        }
    }
}
