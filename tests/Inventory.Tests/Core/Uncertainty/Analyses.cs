using Inventory.Estimation;
using Inventory.Tests.Support;
using Inventory.Tiers;
using Inventory.Tracing;
using Inventory.Uncertainty;
using Microsoft.Extensions.DependencyInjection;
using static Inventory.Tests.Support.Engine;

namespace Inventory.Tests.Core.Uncertainty;

/// <summary>Short ways to set up and read an analysis.</summary>
internal static class Analyses
{
    public static UncertaintyAnalysis Analyse(this Project project, int draws = 20_000, long seed = 1) =>
        UncertaintyAnalysis.Of(project.Compile(), new UncertaintyOptions { Draws = draws, Seed = seed });

    /// <summary>The analysis of a user's estimator that gives one term for Zn in 2020.</summary>
    public static UncertaintyAnalysis Analyse(Term zinc, int draws = 100_000)
    {
        using var services = new ServiceCollection()
            .AddInventory()
            .AddGuidebookTiers()
            .AddSingleton<IEmissionEstimator>(new ZincEstimator(zinc))
            .BuildServiceProvider();
        var inventory = services
            .GetRequiredService<InventoryCompiler>()
            .Compile(new Project { Production = [Made(2020, 1).Within(0)] })
            .AsT0;
        return UncertaintyAnalysis.Of(inventory, new UncertaintyOptions { Draws = draws });
    }

    public static UncertainFigure Cell(this UncertaintyAnalysis analysis, Pollutant pollutant, int year = 2020) =>
        analysis.Cells.Single(cell => cell.Year == year && cell.Pollutant == pollutant);

    public static UncertainFigure Trend(this UncertaintyAnalysis analysis, Pollutant pollutant) =>
        analysis.Trends.Single(trend => trend.Pollutant == pollutant);

    public static List<Finding> Found(this UncertaintyAnalysis analysis, string check) =>
        [.. analysis.Findings.Where(finding => finding.Check == check)];

    public static ProductionRecord Within(this ProductionRecord row, double percent) =>
        row with
        {
            Uncertainty = Fraction.FromPercent(percent),
        };

    public static Factor Own(Pollutant pollutant, double value, double lower, double upper, string technology = null) =>
        new(pollutant, FactorValue.FromGramsPerTonne(value), technology) { Interval = new Interval(lower, upper) };

    public static Input Tonnes(string label, double value, double percent) =>
        new(InputKind.Report, label, value, Unit.Tonne) { Uncertainty = Fraction.FromPercent(percent) };

    /// <summary>Every figure to the last bit, with its drivers.</summary>
    public static List<string> Figures(this UncertaintyAnalysis analysis) =>
        [
            .. analysis
                .Cells.Concat(analysis.Trends)
                .Select(figure =>
                    FormattableString.Invariant(
                        $"{figure.Year} {figure.Pollutant} {figure.ErrorPropagation} {figure.MonteCarlo} {string.Join(' ', figure.Drivers)}"
                    )
                ),
        ];

    public static void Spans(double lower, double upper, Interval actual, double relative = 1e-10)
    {
        Close(lower, actual.Lower, relative);
        Close(upper, actual.Upper, relative);
    }

    /// <summary>Plants, reports, devices, an implied factor and splicing, over three years.</summary>
    public static Project Mixed() =>
        new()
        {
            Production =
            [
                .. new[] { 2018, 2019, 2020 }.SelectMany(year =>
                    new[]
                    {
                        Made(year, year - 1900, "primary", "wet-esp"),
                        Made(year, 30, "primary"),
                        Made(year, 25, "secondary"),
                        Made(year, 15, "secondary").Within(10),
                        Made(year, 220),
                    }
                ),
            ],
            Facilities =
            [
                Listed("north", 2019, 80, "primary", "wet-esp"),
                Listed("north", 2020, 85, "primary", "wet-esp"),
                Listed("south", 2020, 20, "secondary"),
            ],
            Releases =
            [
                Released("north", 2019, Pollutant.Pb, 1.1),
                Released("north", 2020, Pollutant.Pb, 0.9),
                Released("south", 2020, Pollutant.Pb, 0.6),
                Released("north", 2020, Pollutant.PM10, 3),
            ],
            Settings = new() { TimeSeries = new() { Splice = true } },
        };

    private sealed class ZincEstimator(Term zinc) : IEmissionEstimator
    {
        public string Name => "zinc";

        public Tier Tier => Tier.Three;

        public Estimate Estimate(EstimationContext context) =>
            context.Pollutant == Pollutant.Zn
                ? Inventory.Estimation.Estimate.Of(zinc, Tier, "A test gives the term.")
                : null;
    }
}
