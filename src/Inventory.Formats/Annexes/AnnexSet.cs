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
            if (Workbook(isProjection: false, inventory.Years.Count > 0 ? CopperWorkbook.AnnexI : null) is { } first)
            {
                yield return (NameOf(isProjection: false), first);
            }

            if (
                Workbook(isProjection: true, inventory.Projections.Count > 0 ? CopperWorkbook.AnnexIV : null) is
                { } fourth
            )
            {
                yield return (NameOf(isProjection: true), fourth);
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
            errors.Errors.ToList().ForEach(log.Add);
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
        List<CompiledYear> years = [.. inventory.Years.Where(its => its.Year == (year ?? its.Year))];
        var gridded = years.FindLast(its => Gridding.CanGrid(its, proxy));
        if (gridded is not null)
        {
            var grid = new Gridding(gridded, proxy);
            log.AddRange(grid.Findings);
            spatial.Add(
                ("annex-v.csv", stream =>
                    CsvOutput.Write(SpatialAnnexes.AnnexV(inventory.Country, gridded.Year, grid.Emissions), stream)
                )
            );
            NoteIfEarlier("Annex V", gridded, years[^1]);
        }
        else if (year is not null)
        {
            log.Error(
                new Source("--grid-year"),
                null,
                years.Count == 0
                    ? $"The inventory has no year {year}. "
                        + $"Choose one of {Prose.Ranges(inventory.Years.Select(its => its.Year))}."
                    : $"Nothing says where the emissions of {year} are. "
                        + "Give the plants' longitude and latitude in the facilities table, or a grid-proxy table."
            );
        }

        if (years.FindLast(its => Gridding.CanGrid(its, [])) is { } listed)
        {
            var sources = new PointSources(listed);
            log.AddRange(sources.Findings);
            spatial.Add(
                ("annex-vi.xlsx", stream =>
                    stream.Write(SpatialAnnexes.AnnexVI(inventory.Settings, listed.Year, sources.Rows))
                )
            );
            NoteIfEarlier("Annex VI", listed, years[^1]);
        }
    }

    private Action<Stream>? Workbook(bool isProjection, Func<CompiledInventory, byte[]>? fromScratch) =>
        filled.Find(copy => copy.IsProjection == isProjection) is { } own ? stream => stream.Write(own.Content)
        : fromScratch is not null ? stream => stream.Write(fromScratch(inventory))
        : null;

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
