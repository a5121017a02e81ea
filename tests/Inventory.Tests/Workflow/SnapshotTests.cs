using System.Collections;
using System.Reflection;
using Inventory.Bat;
using Inventory.Estimation;
using Inventory.Formats;
using Inventory.Formats.Submissions;
using Inventory.KeyCategories;
using Inventory.LifeCycle;
using Inventory.Recalculations;
using Inventory.Reports;
using Inventory.Review;
using Inventory.Tests.Support;
using Inventory.Uncertainty;
using Inventory.Workflow;
using OneOf;
using static Inventory.Tests.Support.Engine;

namespace Inventory.Tests.Workflow;

public sealed class SnapshotTests : IDisposable
{
    private static readonly SubmissionOptions Quick = new() { Draws = 100 };
    private static readonly Measurement Dust = new(
        "north",
        "primary-smelter",
        "dust",
        new(2024, 1, 15),
        Concentration.FromMilligramsPerNm3(4)
    );
    private static readonly string[] Libraries =
    [
        "Core",
        "Tiers",
        "LifeCycle",
        "Tables",
        "Formats",
        "Reports",
        "Workflow",
    ];

    /// <summary>The public types that are services, or that exist only while a service is being asked.</summary>
    private static readonly Type[] NoResults =
    [
        typeof(InventoryCompiler),
        typeof(FactorCatalog),
        typeof(Reviewer),
        typeof(SubmissionBuilder),
        typeof(EstimationContext),
        typeof(ReviewContext),
        typeof(ReviewedYear),
    ];

    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public async Task Verify_writes_something_for_every_public_type()
    {
        var samples = new Dictionary<Type, object>();
        Collect(Results(), samples, new HashSet<object>(ReferenceEqualityComparer.Instance));
        var types = Libraries
            .SelectMany(name => Assembly.Load($"Inventory.{name}").GetExportedTypes())
            .Where(type => !type.IsAbstract && !type.IsEnum);

        Assert.Empty(types.Except(NoResults).Except(samples.Keys));
        foreach (var (type, sample) in samples)
        {
            var texts = await SnapshotOf(sample, type.Name);
            Assert.NotEmpty(texts);
            Assert.All(texts.Values, Assert.NotEmpty);
        }
    }

    [Fact]
    public Task Keys_dates_and_errors_stand_in_a_snapshot_as_they_are()
    {
        var inventory = new Project { Production = [Made(2024, 100, "primary")] }.Compile();
        return Verify(
            new
            {
                Key = inventory[2024, Pollutant.NH3],
                Period = BatAssessment.Of([Dust]).AsT0.Periods[0],
                Refused = Compiler.Compile(new Project { Production = [Made(2024, -1)] }),
                inventory.Years[0].Activity,
            }
        );
    }

    [Fact]
    public Task A_term_by_itself_is_written_with_its_operands() =>
        Verify(
            new Project { Production = [Made(2024, 100, "primary", "dry-esp")] }
                .Compile()[2024, Pollutant.Pb]
                .Trace
        );

    [Fact]
    public async Task A_snapshot_has_every_file_and_no_version_or_path()
    {
        var package = Builder.Build(Repository.Example, Quick).AsT0;

        var texts = await SnapshotOf(package, "package");

        Assert.Equal(
            package.Files.Select(file => Path.GetFileNameWithoutExtension(file.Name)).Order(),
            texts.Keys.Order()
        );
        Assert.All(texts.Values, text => Assert.DoesNotContain(Product.Version, text));
        Assert.All(texts.Values, text => Assert.DoesNotContain(Repository.Root, text));
    }

    [Fact]
    public void One_changed_figure_is_one_changed_line_of_a_workbook()
    {
        string[] Lines(double leadFactor)
        {
            var project = new Project
            {
                Production = [Made(2023, 100, "primary"), Made(2024, 100, "primary")],
                Factors = [Own(Pollutant.Pb, leadFactor) with { FromYear = 2024 }],
            };
            return Builder.Build(project, Quick).AsT0["annex-i.xlsx"].ToText().Split('\n');
        }

        var changed = Assert.Single(Lines(5).Zip(Lines(6)), lines => lines.First != lines.Second);

        Assert.EndsWith(" 2024 2C7a Pb: 0.5", changed.First);
        Assert.EndsWith(" 2024 2C7a Pb: 0.6", changed.Second);
    }

