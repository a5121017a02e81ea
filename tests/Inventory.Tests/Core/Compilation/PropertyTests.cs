using CsCheck;
using Inventory.Tests.Support;
using static Inventory.Pollutant;
using static Inventory.Tests.Support.Engine;

namespace Inventory.Tests.Core.Compilation;

public class PropertyTests
{
    /// <summary>How many of each unit make a tonne. These are written here, so that a wrong scale in the library shows.</summary>
    private static readonly (Unit Unit, double InATonne)[] Units =
    [
        (Unit.Gram, 1_000_000),
        (Unit.Kilogram, 1_000),
        (Unit.Kilotonne, 0.001),
        (Unit.Pound, 2_204.622_621_848_776),
        (Unit.ShortTon, 1.102_311_310_924_388),
    ];

    [Fact]
    public void Row_order_changes_no_figure_and_no_derivation() =>
        Projects.Any.ForAll(
            (project, random) =>
            {
                T[] Shuffled<T>(IEnumerable<T> rows) => [.. rows.OrderBy(_ => random.Next())];

                var shuffled = project with
                {
                    Production = Shuffled(project.Production),
                    Facilities = Shuffled(project.Facilities),
                    Releases = Shuffled(project.Releases),
                };
                Assert.Equal(
                    project.Compile().Cells.Select(cell => cell.Explain()),
                    shuffled.Compile().Cells.Select(cell => cell.Explain())
                );
                Assert.Equal(project.Compile().Findings, shuffled.Compile().Findings);
            },
            runs: 40
        );

    [Fact]
    public void The_choice_of_unit_changes_no_figure() =>
        Gen.OneOf(Projects.Any, Projects.FullyCovered)
            .ForAll(
                (generated, random) =>
                {
                    Mass Retyped(Mass mass)
                    {
                        var (unit, inATonne) = Units[random.Next(Units.Length)];
                        return Mass.From(mass.Tonnes * inATonne, unit);
                    }

                    var project = generated with { Factors = [Own(Cd, 1500)] };
                    var retyped = project with
                    {
                        Production =
                        [
                            .. project.Production.Select(row =>
                                row with
                                {
                                    Production = Retyped(row.Production.Value),
                                }
                            ),
                        ],
                        Facilities =
                        [
                            .. project.Facilities.Select(row =>
                                row with
                                {
                                    Production = Retyped(row.Production.Value),
                                }
                            ),
                        ],
                        Releases = [.. project.Releases.Select(row => row with { Amount = Retyped(row.Amount) })],
                        Factors = [new(Cd, FactorValue.From(3, Unit.Pound.Per(Unit.ShortTon)))],
                    };
                    foreach (var (cell, other) in project.Compile().Cells.Zip(retyped.Compile().Cells))
                    {
                        cell.Value.Switch(mass => other.Is(mass.Tonnes, cell.Tier), key => other.Is(key));
                    }
                }
            );

    [Fact]
    public void Abatement_never_raises_a_tier_2_emission() =>
        Projects.Any.ForAll(
            (generated, random) =>
            {
                var project = generated with
                {
                    Factors =
                    [
                        .. new[] { TSP, PM10, PM25 }
                            .Where(_ => random.Next(3) == 0)
                            .Select(dust => Own(dust, random.Next(500))),
                    ],
                };
                var bare = project with
                {
                    Production = [.. project.Production.Select(row => row with { Abatement = [] })],
                    Facilities = [.. project.Facilities.Select(row => row with { Abatement = [] })],
                };
                Assert.All(project.Compile(Tier.Two).Cells.Zip(bare.Compile(Tier.Two).Cells), pair =>
                    Assert.False(pair.First.Trace?.Exceeds(pair.Second.Trace) ?? false, pair.ToString())
                );
            }
        );

    [Fact]
    public void Full_coverage_returns_the_plants_sum() =>
        Projects.FullyCovered.ForAll(project =>
        {
            var inventory = project.Compile();
            double Share(ReleaseRecord release) =>
                project
                    .Facilities.First(row => row.Facility == release.Facility && row.Year == release.Year)
                    .Share?.Ratio
                ?? 1;

            foreach (
                var reports in project
                    .Releases.Where(row => row.Pollutant != NOx)
                    .GroupBy(row => (row.Year, row.Pollutant))
            )
            {
                var cell = inventory[reports.Key.Year, reports.Key.Pollutant]
                    .Is(reports.Sum(row => row.Amount.Tonnes * Share(row)), Tier.Three);
                Assert.All(cell.Parts, part => Assert.True(part.IsPlantSpecific));
            }
        });

    [Fact]
    public void Dust_is_in_order_wherever_the_reports_are() =>
        Projects.Any.ForAll(
            (project, random) =>
            {
                var series = project.Settings.TimeSeries with { Splice = random.Next(2) == 0 };
                foreach (
                    var year in (project with { Settings = project.Settings with { TimeSeries = series } })
                        .Compile()
                        .Years
                )
                {
                    Assert.All([(BC, PM25), (PM25, PM10), (PM10, TSP)], pair =>
                        Assert.False(year[pair.Item1].Trace.Exceeds(year[pair.Item2].Trace), year[pair.Item1].Explain())
                    );
                }
            },
            runs: 200
        );

    [Fact]
    public void Plants_and_the_rest_add_up_to_the_nation() =>
        Projects.Any.ForAll(project =>
            Assert.All(project.Compile().Years, year =>
                Close(
                    year.Production.AsT0.Tonnes,
                    year.Activity.Strata.Sum(stratum => stratum.Production.ToMass().Tonnes),
                    0.005
                )
            )
        );
}
