using Inventory.Tests.Core.Compilation;
using Inventory.Tests.Support;
using Inventory.Tests.Tiers;
using static Inventory.Pollutant;
using static Inventory.Tests.Support.Engine;

namespace Inventory.Tests.Core.Tracing;

public class DerivationTests
{
    private static readonly Project Plants = new()
    {
        Production = [Row(Made(2020, 200, "primary"), 2), Row(Made(2020, 125, "secondary"), 3)],
        Facilities =
        [
            Listed("north", 2020, 150) with
            {
                Share = Fraction.FromRatio(0.9),
            },
            Listed("river", 2020, 60, "secondary"),
        ],
        Releases =
        [
            Released("north", 2020, Hg, 0.018) with
            {
                Uncertainty = Fraction.FromPercent(20),
            },
            Released("river", 2020, Hg, 0.003),
            Released("north", 2020, PM10, 12),
        ],
    };

    private static readonly Dictionary<string, Func<Cell>> Cells = new()
    {
        ["key"] = () => Plants.Compile()[2020, Zn],
        ["tier-1"] = () => Plants.Compile(Tier.One)[2020, PCDDF],
        ["abated-dust"] = () =>
            new Project
            {
                Production = [Row(Made(2020, 120, "primary", "wet-esp"), 2), Row(Made(2020, 150), 3)],
            }.Compile()[2020, TSP],
        ["remainder"] = () => Plants.Compile()[2020, Hg],
        ["black-carbon"] = () => Plants.Compile()[2020, BC],
        ["process-model"] = () =>
            ProcessModelTests
                .Modelled(
                    ProcessModelTests.Stack(ProcessStep.Converting, Pb, 0.5),
                    ProcessModelTests.Step(ProcessStep.Smelting, Pb, 400, 10, "dry-esp")
                )
                .Compile()[2020, Pb],
        ["interpolation"] = () => Filled(new() { Interpolate = true })[2018, Pb],
        ["extrapolation"] = () => Filled(new() { Extrapolate = Extrapolation.Linear, LastYear = 2021 })[2021, Pb],
        ["surrogate"] = () => Filled(new() { Surrogate = true })[2018, Pb],
        ["splice"] = () => OverlapSpliceTests.Stepped.Compile()[2006, Pb],
        ["plant-gap"] = () =>
            (
                OverlapSpliceTests.Stepped with
                {
                    Facilities = [.. OverlapSpliceTests.Stepped.Facilities, Listed("north", 2008, 100)],
                    Settings = new() { TimeSeries = new() { PlantGaps = true } },
                }
            ).Compile()[2008, Pb],
    };

    [Fact]
    public Task Each_method_has_its_derivation() =>
        Verify(string.Join("\n", Cells.Select(pair => $"== {pair.Key}\n{pair.Value().Explain()}")));

    [Fact]
    public void Each_step_of_each_method_can_be_redone() => Assert.All(Cells.Values, cell => Redo(cell()));

    [Fact]
    public void Each_step_of_any_cell_can_be_redone() =>
        Projects.Any.ForAll(
            project =>
            {
                var series = project.Settings.TimeSeries with
                {
                    Splice = true,
                    Extrapolate = Extrapolation.Linear,
                    LastYear = 2021,
                };
                Assert.All(
                    (project with { Settings = project.Settings with { TimeSeries = series } }).Compile().Cells,
                    Redo
                );
            },
            runs: 30
        );

    private static void Redo(Cell cell)
    {
        var steps = cell.Explain()
            .Split("\nSteps\n")
            .ElementAtOrDefault(1)
            ?.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            ?? [];
        Assert.Equal(cell.Value.IsT0, steps.Length > 0);
        foreach (var sides in steps.Where((_, line) => line % 2 == 1).Select(line => line.Split(" = ")))
        {
            // A small difference of two large figures keeps fewer of their ten digits.
            Close(
                Calculator.Evaluate(sides[1]),
                Calculator.Evaluate(sides[0]),
                sides[0].Contains('−', StringComparison.Ordinal) ? 1e-6 : 1e-8
            );
        }

        Close(
            cell.Value.Match(mass => mass.Grams, _ => 0),
            steps.Length == 0 ? 0 : Calculator.Evaluate(steps[^1].Split(" = ")[1]),
            1e-9
        );
    }

    private static ProductionRecord Row(ProductionRecord record, int row) =>
        record with
        {
            Source = new("production.csv", row),
        };

    private static CompiledInventory Filled(TimeSeriesSettings settings) =>
        new Project
        {
            Production = [Row(Made(2017, 100, "primary"), 2), Row(Made(2020, 130, "primary"), 3)],
            Surrogate = [new(2017, 80), new(2018, 88)],
            Settings = new() { TimeSeries = settings },
        }.Compile();
}
