using System.IO.Compression;
using Inventory.Formats.Annexes;
using Inventory.Tables.Files;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Tests.Support;

namespace Inventory.Tests.Formats.Annexes;

public sealed class CategoryWorkbookTests
{
    private static readonly CompiledInventory Compiled = new Project
    {
        Production =
        [
            Engine.Made(2019, 0),
            Engine.Made(2020, 100),
            Engine.Made(2030, 120, "primary") with
            {
                Scenario = Scenario.WM,
            },
            Engine.Made(2030, 120, "primary", "double-contact-acid-plant") with
            {
                Scenario = Scenario.WAM,
            },
        ],
        Settings = new() { Country = "RO", Date = new DateOnly(2027, 2, 15) },
    }.Compile();

    [Fact]
    public Task Annex_I_has_a_sheet_a_year() =>
        Verify(new OpenedWorkbook(CategoryWorkbook.AnnexI(Compiled)).AssertValid().ToText());

    [Fact]
    public Task Annex_IV_has_the_base_year_and_each_scenario() =>
        Verify(new OpenedWorkbook(CategoryWorkbook.AnnexIV(Compiled)).AssertValid().ToText());

    [Fact]
    public void Annex_I_reads_back_to_the_same_cells()
    {
        using var folder = new TempFolder().With("annex-i.xlsx", CategoryWorkbook.AnnexI(Compiled));

        var submission = AnnexIReader.Read(InputFile.At(folder["annex-i.xlsx"])).AsT0;

        Assert.Empty(submission.Findings);
        Assert.Equal(
            [(2019, "2C7a", "NO"), (2020, "2C7a", "100000 t")],
            submission.Rows.Select(row => (row.Year, row.Nfr, row.Activity?.Value.ToString()))
        );
        Assert.Equal(
            Compiled.Cells.Select(cell => cell.Value.Value.ToString()),
            submission.Rows.SelectMany(row => Pollutant.All.Select(its => row.Emissions[its]?.Value.ToString()))
        );
    }

    [Fact]
    public void A_users_text_stays_text()
    {
        var inventory = (Filled.Copper with { Settings = new() { Version = "=SUM(1) <b>&\u0007" } }).Compile();

        var cell = new OpenedWorkbook(CategoryWorkbook.AnnexI(inventory)).AssertValid().Cells["2020!B7"];

        Assert.Equal(("=SUM(1) <b>& ", null), (cell.Value, cell.Formula));
    }

    [Fact]
    public async Task The_bytes_are_the_same_on_every_machine()
    {
        var content = CategoryWorkbook.AnnexI(Compiled);

        using var zip = new ZipArchive(new MemoryStream(content));
        Assert.All(zip.Entries, entry =>
            Assert.Equal((new DateTime(1980, 1, 1), 0), (entry.LastWriteTime.DateTime, entry.ExternalAttributes))
        );
        await Verify(Convert.ToHexString(System.Security.Cryptography.SHA256.HashData(content)));
    }

    [ReferenceFact]
    public void Labels_headings_and_units_stand_where_the_official_template_has_them()
    {
        var (ours, official) = (
            new OpenedWorkbook(CategoryWorkbook.AnnexIV(Compiled)),
            new OpenedWorkbook(ReferenceData.File("annex-iv-template.xlsx"))
        );

        string[] cells =
        [
            .. "A2 A4 A5 A6 B6 A7 A78 B78 C78 AL78".Split(' '),
            .. Area.Parse("A12:AL13").Value.Cells.Select(at => at.ToString()),
        ];
        Assert.Equal(cells.Select(at => official[$"2030_WM!{at}"]), cells.Select(at => ours[$"2030_WM!{at}"]));
    }

    [ProgramFact(LibreOffice.Program)]
    public void LibreOffice_opens_them() =>
        LibreOffice.AssertAgrees(CategoryWorkbook.AnnexI(Compiled), CategoryWorkbook.AnnexIV(Compiled));
}
