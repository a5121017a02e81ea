using CsCheck;
using static Inventory.Pollutant;
using static Inventory.Tests.Support.Engine;

namespace Inventory.Tests.Support;

/// <summary>Random projects that compile, for property tests.</summary>
internal static class Projects
{
    private static readonly string[] Devices =
    [
        .. Inventory.Tiers.Guidebook.Copper.Efficiencies.Select(row => row.Device).Distinct(),
    ];
    private static readonly Pollutant[] Reported = [SOx, NOx, Pb, Hg, Zn, PCDDF];

    /// <summary>
    /// Runs a check on a fixed series of random sources. CsCheck seeds only the first of its iterations, so each gets a run of its own,
    /// and a failure names the seed that repeats it.
    /// </summary>
    public static void ForAll(Action<Random> check, int runs = 60)
    {
        for (var run = 1; run <= runs; run++)
        {
            Gen.Int.Sample(
                seed => check(new Random(seed)),
                seed: new PCG(1, (ulong)run * 7919).ToString(),
                iter: 1,
                threads: 1
            );
        }
    }

    /// <summary>Four years of up to three plants, with gaps, shares, devices, and dust reports that are in order.</summary>
    public static Project Any(Random random, bool fullCoverage = false)
    {
        var (production, facilities, releases) = (
            new List<ProductionRecord>(),
            new List<FacilityRecord>(),
            new List<ReleaseRecord>()
        );
        for (var year = 2017; year <= 2020; year++)
        {
            List<FacilityRecord> rows =
            [
                .. Enumerable
                    .Range(0, random.Next(fullCoverage ? 1 : 0, 4))
                    .SelectMany(plant => Plant(random, $"plant-{plant}", year)),
            ];
            facilities.AddRange(rows);
            releases.AddRange(
                rows.Select(row => row.Facility).Distinct().SelectMany(id => Reports(random, id, year, fullCoverage))
            );
            production.AddRange(Nation(random, year, rows, fullCoverage));
        }

        return new Project
        {
            Production = production,
            Facilities = facilities,
            Releases = releases,
            Settings = new()
            {
                Tier3 = new() { Remainder = random.Next(3) == 0 ? Remainder.Implied : Remainder.Auto },
                TimeSeries = new() { PlantGaps = random.Next(2) == 0 },
            },
        };
    }

    private static string[] Chain(Random random) => random.GetItems(Devices, random.Next(3));

    private static double Amount(Random random) => random.Next(1, 100_000) / 1000.0;

    private static IEnumerable<FacilityRecord> Plant(Random random, string id, int year)
    {
        Fraction? share = random.Next(3) == 0 ? Fraction.FromPercent(random.Next(1, 100)) : null;
        return random
            .GetItems(["primary", "secondary"], random.Next(1, 3))
            .Select(technology => Listed(id, year, Amount(random), technology, Chain(random)) with { Share = share });
    }

    private static IEnumerable<ReleaseRecord> Reports(Random random, string id, int year, bool all)
    {
        var dust = new[] { PM25, PM10, TSP }.Zip(new[] { Amount(random), Amount(random), Amount(random) }.Order());
        return dust.Concat(Reported.Select(pollutant => (First: pollutant, Second: Amount(random))))
            .Where(_ => all || random.Next(2) == 0)
            .Select(report => Released(id, year, report.First, report.Second));
    }

    private static List<ProductionRecord> Nation(
        Random random,
        int year,
        List<FacilityRecord> plants,
        bool fullCoverage
    )
    {
        var rows = new List<ProductionRecord>();
        foreach (var technology in new[] { "primary", "secondary" })
        {
            var kt =
                plants.Where(row => row.Technology == technology).Sum(row => row.Production.Value.Tonnes / 1000)
                + (fullCoverage ? 0 : Amount(random));
            rows.AddRange([
                Made(year, kt * 0.25, technology, Chain(random)),
                Made(year, kt * 0.75, technology, Chain(random)),
            ]);
        }

        var total = Made(
            year,
            rows.Sum(row => row.Production.Value.Tonnes / 1000) + (fullCoverage ? 0 : Amount(random))
        );
        return random.Next(3) switch
        {
            0 => rows,
            1 => [total],
            _ => [.. rows, total],
        };
    }
}
