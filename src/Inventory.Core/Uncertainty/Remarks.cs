using Inventory.Text;
using Inventory.Tracing;
using Inventory.Uncertainty.Model;

namespace Inventory.Uncertainty;

/// <summary>
/// Says what limits each interval, and gathers that into findings. Nothing here quotes a production figure.
/// </summary>
internal sealed class Remarks(UncertaintySettings settings, int draws)
{
    /// <summary>With fewer draws, sampling error is too large for an interval to be quoted or compared.</summary>
    private const int EnoughDraws = 1_000;

    /// <summary>
    /// The part of a side by which the approaches may differ. It is over four standard errors at
    /// <see cref="EnoughDraws"/>.
    /// </summary>
    private const double Agreement = 0.2;

    private const string ZeroDivisor = "a divisor is drawn as zero, so the upper bound is unreliable";

    private readonly Dictionary<(InputIdentity Identity, string? File), (Input Input, Pollutant Pollutant)> exact = [];
    private readonly HashSet<int> defaultProduction = [];
    private readonly HashSet<int> defaultReports = [];

    public UncertainFigure Describe(Target target, Propagated propagated, Interval sampled)
    {
        var failed = new List<string>(propagated.FailedAssumptions);
        var value = target.Term.Base;
        bool Apart(double first, double second) =>
            Math.Abs(first - second) > (Agreement * Math.Abs(second - value)) + (1e-6 * value);
        if (
            draws >= EnoughDraws
            && (Apart(propagated.Bounds.Lower, sampled.Lower) || Apart(propagated.Bounds.Upper, sampled.Upper))
        )
        {
            failed.Add("a side is over 20 % off Monte Carlo's");
        }

        foreach (var input in propagated.TakingDefault)
        {
            (input.Kind == InputKind.Production ? defaultProduction : defaultReports).Add(input.Year ?? target.Year);
        }

        propagated.WithoutInterval.ForEach(input =>
            exact.TryAdd((input.Subject, input.Source?.Name), (input, target.Pollutant))
        );
        return target.ToFigure(propagated.Bounds, sampled) with
        {
            Drivers = propagated.Drivers,
            FailedAssumptions = failed,
            WithoutInterval =
            [
                .. propagated
                    .WithoutInterval.Select(input => input.Label ?? "")
                    .Distinct()
                    .Order(StringComparer.Ordinal),
            ],
            DividesByZero = propagated.DividesByZero,
            OtherCaveats = propagated.DividesByZero ? [ZeroDivisor] : [],
        };
    }

    public IEnumerable<Finding> Findings(List<UncertainFigure> figures)
    {
        foreach (var (input, pollutant) in exact.Values)
        {
            var source = input.Source is null ? "" : $" ({input.Source})";
            yield return new Finding(
                FindingKind.NoInterval,
                input.Kind == InputKind.Factor ? Severity.Warning : Severity.Note,
                $"'{input.Label}'{source} has no interval, so it counts as exact and the intervals that rest "
                    + "on it are too narrow. "
                    + (
                        input.Kind == InputKind.Factor
                            ? "Give its lower and upper bounds."
                            : "Give its lower and upper bounds in the devices table, if you know them."
                    )
            )
            {
                Pollutant = pollutant,
                Topic = input.Kind == InputKind.Factor ? "a factor counts as exact" : "an efficiency counts as exact",
            };
        }

        if (defaultProduction.Count > 0)
        {
            yield return Default("production", defaultProduction, settings.Production, "production");
        }

        if (defaultReports.Count > 0)
        {
            yield return Default("plants' figures", defaultReports, settings.Report, "report");
        }

        if (figures.FindAll(figure => figure.FailedAssumptions.Count > 0) is { Count: > 0 } rough)
        {
            yield return new Finding(
                FindingKind.Approach1,
                Severity.Note,
                $"Approach 1 assumes narrow, symmetric errors, which fails for {Name(rough)}: "
                    + $"{string.Join("; ", rough.SelectMany(figure => figure.FailedAssumptions).Distinct())}. "
                    + "Report Approach 2 for these."
            )
            {
                Topic = "the assumptions of error propagation fail",
            };
        }

        if (figures.FindAll(figure => figure.DividesByZero) is { Count: > 0 } divided)
        {
            yield return new Finding(
                FindingKind.ZeroDivisor,
                Severity.Warning,
                $"For {Name(divided)}, {ZeroDivisor}. Check the uncertainty of what is divided by: "
                    + "the plants' production for an implied factor, or the base year for a trend."
            )
            {
                Topic = "a divisor is drawn as zero",
            };
        }

        if (draws < EnoughDraws)
        {
            yield return new Finding(
                FindingKind.FewDraws,
                Severity.Warning,
                $"With {Prose.Count(draws, "draw")}, the bounds of Approach 2 are mostly chance. Take at least 1,000."
            )
            {
                Topic = "too few draws",
            };
        }
    }

    private static Finding Default(string what, HashSet<int> years, Fraction half, string key) =>
        new(
            FindingKind.DefaultUncertainty,
            Severity.Note,
            $"The default of ±{half} is used for {what} with no stated uncertainty, in {Prose.Ranges(years)}. "
                + $"Fill the uncertainty column, or set {key} under [uncertainty]."
        )
        {
            Topic = $"the default for {what}",
        };

    /// <summary>"38 cells of Pb and Cd, and for the trend of Pb".</summary>
    private static string Name(List<UncertainFigure> figures)
    {
        static string Pollutants(List<UncertainFigure> some) =>
            Prose.List(
                some.Select(figure => figure.Pollutant)
                    .Distinct()
                    .OrderBy(pollutant => pollutant.Order)
                    .Select(pollutant => pollutant.Id)
            );

        var (cells, trends) = (
            figures.FindAll(figure => figure.BaseYear is null),
            figures.FindAll(figure => figure.BaseYear is not null)
        );
        var ofCells = cells.Count == 0 ? "" : $"{Prose.Count(cells.Count, "cell")} of {Pollutants(cells)}";
        return trends.Count == 0
            ? ofCells
            : $"{ofCells}{(cells.Count > 0 ? ", and for " : "")}the trend of {Pollutants(trends)}";
    }
}
