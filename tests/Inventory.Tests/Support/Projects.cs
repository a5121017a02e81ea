using CsCheck;
using static Inventory.Pollutant;
using static Inventory.Tests.Support.Engine;

namespace Inventory.Tests.Support;

/// <summary>
/// Generates projects that compile: up to five years that end in 2020, each with up to three plants, with gaps, shares
/// and devices, and with dust reports that are in order. A failure shrinks to fewer years, plants and reports.
/// </summary>
internal static class Projects
{
    private const int LastYear = 2020;

    private static readonly string[] Technologies = ["primary", "secondary"];
    private static readonly Pollutant[] DustFromFineToCoarse = [PM25, PM10, TSP];
    private static readonly Pollutant[] Reported = [.. DustFromFineToCoarse, SOx, NOx, Pb, Hg, Zn, PCDDF];

    private static readonly Gen<double> Amounts = Gen.Int[1, 99_999].Select(thousandths => thousandths / 1000.0);

    private static readonly Gen<string[]> DeviceChains = Gen.OneOf([
        .. Inventory.Tiers.Guidebook.Copper.Efficiencies.Select(row => row.Device).Distinct(),
    ]).Array[0, 2];

    private static readonly Gen<Line> Lines = Gen.Select(
        Gen.OneOf(Technologies),
        Amounts,
        DeviceChains,
        (technology, kilotonnes, devices) => new Line(technology, kilotonnes, devices)
    );

    /// <summary>One plant in three has only a share of its releases from copper.</summary>
    private static readonly Gen<Fraction?> Shares = Gen.Select(Gen.Int[0, 2], Gen.Int[1, 99], (die, percent) =>
        die == 2 ? Fraction.FromPercent(percent) : (Fraction?)null
    );

    private static readonly Gen<ProjectSettings> Settings = Gen.Select(
        Gen.OneOf(Remainder.Auto, Remainder.Auto, Remainder.Implied),
        Gen.Bool,
        (remainder, plantGaps) =>
            new ProjectSettings
            {
                Tier3 = new() { Remainder = remainder },
                TimeSeries = new() { PlantGaps = plantGaps },
            }
    );

    private enum NationalRows
    {
        Total,
        ByTechnology,
        Both,
    }

    /// <summary>Projects whose plants make a part of the nation's copper, and report some pollutants.</summary>
    public static Gen<Project> Any { get; } = Generate(fullCoverage: false);

    /// <summary>Projects whose plants make all the copper, and all report the same pollutants.</summary>
    public static Gen<Project> FullyCovered { get; } = Generate(fullCoverage: true);

    /// <summary>Two projects that have nothing to do with each other, to be compared as versions.</summary>
    public static Gen<Pair> Pairs { get; } = Gen.Select(Any, Any, (old, now) => new Pair(old, now));

    /// <summary>Checks a fixed series of projects, and prints the rows of the smallest one that fails.</summary>
    public static void ForAll(this Gen<Project> projects, Action<Project> check, int runs = 100) =>
        projects.ForAll((project, _) => check(project), runs);

    /// <summary>The same, for a check that makes further random choices.</summary>
    public static void ForAll(this Gen<Project> projects, Action<Project, Random> check, int runs = 100) =>
        projects.Select(project => new Printed(project)).ForAll((one, random) => check(one.Project, random), runs);

    private static Gen<Project> Generate(bool fullCoverage)
    {
        var pollutants = fullCoverage ? Gen.Const(Reported) : Gen.OneOf(Reported).Array[0, 12];
        var plants = Gen.Select(
            Lines.Array[1, 2],
            Shares,
            pollutants,
            Amounts.Array[Reported.Length],
            (lines, share, reported, tonnes) => new Plant(lines, share, reported, tonnes)
        );
        var unlisted = fullCoverage ? Gen.Const(0.0) : Amounts;
        var rest = Gen.Select(unlisted, DeviceChains, DeviceChains, (kt, some, others) => new Rest(kt, some, others));
        var years = Gen.Select(
            plants.Array[fullCoverage ? 1 : 0, 3],
            rest.Array[Technologies.Length],
            unlisted,
            Gen.Enum<NationalRows>(),
            (listed, rests, unknown, rows) => new Year(listed, rests, unknown, rows)
        );
        return Gen.Select(years.Array[1, 5], Settings, Assemble);
    }

