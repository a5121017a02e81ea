using CsCheck;
using Inventory.Spatial;
using Inventory.Tests.Support;
using static Inventory.Tests.Support.Engine;

namespace Inventory.Tests.Core.Spatial;

/// <summary>Primary copper gives 16 g of Pb a tonne, and Tier 1 gives 19.</summary>
public sealed class GriddingTests
{
    private static readonly Project TwoPlants = new()
    {
        Production = [Made(2020, 200, "primary")],
        Facilities =
        [
            Listed("east", 2020, 75) with
            {
                Location = new(20.12, 45.67),
            },
            Listed("west", 2020, 25) with
            {
                Location = new(-6.95, 37.21),
            },
        ],
        Releases = [Released("east", 2020, Pollutant.Pb, 5)],
    };

    [Theory]
    [InlineData(10.03, 53.52, 10.05, 53.55)]
    [InlineData(10.1, 53.3, 10.15, 53.35)]
    [InlineData(2.3, 0, 2.35, 0.05)]
    [InlineData(-6.95, -0.01, -6.95, -0.05)]
    [InlineData(-0.7, -33.1, -0.65, -33.05)]
    [InlineData(180, 90, 179.95, 89.95)]
    [InlineData(-180, -90, -179.95, -89.95)]
    public void A_cell_is_named_by_its_centre_and_holds_its_west_and_south_borders(
        double longitude,
        double latitude,
        double centreLongitude,
        double centreLatitude
    ) =>
        Assert.Equal(
            new Location(centreLongitude, centreLatitude),
            GridCell.Of(new Location(longitude, latitude)).Centre
        );

    [Fact]
    public void Without_a_proxy_the_remainder_goes_to_the_plants_by_production() =>
        Assert.Equal([(-6.95, 0.4 + 0.4), (20.15, 5 + 1.2)], Lead(TwoPlants.Compile()));

    [Fact]
    public void A_proxy_takes_the_remainder_and_leaves_the_plants_their_own() =>
        Assert.Equal(
            [(-6.95, 0.4), (1.05, 1.2), (20.15, 5.4)],
            Lead(
                TwoPlants.Compile(),
                new(new(1.01, 1), 1),
                new(new(1.09, 1), 2),
                new(new(20.1, 45.6), 1),
                new(new(30, 30), 0)
            )
        );

    [Fact]
    public void A_plant_without_coordinates_joins_the_remainder_with_a_warning()
    {
        var inventory = (
            TwoPlants with
            {
                Facilities = [TwoPlants.Facilities[0] with { Location = null }, TwoPlants.Facilities[1]],
            }
        ).Compile();

        Assert.Equal([(-6.95, 7)], Lead(inventory));
        Assert.Contains(
            "no coordinates for east",
            Assert.Single(new Gridding(inventory.Years[0], []).Findings, finding => finding.IsOpenWarning).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void At_Tier_1_a_plant_has_its_part_of_production()
    {
        var project = new Project
        {
            Production = [Made(2020, 100)],
            Facilities = [Listed("east", 2020, 60, technology: null) with { Location = new(20.12, 45.67) }],
        };

        Assert.Equal([(1.05, 0.76), (20.15, 1.14)], Lead(project.Compile(), new ProxyPoint(new(1, 1), 1)));
    }

    [Fact]
    public void A_public_grid_is_the_same_however_confidential_production_is_divided()
    {
        static CompiledInventory Public(double east) =>
            (
                TwoPlants with
                {
                    Releases = [],
                    Facilities =
                    [
                        .. TwoPlants.Facilities.Zip([east, 100 - east], (row, kt) =>
                            row with
                            {
                                Production = Mass.FromKilotonnes(kt),
                                Confidential = true,
                            }
                        ),
                    ],
                }
            )
                .Compile()
                .ToPublic();

        Assert.Equal([(-6.95, 1.6), (20.15, 1.6)], Lead(Public(75)));
        Assert.Equal(Lead(Public(75)), Lead(Public(10)));
        Assert.Equal(Lead(Public(75)), Lead(Public(75), new(new(20.12, 45.67), 75), new(new(-6.95, 37.21), 25)));
    }

    [Fact]
    public void The_cells_add_up_to_the_national_figure()
    {
        var place = Gen.Select(Gen.Double[-1, 1], Gen.Double[50, 50.3], (x, y) => new Location(x, y));
        var plant = Gen.Select(
            Gen.Int[0, 50].Nullable(),
            Gen.Int[0, 2].Select(i => new[] { "primary", "secondary", null }[i]),
            place.Null(),
            Gen.Int[0, 9].Nullable()
        );
        var proxy = Gen.Select(place, Gen.Double[1e-3, 1e9], (at, weight) => new ProxyPoint(at, weight));
        Gen.Select(plant.List[0, 4], proxy.List[0, 4], Gen.Bool, Gen.Bool)
            .Sample(
                (plants, points, isComplete, isPublic) =>
                {
                    var inventory = new Project
                    {
                        Production = [Made(2020, 300) with { Confidential = true }],
                        Facilities =
                        [
                            .. plants.Select(
                                (its, i) => Listed($"p{i}", 2020, its.Item1, its.Item2) with { Location = its.Item3 }
                            ),
                        ],
                        Releases =
                        [
                            .. plants
                                .Index()
                                .Where(its => its.Item.Item4 is not null)
                                .Select(its => Released($"p{its.Index}", 2020, Pollutant.PM10, its.Item.Item4.Value)),
                        ],
                        Settings = new() { Tier3 = new() { Complete = isComplete } },
                    }.Compile();
                    var year = (isPublic ? inventory.ToPublic() : inventory).Years[0];
                    var grid = new Gridding(
                        year,
                        Gridding.CanGrid(year, points) ? points : [new(new(0, 0), 1)]
                    ).Emissions;
                    Assert.All(year.Cells, cell =>
                        Close(
                            cell.Value.Match(mass => mass.Grams, _ => 0),
                            grid.Where(its => its.Pollutant == cell.Pollutant).Sum(its => its.Emission.Grams)
                        )
                    );
                },
                seed: "0N0XIzNsQ0O2",
                iter: 150,
                threads: 1
            );
    }

    private static List<(double, double)> Lead(CompiledInventory inventory, params ProxyPoint[] proxy) =>
        [
            .. new Gridding(inventory.Years[0], proxy)
                .Emissions.Where(its => its.Pollutant == Pollutant.Pb)
                .Select(its => (its.Cell.Centre.Longitude, Math.Round(its.Emission.Tonnes, 9))),
        ];
}
