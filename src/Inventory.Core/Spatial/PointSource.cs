using OneOf;

namespace Inventory.Spatial;

/// <summary>A row of Annex VI: the plants of one site whose stacks are of one height class.</summary>
/// <param name="Name">The site's name, under the template's rules.</param>
/// <param name="Facilities">The plants' ids.</param>
/// <param name="HeightClass">1 to 5, or null where the height is unknown.</param>
/// <param name="Location">The site, to three decimals, or null where it is unknown.</param>
/// <param name="Emissions">The emission of each of <see cref="PointSources.Pollutants"/>.</param>
internal sealed record PointSource(
    string Name,
    IReadOnlyList<string> Facilities,
    int? HeightClass,
    Location? Location,
    IReadOnlyList<OneOf<Mass, NotationKey>> Emissions
);
