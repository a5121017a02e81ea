using Inventory.Estimation;

namespace Inventory.Reports.Facts;

/// <summary>One plant over the years in which it is listed.</summary>
/// <param name="Listings">The plant in each of those years, earliest first.</param>
/// <param name="LastYear">The last of those years.</param>
internal sealed record ListedPlant(List<Plant> Listings, CompiledYear LastYear)
{
    public Plant Last => Listings[^1];

    /// <summary>The latest name that it was given, if any.</summary>
    public string? Name => Listings.FindLast(plant => !string.IsNullOrEmpty(plant.Name))?.Name;

    /// <summary>The pollutants for which its report or its process model is used in its last year.</summary>
    public IEnumerable<Pollutant> OwnPollutants =>
        LastYear.Cells.Where(cell => cell.Parts.Any(IsOwnFigure)).Select(cell => cell.Pollutant);

    /// <summary>The plants of some years: those listed last come first, and among them the largest.</summary>
    public static List<ListedPlant> In(List<CompiledYear> years)
    {
        var yearOf = years.ToDictionary(year => year.Year);
        var plants = years
            .SelectMany(year => year.Activity.Plants)
            .GroupBy(plant => plant.Id)
            .Select(listings => new ListedPlant([.. listings], yearOf[listings.Last().Year]));
        return
        [
            .. plants
                .OrderByDescending(plant => plant.Last.Year)
                .ThenByDescending(plant => plant.Last.Production?.Base ?? 0),
        ];
    }

    private bool IsOwnFigure(Contribution part) =>
        part.Facility == Last.Id && part.Basis is Basis.Report or Basis.ProcessModel;
}
