using Inventory.Estimation;
using Inventory.Tests.Support;

namespace Inventory.Tests.Core;

public class AllocationProperties
{
    private static readonly string[] Metals = ["2C7a", "2C5", "2C6", "2C3", "2C7b"];
    private static readonly string[] Destinations = [.. Metals, "1A2b", "2C7c"];
    private static readonly Pollutant[] Reported =
    [
        Pollutant.NOx,
        Pollutant.SOx,
        Pollutant.PM10,
        Pollutant.Pb,
        Pollutant.Se,
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 40)];

    [Theory, MemberData(nameof(Seeds))]
    public void The_parts_add_up_to_each_report_and_the_categories_use_each_kilogram_once(int seed)
    {
        var project = Generate(new Random(seed));

        var runs = project
            .Production.Select(row => (project with { Settings = new ProjectSettings { Nfr = row.Nfr } }).Compile())
            .ToList();

        var balance = runs[0].SiteBalance;
        Assert.All(runs, run => Assert.Equal(balance, run.SiteBalance));
        foreach (var report in project.Releases.GroupBy(row => (row.Facility, row.Pollutant)))
        {
            var (site, pollutant) = report.Key;
            var parts = balance.Where(row => row.Facility == site && row.Pollutant == pollutant).ToList();
            Assert.Equal(report.Sum(row => row.Amount.Grams), parts.Sum(row => row.Amount.Grams), 3);
            Assert.All(parts, part => Assert.True(part.Amount.Grams > 0));
            foreach (var run in runs)
            {
                var used = run[2024, pollutant]
                    .Parts.Where(part => part.Facility == site && part.Basis == Basis.Report);
                Assert.Equal(
                    parts.Where(row => row.Nfr == run.Nfr).Sum(row => row.Amount.Grams),
                    used.Sum(part => part.Emission.ToMass().Grams),
                    3
                );
            }
        }
    }

    private static Project Generate(Random random)
    {
        var plants = new List<FacilityRecord>();
        var releases = new List<ReleaseRecord>();
        var allocation = new List<AllocationRecord>();
        Fraction? MaybeShare(double most) =>
            random.Next(4) == 0 ? Fraction.FromRatio(most * random.NextDouble()) : null;

        foreach (var site in new[] { "a", "b", "c" })
        {
            var made = Metals.Where(_ => random.Next(2) == 0).DefaultIfEmpty(Metals[0]).ToList();
            plants.AddRange(
                made.Select(nfr => new FacilityRecord(site, 2024, null, Mass.FromKilotonnes(random.Next(1, 90)))
                {
                    Nfr = nfr,
                    Share = MaybeShare(0.2),
                })
            );
            foreach (var pollutant in Reported)
            {
                var stacks = Enumerable.Range(1, random.Next(1, 3));
                releases.AddRange(
                    stacks.Select(stack => new ReleaseRecord(
                        site,
                        2024,
                        pollutant,
                        Mass.FromKilograms(random.Next(1, 900))
                    )
                    {
                        Stack = $"S{stack}",
                        Share = made.Count == 1 ? MaybeShare(1) : null,
                    })
                );
            }

            foreach (var pollutant in Reported.Append(null).Where(_ => random.Next(4) == 0))
            {
                var year = random.Next(2) == 0 ? 2024 : (int?)null;
                var targets = made.Concat(Destinations[^2..]).Where(_ => random.Next(3) > 0).ToList();
                allocation.AddRange(
                    targets.Select(nfr => new AllocationRecord(
                        site,
                        nfr,
                        Fraction.FromRatio(random.Next(3) / 2.0 / targets.Count)
                    )
                    {
                        Year = year,
                        Pollutant = pollutant,
                    })
                );
            }
        }

        var national = plants
            .GroupBy(plant => plant.Nfr)
            .Select(own => new ProductionRecord(2024, Mass.FromKilotonnes(300)) { Nfr = own.Key });
        return new Project
        {
            Production = [.. national],
            Facilities = plants,
            Releases = releases,
            Allocation = allocation,
        };
    }
}
