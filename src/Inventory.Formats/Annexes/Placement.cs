using Inventory.Compilation;
using Inventory.Spatial;
using Inventory.Text;

namespace Inventory.Formats.Annexes;

/// <summary>The rows of an annex that covers a single year.</summary>
internal sealed record RowsOfYear<T>(int Year, IReadOnlyList<T> Rows);

/// <summary>Where an inventory's emissions are: the content of Annexes V and VI.</summary>
/// <param name="AnnexV">The grid, or null where no plant has coordinates and there is no proxy.</param>
/// <param name="AnnexVI">The large point sources, or null where no plant has coordinates.</param>
internal sealed record Placement(RowsOfYear<GriddedEmission>? AnnexV, RowsOfYear<PointSource>? AnnexVI)
{
    public static Placement None { get; } = new(null, null);

    /// <summary>Places <paramref name="year"/>, or else the latest year that has something to place.</summary>
    public static Placement Of(CompiledInventory inventory, IReadOnlyList<ProxyPoint> proxy, int? year, Diagnostics log)
    {
        List<CompiledYear> candidates = [.. inventory.Years.Where(compiled => year is null || compiled.Year == year)];
        var placement = new Placement(Grid(candidates, proxy, log), LargeSources(candidates, log));
        if (year is not null && placement.AnnexV is null)
        {
            var remedy =
                candidates.Count == 0
                    ? $"The inventory has no year {year}. "
                        + $"Choose one of {Prose.Ranges(inventory.Years.Select(compiled => compiled.Year))}."
                    : $"Nothing says where the emissions of {year} are. "
                        + "Give the plants' longitude and latitude in the facilities table, or a grid-proxy table.";
            log.Error(new Source("--grid-year"), null, remedy);
        }

        return placement;
    }

    private static RowsOfYear<GriddedEmission>? Grid(
        List<CompiledYear> candidates,
        IReadOnlyList<ProxyPoint> proxy,
        Diagnostics log
    )
    {
        if (candidates.FindLast(candidate => Gridding.CanGrid(candidate, proxy)) is not { } year)
        {
            return null;
        }

        var grid = new Gridding(year, proxy);
        log.AddRange(grid.Findings);
        NoteIfEarlier("Annex V", year.Year, candidates[^1].Year, log);
        return new RowsOfYear<GriddedEmission>(year.Year, grid.Emissions);
    }

    private static RowsOfYear<PointSource>? LargeSources(List<CompiledYear> candidates, Diagnostics log)
    {
        if (candidates.FindLast(candidate => Gridding.CanGrid(candidate, proxy: [])) is not { } year)
        {
            return null;
        }

        var sources = new PointSources(year);
        log.AddRange(sources.Findings);
        NoteIfEarlier("Annex VI", year.Year, candidates[^1].Year, log);
        return new RowsOfYear<PointSource>(year.Year, sources.Rows);
    }

    private static void NoteIfEarlier(string annex, int taken, int latest, Diagnostics log)
    {
        if (taken == latest)
        {
            return;
        }

        var message =
            $"{annex} is for {taken}, the last year with a plant that has coordinates. "
            + $"List the plants for {latest} to have it for that year.";
        log.Add(
            new Finding(FindingKind.GridYear, Severity.Note, message) { Topic = $"{annex} is for an earlier year" }
        );
    }
}
