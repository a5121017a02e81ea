using Inventory.Formats.Annexes;
using Inventory.Spatial;
using Inventory.Tables.Files;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Tests.Support;
using static Inventory.Tests.Support.Engine;

namespace Inventory.Tests.Formats.Annexes;

public sealed class SpatialAnnexTests
{
    private static readonly CompiledInventory Compiled = new Project
    {
        Production = [Made(2020, 100, "secondary")],
        Facilities =
        [
            Listed("=north", 2020, 50, "secondary") with
            {
                Name = "Nørre Verk",
                Location = new(-0.5, 60.12345),
                StackHeight = Height.FromMetres(45),
            },
            Listed("south", 2020, 1, "secondary") with
            {
                Location = new(1, 59),
            },
        ],
        Releases = [Released("=north", 2020, Pollutant.Pb, 0.5), Released("=north", 2020, Pollutant.NOx, 120)],
    }.Compile();

    [Fact]
    public Task Annex_V_has_a_row_for_each_cell_and_pollutant() =>
        Verify(
            SpatialAnnexes.AnnexV("XX", 2020, new Gridding(Compiled.Years[0], [new(new(1, 59), 1)]).Emissions).ToCsv(),
            "csv"
        );

    [Fact]
    public Task Annex_VI_lists_the_large_plant() =>
        Verify(new OpenedWorkbook(AnnexVI(Compiled)).AssertValid().ToText());

    [ProgramFact(LibreOffice.Program)]
    public void LibreOffice_opens_Annex_VI() => LibreOffice.AssertAgrees(AnnexVI(Compiled));

    [ReferenceFact]
    public void Annex_VI_has_the_templates_headings_and_units()
    {
        var (ours, official) = (
            new OpenedWorkbook(AnnexVI(Compiled)),
            new OpenedWorkbook(ReferenceData.File("annex-vi-template.xlsx"))
        );

        string[] cells =
        [
            "A2",
            "A4",
            "A5",
            "A6",
            "A7",
            .. Area.Parse("A23:U24").Value.Cells.Select(at => at.ToString()),
        ];
        Assert.Equal(
            cells.Select(at => (string)official[$"NFR-14!{at}"]),
            cells.Select(at => (string)ours[$"NFR-14!{at}"]),
            StringComparer.OrdinalIgnoreCase
        );
        Assert.Equal("Pb", official["NFR-14!N23"]);
    }

    [ReferenceFact]
    public void The_German_copper_plants_reports_give_their_rows_under_names_that_differ()
    {
        var german = AnnexSheets
            .Of(InputFile.At(ReferenceData.File("annex-vi-germany.xls")))
            .Single(sheet => sheet.Name == "NFR-14");
        int[] rows = [.. Enumerable.Range(25, german.End.Row).Where(row => german[row, 1].Text == "Aurubis AG")];
        var figures = rows.SelectMany(row =>
                PointSources.Pollutants.Select(
                    (pollutant, i) => (Row: row, Column: 7 + i, Pollutant: pollutant, Cell: german[row, 7 + i])
                )
            )
            .Where(figure => figure.Cell.Kind == CellKind.Number)
            .ToList();
        Assert.Equal([239, 240], rows);
        Assert.Equal((13, 1.87, 0.909), (figures.Count, german[239, 9].Number, german[240, 14].Number));

        // The file has no production and only the height class, so both are made up.
        var ours = new OpenedWorkbook(
            AnnexVI(
                new Project
                {
                    Production = [Made(2015, 2)],
                    Facilities =
                    [
                        .. rows.Select(row =>
                            Listed(german[row, 3].Text, 2015, 1) with
                            {
                                Name = german[row, 1].Text,
                                Location = new(german[row, 5].Number, german[row, 6].Number),
                                StackHeight = Height.FromMetres(110),
                            }
                        ),
                    ],
                    Releases =
                    [
                        .. figures.Select(its => new ReleaseRecord(
                            german[its.Row, 3].Text,
                            2015,
                            its.Pollutant,
                            Mass.From(its.Cell.Number, its.Pollutant.Unit)
                        )),
                    ],
                }.Compile()
            )
        );

        Assert.All(figures, its =>
            Close(its.Cell.Number, ours.Number($"NFR-14!{new Address(its.Row - 214, its.Column)}"))
        );
        Assert.Equal(
            ["Aurubis AG, 06 02 B2C100A009", "B_Industry", "06-02-B2C100A009", german[239, 4].Number, 10.035, 53.518],
            "ABCDEF".Select(column => ours[$"NFR-14!{column}25"])
        );
        Assert.Equal("Aurubis AG, 06 05 900 0877505", ours["NFR-14!A26"]);
    }

    private static byte[] AnnexVI(CompiledInventory inventory) =>
        SpatialAnnexes.AnnexVI(
            inventory.Settings,
            inventory.Category,
            inventory.Years[0].Year,
            new PointSources(inventory.Years[0]).Rows
        );
}
