using Inventory.Estimation;
using Inventory.Text;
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

/// <summary>
/// A year's large point sources: the sites above a threshold for one of Annex VI's pollutants. The annex has one row
/// for all industry on a site, so a report counts whole, before copper's share and with the NOx and CO of combustion.
/// </summary>
internal sealed class PointSources
{
    private static readonly double[] ClassesFromMetres = [0, 45, 100, 150, 200];
    private static readonly Pollutant[] Dust = [Pollutant.PM25, Pollutant.PM10, Pollutant.TSP];

    private readonly CompiledYear year;
    private readonly Dictionary<Pollutant, PlantSplit> splits;

    public PointSources(CompiledYear year)
    {
        this.year = year;
        splits = Pollutants.ToDictionary(
            pollutant => pollutant,
            pollutant => PlantSplit.Of(year[pollutant], year.Activity)
        );

        // The template allows one name at one place, so plants that share theirs are one site.
        List<List<Plant>> sites =
        [
            .. year
                .Activity.Plants.GroupBy(plant => (PlaceOf(plant), plant.Location is null ? plant.Id : null))
                .Select(site => site.ToList())
                .Where(IsLarge),
        ];
        var names = PointSourceNames.For([.. sites.Select(site => (site[0].Name, site[0].Id))]);
        Rows =
        [
            .. sites
                .Zip(names, RowsOf)
                .SelectMany(rows => rows)
                .OrderBy(row => row.Name, StringComparer.OrdinalIgnoreCase)
                .ThenBy(row => row.HeightClass),
        ];
    }

    /// <summary>The pollutants of Annex VI, in its order.</summary>
    public static IReadOnlyList<Pollutant> Pollutants { get; } =
    [
        Pollutant.NOx,
        Pollutant.NMVOC,
        Pollutant.SOx,
        Pollutant.NH3,
        Pollutant.PM25,
        Pollutant.PM10,
        Pollutant.CO,
        Pollutant.Pb,
        Pollutant.Cd,
        Pollutant.Hg,
        Pollutant.PCDDF,
        Pollutant.PAH4,
        Pollutant.HCB,
        Pollutant.PCB,
    ];

    public IReadOnlyList<PointSource> Rows { get; }

    public List<Finding> Findings { get; } = [];

    private static Location? PlaceOf(Plant plant) =>
        plant.Location is { } at ? new Location(Thousandths(at.Longitude), Thousandths(at.Latitude)) : null;

    // Adding zero turns a negative zero into a plain one.
    private static double Thousandths(double degrees) =>
        (double)Math.Round((decimal)degrees, 3, MidpointRounding.AwayFromZero) + 0.0;

    private static int? ClassOf(Plant plant) =>
        plant.StackHeight is { } height ? ClassesFromMetres.Count(from => height.Metres >= from) : null;

    private bool IsLarge(List<Plant> site) =>
        Pollutants.Any(pollutant =>
            pollutant.RegisterThreshold is { } threshold
            && Tolerance.Above(site.Sum(plant => Grams(plant, pollutant) ?? 0), threshold.Grams)
        );

    private double? Grams(Plant plant, Pollutant pollutant)
    {
        if (plant.Reports.TryGetValue(pollutant, out var report))
        {
            return report.Base;
        }

        // A fraction of dust that follows from a report is of the whole site too, so that it stays in order with that
        // report.
        var share =
            Dust.Contains(pollutant) && Dust.Any(plant.Reports.ContainsKey) && plant.Share is { Base: > 0 } its
                ? its.Base
                : 1;
        return splits[pollutant].ByPlant.TryGetValue(plant.Id, out var grams) ? grams / share : null;
    }

    private OneOf<Mass, NotationKey> Emission(List<Plant> plants, Pollutant pollutant)
    {
        var figures = plants.ConvertAll(plant => Grams(plant, pollutant));
        var national = year[pollutant].Value;

        // IE points from copper to 1.A.2.b, which on this sheet is the same row.
        return year.IsAbridged && national.IsT0 && figures.Contains(null) ? NotationKey.C
            : figures.Exists(grams => grams is not null) ? Mass.FromGrams(figures.Sum() ?? 0)
            : national.Match(_ => NotationKey.NE, key => key == NotationKey.IE ? NotationKey.NE : key);
    }

    private List<PointSource> RowsOf(List<Plant> site, string name)
    {
        void Raise(FindingKind check, Severity severity, string topic, string message) =>
            Findings.Add(
                new Finding(check, severity, message)
                {
                    Year = year.Year,
                    Facility = site[0].Id,
                    Topic = topic,
                }
            );

        var (ids, place) = (Prose.List(site.Select(plant => plant.Id), most: 5), PlaceOf(site[0]));
        if (place is null)
        {
            Raise(
                FindingKind.PlantLocation,
                Severity.Warning,
                "a large point source without coordinates",
                $"{ids} is a large point source, and Annex VI lacks its coordinates. "
                    + "Give longitude and latitude in the facilities table."
            );
        }

        if (site.Exists(plant => plant.StackHeight is null))
        {
            Raise(
                FindingKind.StackHeight,
                Severity.Warning,
                "a large point source without a height class",
                $"Annex VI lacks a height class for {ids}. Give stack_height in the facilities table."
            );
        }

        if (site.Count > 1)
        {
            Raise(
                FindingKind.PointSource,
                Severity.Note,
                "plants at one place",
                $"{ids} have the same coordinates, so Annex VI lists them as one site, {Prose.Quote(name)}. "
                    + "If they are apart, correct the coordinates."
            );
        }
        else if (site[0].Name is { } own && own != name)
        {
            Raise(
                FindingKind.PointSource,
                Severity.Note,
                "a name is adapted",
                $"Annex VI calls {Prose.Quote(own)} {Prose.Quote(name)}: its names are unique, "
                    + "and have only A to Z, digits, commas, points and spaces."
            );
        }

        return
        [
            .. site.GroupBy(ClassOf)
                .Select(same => new PointSource(
                    name,
                    [.. same.Select(plant => plant.Id)],
                    same.Key,
                    place,
                    [.. Pollutants.Select(pollutant => Emission([.. same], pollutant))]
                )),
        ];
    }
}