    private static Project Assemble(Year[] years, ProjectSettings settings)
    {
        var production = new List<ProductionRecord>();
        var facilities = new List<FacilityRecord>();
        var releases = new List<ReleaseRecord>();
        foreach (var (index, plan) in years.Index())
        {
            var year = LastYear - years.Length + 1 + index;
            production.AddRange(plan.Production(year));
            foreach (var (number, plant) in plan.Plants.Index())
            {
                facilities.AddRange(plant.Rows($"plant-{number}", year));
                releases.AddRange(plant.Reports($"plant-{number}", year));
            }
        }

        return new Project
        {
            Production = production,
            Facilities = facilities,
            Releases = releases,
            Settings = settings,
        };
    }

    internal sealed record Pair(Project Old, Project New)
    {
        public override string ToString() => $"{new Printed(Old)}\n\n{new Printed(New)}";
    }

    private sealed record Line(string Technology, double Kilotonnes, string[] Devices);

    /// <summary>What a technology makes outside the plants, and the devices of its two national rows.</summary>
    private sealed record Rest(double Kilotonnes, string[] DevicesOfAQuarter, string[] OtherDevices);

    private sealed record Plant(Line[] Lines, Fraction? Share, Pollutant[] Pollutants, double[] Tonnes)
    {
        public IEnumerable<FacilityRecord> Rows(string id, int year) =>
            Lines.Select(line =>
                Listed(id, year, line.Kilotonnes, line.Technology, line.Devices) with
                {
                    Share = Share,
                }
            );

        public IEnumerable<ReleaseRecord> Reports(string id, int year)
        {
            var dust = Tonnes.Take(DustFromFineToCoarse.Length).Order();
            var amounts = dust.Concat(Tonnes.Skip(DustFromFineToCoarse.Length));
            return Reported
                .Zip(amounts, (pollutant, tonnes) => Released(id, year, pollutant, tonnes))
                .Where(report => Pollutants.Contains(report.Pollutant));
        }
    }

    private sealed record Year(Plant[] Plants, Rest[] Rests, double KilotonnesOfNoTechnology, NationalRows Rows)
    {
        public List<ProductionRecord> Production(int year)
        {
            var byTechnology = new List<ProductionRecord>();
            var total = KilotonnesOfNoTechnology;
            foreach (var (technology, rest) in Technologies.Zip(Rests))
            {
                var lines = Plants.SelectMany(plant => plant.Lines).Where(line => line.Technology == technology);
                var kilotonnes = lines.Sum(line => line.Kilotonnes) + rest.Kilotonnes;
                byTechnology.Add(Made(year, kilotonnes * 0.25, technology, rest.DevicesOfAQuarter));
                byTechnology.Add(Made(year, kilotonnes * 0.75, technology, rest.OtherDevices));
                total += kilotonnes;
            }

            return Rows switch
            {
                NationalRows.Total => [Made(year, total)],
                NationalRows.ByTechnology => byTechnology,
                _ => [.. byTechnology, Made(year, total)],
            };
        }
    }

    private sealed record Printed(Project Project)
    {
        public override string ToString() =>
            string.Join(
                '\n',
                [
                    $"remainder {Project.Settings.Tier3.Remainder}, plant gaps {Project.Settings.TimeSeries.PlantGaps}",
                    .. Project.Production.Select(row =>
                        $"production {row.Year} {row.Technology} {row.Production} {string.Join('+', row.Abatement)}"
                    ),
                    .. Project.Facilities.Select(row =>
                        $"plant {row.Facility} {row.Year} {row.Technology} {row.Production} {row.Share} "
                        + string.Join('+', row.Abatement)
                    ),
                    .. Project.Releases.Select(row =>
                        $"release {row.Facility} {row.Year} {row.Pollutant} {row.Amount}"
                    ),
                ]
            );
    }
}
