using Inventory.Estimation;
using Inventory.Reports.Markup;
using Inventory.Reports.Workings;
using Inventory.Text;

namespace Inventory.Reports.Sections;

/// <summary>The listed plants, and how much of the nation's production their own figures cover.</summary>
internal sealed class Plants(Chapter chapter) : Section("plants", "Plant coverage")
{
    private const int MostPlants = 40;
    private const int MostColumns = 14;

    private readonly Figures figures = chapter.Figures;
    private readonly List<CompiledYear> years = [.. chapter.Years.Where(year => year.Activity.Plants.Count > 0)];

    public override bool IsPresent => years.Count > 0;

    public override void Write(Page page)
    {
        var plants = years
            .SelectMany(year => year.Activity.Plants)
            .GroupBy(plant => plant.Id)
            .Select(history => history.ToList())
            .OrderByDescending(history => history[^1].Year)
            .ThenByDescending(history => history[^1].Production?.Base ?? 0)
            .ToList();
        page.Paragraph(
            $"The inventory lists {Prose.Count(plants.Count, "plant")} in {Wording.Years(years)} ({page.NextTable}).",
            years[^1].Activity.Plants.Count is var now && now < plants.Count
                ? (Html)$"In {years[^1].Year} it lists {Figures.Count(now)}."
                : null,
            chapter.Inventory.Settings.Tier3.Complete ? (Html)$"The list is the whole industry." : null
        );
        List(page, plants);

        var covered = chapter.Estimated.FindAll(pollutant => years.Exists(year => IsCovered(year[pollutant])));
        if (covered.Count == 0)
        {
            page.Paragraph($"No plant's own emission figure is used.");
            return;
        }

        var last = years.FindLast(year => year.Cells.Any(IsCovered))!;
        var shares = last.Cells.Where(cell => Share(last, cell) > 0).OrderBy(cell => Share(last, cell)).ToList();
        page.Paragraph(
            $"Coverage is the share of national production made by plants that have a figure of their own for a pollutant ({page.NextTable}).",
            shares.Count == 0 ? null
                : Wording.Percent(Share(last, shares[0]) ?? 0) == Wording.Percent(Share(last, shares[^1]) ?? 0)
                    ? (Html)
                        $"In {last.Year} it was {Coverage(last, shares[0], "\u00a0%")} for {Wording.List(shares.Select(cell => cell.Pollutant))}."
                : $"In {last.Year} it ranged from {Coverage(last, shares[0], "\u00a0%")} for {shares[0].Pollutant.Id} to {Coverage(last, shares[^1], "\u00a0%")} for {shares[^1].Pollutant.Id}."
        );
        foreach (var some in covered.Chunk(covered.Count > MostColumns ? (covered.Count + 1) / 2 : MostColumns))
        {
            var table = new Table(some.Select(pollutant => Column.Number(pollutant.Id)).Prepend(Column.Label("Year")));
            years.ForEach(year =>
                table.Row([$"{year.Year}", .. some.Select(pollutant => Coverage(year, year[pollutant]))])
            );
            page.Table(
                "Coverage by the plants' own figures, % of national production",
                table,
                "A dash means that no plant's figure is used. Reports, process models, and what is derived from a plant's other fractions of dust or other years count as its own.",
                years.Exists(year => year.IsAbridged)
                    ? "C: withheld, since it would give confidential production away."
                    : null
            );
        }
    }

    private static bool IsCovered(Cell cell) => cell.Tier == Tier.Three;

    /// <summary>The coverage in percent, or null where it is withheld or production is not known.</summary>
    private static double? Share(CompiledYear year, Cell cell) =>
        !year.IsAbridged
        && year.Production.Value is Mass all
        && cell.Parts.Count > 0
        && cell.Parts.All(part => !part.IsPlantSpecific || part.Production is not null)
            ? 100 * cell.Parts.Sum(part => part.IsPlantSpecific ? part.Production!.Base : 0) / all.Grams
            : null;

    private Html? Coverage(CompiledYear year, Cell cell, string unit = "")
    {
        if (!IsCovered(cell))
        {
            return null;
        }

        if (Share(year, cell) is not { } percent)
        {
            return Figures.Open(
                figures.Traces.Of(cell),
                year.IsAbridged ? "C"
                    : cell.Parts.Count > 0 && cell.Parts.All(part => part.IsPlantSpecific) ? "all"
                    : "NE"
            );
        }

        var own = cell.Parts.Where(part => part.IsPlantSpecific).ToList();
        var working = new Working($"Coverage of {cell.Pollutant}, {year.Year}", Working.Exact(percent, "%"))
            .Input(
                "production of the plants with a figure of their own",
                Working.Exact(Mass.FromGrams(own.Sum(part => part.Production!.Base)), Unit.Kilotonne),
                Prose.List(own.Select(part => Wording.Short(part.Facility ?? "", 30)).Distinct(), most: 10),
                figures.Traces.Of(cell)
            )
            .Input(
                "national production",
                Working.Exact(year.Production.AsT0, Unit.Kilotonne),
                link: figures.Traces.Of(year)
            );
        return figures.Open(working.Step("coverage", "[1] ÷ [2]"), Wording.Percent(percent)[..^2] + unit);
    }

    private void List(Page page, List<List<Plant>> plants)
    {
        var table = new Table(
            Column.Text("Plant"),
            Column.Text("Technology"),
            Column.Text("Years"),
            Column.Number("Production", "kt, last year"),
            Column.Text("Figures in its last year")
        );
        foreach (var history in plants.Take(MostPlants))
        {
            var plant = history[^1];
            var year = years.Find(its => its.Year == plant.Year)!;
            var name = history.FindLast(its => its.Name is { Length: > 0 })?.Name;
            var share =
                plant.Share is { } part && part.Base < 1
                    ? (Html)$"<small>{Wording.Percent(100 * part.Base)} of the site's releases</small>"
                    : null;
            var own = year
                .Cells.Where(cell =>
                    cell.Parts.Any(its => its.Facility == plant.Id && its.Basis is Basis.Report or Basis.ProcessModel)
                )
                .Select(cell => cell.Pollutant.Id);
            table.Row(
                $"{Wording.Short(name ?? plant.Id)}{(name is null || name == plant.Id ? null : (Html)$"<small>{Wording.Short(plant.Id)}</small>")}",
                $"{Wording.Short(Prose.List(plant.Rows.Select(row => row.Kind.ToString()).Distinct()))}{share}",
                $"{Prose.Ranges(history.Select(its => its.Year))}",
                plant.Production is { } made
                    ? Figures.Open(
                        figures.Traces.Of($"Production of {plant.Id}, {plant.Year}", made, plant.Year),
                        Wording.Kilotonnes(made.ToMass().In(Unit.Kilotonne))
                    )
                    : $"{(year.IsAbridged ? "C" : "NE")}",
                string.Join(", ", own) is { Length: > 0 } reported ? (Html)$"{reported}" : null
            );
        }

        page.Table(
            "Listed plants",
            table,
            Wording.Cut(
                MostPlants,
                plants.Count,
                "plant",
                "they are the latest and largest, and trace.csv has every plant's figures"
            )
        );
    }
}