    [Fact]
    public async Task A_refused_project_is_snapshot_as_its_errors()
    {
        var texts = await SnapshotOf(Builder.Build(new Project()), "refused");

        Assert.StartsWith("production: ", Assert.Single(texts).Value);
    }

    /// <summary>Takes the first value of each of our types that can be reached through public properties.</summary>
    private static void Collect(object value, Dictionary<Type, object> samples, HashSet<object> seen)
    {
        if (value is null or string || !seen.Add(value))
        {
            return;
        }

        var type = value.GetType();
        var isOurs =
            type.IsVisible && !type.IsEnum && type.Namespace?.StartsWith("Inventory", StringComparison.Ordinal) == true;
        if (isOurs)
        {
            samples.TryAdd(type.IsGenericType ? type.GetGenericTypeDefinition() : type, value);
        }

        IEnumerable<object> parts = value switch
        {
            IOneOf oneOf => [oneOf.Value],
            IDictionary dictionary => dictionary.Values.Cast<object>(),
            IEnumerable items => items.Cast<object>().Take(100),
            _ when isOurs => type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
                .Where(property => property.GetIndexParameters().Length == 0)
                .Select(property => property.GetValue(value)),
            _ => [],
        };
        foreach (var part in parts)
        {
            Collect(part, samples, seen);
        }
    }

    private static object[] LifeCycleResults()
    {
        var some = MassPerTonne.FromKilogramsPerTonne(2);
        var route = new ManufacturingRoute(
            new Dictionary<EnergyKind, EnergyPerTonne>
            {
                [EnergyKind.Process] = EnergyPerTonne.FromGigajoulesPerTonne(3),
            },
            new Dictionary<string, ManufacturingRelease> { ["dust"] = new(some, some, some, some) }
        );
        var material = new RemanufacturedMaterial("made-up alloy", some, route, route);
        var scenario = new ScenarioResult(
            "made up",
            Mass.FromTonnes(1),
            Co2e.FromTonnes(2),
            default,
            Energy.FromGigajoules(3),
            null
        );
        return
        [
            GhgSource.Warm13.Derive(),
            CopperFootprint.Under(GhgSource.Warm13),
            new GhgOverrides { Electricity = Co2ePerEnergy.FromGramsPerKilowattHour(250) },
            new FactorCase { Virgin = true },
            Co2ePerShortTon.FromTonnesPerShortTon(1),
            CarbonPerShortTon.FromTonnesOfCarbon(1),
            material,
            material.ReleaseSavings(),
            new ScenarioComparison([scenario], []),
        ];
    }

    /// <summary>The texts that Verify writes for a value, by the names of their targets.</summary>
    private async Task<Dictionary<string, string>> SnapshotOf(object value, string name)
    {
        await Verify(value).UseDirectory(temp[name]).UseFileName(name).AutoVerify();
        return Directory
            .GetFiles(temp[name])
            .ToDictionary(file => file.Split('#')[^1].Split(".verified")[0], File.ReadAllText);
    }

    private object[] Results()
    {
        var inputs = Builder.Read(Repository.Example).AsT0;
        var full = Builder.Build(inputs, Quick with { HighestTier = Tier.One }).AsT0;
        full.WriteTo(temp["old"]);
        var package = Builder
            .Build(inputs, Quick with { Previous = temp["old"], Into = [temp["old/annex-i.xlsx"]] })
            .AsT0;
        var national = SubmissionFile
            .Read(Repository.Path("facility-data/national/submission.csv"), allSectors: true)
            .AsT0;
        return
        [
            inputs,
            package,
            package.CompareWith(temp["old"]),
            package.Inventory.Factors.Find("primary", Pollutant.Pb, 2024),
            new Report(package.Inventory),
            InventoryVersion.Of(package.Inventory),
            national,
            KeyCategoryAnalysis.Of(national, 1990),
            Builder.Build(new Project()),
            Quick,
            Builder.Build(Repository.Path("facility-data/monitor"), Quick).AsT0,
            new BuildProgress(BuildStage.Reading, Fraction.FromPercent(50)),
            new UncertaintyOptions(),
            new SurrogateRecord(2024, 1),
            new AllocationRecord("north", "2C5", Fraction.FromPercent(10)),
            Dust,
            Estimate.Of(NotationKey.NE, "Made up."),
            LifeCycleResults(),
        ];
    }
}
