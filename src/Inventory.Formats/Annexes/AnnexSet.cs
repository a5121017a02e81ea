using Inventory.Compilation;
using Inventory.Formats.Annexes.Filling;
using Inventory.Formats.Output;
using Inventory.Spatial;
using Inventory.Tables.Files;
using Inventory.Text;

namespace Inventory.Formats.Annexes;

/// <summary>
/// The annexes that an inventory has the data for. Making them raises findings, so it comes before anything is written.
/// </summary>
internal sealed class AnnexSet(CompiledInventory inventory, Diagnostics log)
{
    private readonly List<FilledWorkbook> filled = [];
    private readonly List<(string Name, Action<Stream> Write)> spatial = [];

    public IReadOnlyList<FilledWorkbook> Filled => filled;

    /// <summary>Each file's name, and what writes it.</summary>
    public IEnumerable<(string Name, Action<Stream> Write)> Files
    {
        get
        {
            if (WriterOfWorkbook(isProjection: false) is { } annexI)
            {
                yield return (NameOf(isProjection: false), annexI);
            }

            if (WriterOfWorkbook(isProjection: true) is { } annexIV)
            {
                yield return (NameOf(isProjection: true), annexIV);
            }

            foreach (var file in spatial)
            {
                yield return file;
            }

            if (filled.Count > 0)
            {
                yield return (ChangeList.FileName, stream => CsvOutput.Write(ChangeList.ToTable(filled), stream));
            }
        }
    }

    public static string NameOf(bool isProjection) => isProjection ? "annex-iv.xlsx" : "annex-i.xlsx";

    /// <summary>
    /// Puts a filled copy of the country's own workbook in the place of Annex I or Annex IV, whichever it is.
    /// </summary>
    public void Fill(InputFile workbook)
    {
        if (AnnexFiller.Fill(workbook, inventory).TryPickT1(out var errors, out var copy))
        {
            log.Add(errors);
        }
        else if (filled.Find(other => other.IsProjection == copy.IsProjection) is { } other)
        {
            log.Error(
                workbook.Source,
                null,
                $"This and {other.Original} would both become {NameOf(copy.IsProjection)}. "
                    + "Give one workbook of Annex I and one of Annex IV at most."
            );
        }
        else
        {
            filled.Add(copy);
            log.AddRange(copy.Findings);
        }
    }

    /// <summary>
    /// Adds Annexes V and VI, for <paramref name="year"/> or else the latest year that has something to place.
    /// </summary>
    public void Locate(IReadOnlyList<ProxyPoint> proxy, int? year)
    {
        List<CompiledYear> years = [.. inventory.Years.Where(compiled => year is null || compiled.Year == year)];
        var gridded = years.FindLast(compiled => Gridding.CanGrid(compiled, proxy));
        if (gridded is not null)
        {
            AddAnnexV(gridded, proxy);
            NoteIfEarlier("Annex V", gridded, years[^1]);
        }
        else if (year is not null)
        {
            log.Error(
                new Source("--grid-year"),
                null,
                years.Count == 0
                    ? $"The inventory has no year {year}. "
                        + $"Choose one of {Prose.Ranges(inventory.Years.Select(compiled => compiled.Year))}."
                    : $"Nothing says where the emissions of {year} are. "
                        + "Give the plants' longitude and latitude in the facilities table, or a grid-proxy table."
            );
        }

        if (years.FindLast(compiled => Gridding.CanGrid(compiled, [])) is { } listed)
        {
            AddAnnexVI(listed);
            NoteIfEarlier("Annex VI", listed, years[^1]);
        }
    }

    /// <summary>
    /// What writes the country's filled workbook, or else a new one. Null if there are no years for it.
    /// </summary>
    private Action<Stream>? WriterOfWorkbook(bool isProjection)
    {
        if (filled.Find(copy => copy.IsProjection == isProjection) is { } own)
        {
            return stream => stream.Write(own.Content);
        }

        var years = isProjection ? inventory.Projections : inventory.Years;
        if (years.Count == 0)
        {
            return null;
        }

        return stream =>
            stream.Write(isProjection ? CopperWorkbook.AnnexIV(inventory) : CopperWorkbook.AnnexI(inventory));
    }

    private void AddAnnexV(CompiledYear year, IReadOnlyList<ProxyPoint> proxy)
    {
        var grid = new Gridding(year, proxy);
        log.AddRange(grid.Findings);

        void Write(Stream stream) =>
            CsvOutput.Write(SpatialAnnexes.AnnexV(inventory.Country, year.Year, grid.Emissions), stream);
        spatial.Add(("annex-v.csv", Write));
    }

    private void AddAnnexVI(CompiledYear year)
    {
        var sources = new PointSources(year);
        log.AddRange(sources.Findings);

        void Write(Stream stream) => stream.Write(SpatialAnnexes.AnnexVI(inventory.Settings, year.Year, sources.Rows));
        spatial.Add(("annex-vi.xlsx", Write));
    }

    private void NoteIfEarlier(string annex, CompiledYear taken, CompiledYear latest)
    {
        if (taken != latest)
        {
            log.Add(
                new Finding(
                    FindingKind.GridYear,
                    Severity.Note,
                    $"{annex} is for {taken.Year}, the last year with a plant that has coordinates. "
                        + $"List the plants for {latest.Year} to have it for that year."
                )
                {
                    Topic = $"{annex} is for an earlier year",
                }
            );
        }
    }
}
