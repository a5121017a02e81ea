using Inventory.Estimation;
using Inventory.Tracing;

namespace Inventory.Compilation;

/// <summary>
/// The Guidebook's decision tree (Figure 3.1), run for each cell: use the most detailed information that there is.
/// </summary>
internal sealed class DecisionTree(
    IEnumerable<IEmissionEstimator> registered,
    FactorBook factors,
    ProjectSettings settings,
    IReadOnlyList<Pollutant> keyCategories,
    Tier cap
)
{
    private readonly List<IEmissionEstimator> estimators =
    [
        .. registered.Reverse().Where(e => e.Tier <= cap).OrderByDescending(e => e.Tier),
    ];

    public CompiledYear Compile(YearActivity activity, Scenario? scenario, Diagnostics log)
    {
        activity = cap == Tier.One ? activity.Undivided() : activity;
        var cells = new List<Cell>(Pollutant.All.Count);
        foreach (var pollutant in Pollutant.All)
        {
            var cell = Decide(new EstimationContext(pollutant, activity, factors, settings, cells, log));
            if (keyCategories.Contains(pollutant) && cell.Tier is { } tier)
            {
                cell.Reason +=
                    tier == Tier.One
                        ? $" Copper is a key category for {pollutant}, which calls for Tier 2 or better: "
                            + "the data for that must be collected."
                        : $" Copper is a key category for {pollutant}, and this meets the demand for Tier 2 or better.";
            }

            cells.Add(cell);
        }

        return new CompiledYear(activity, scenario, cells);
    }

    private Cell Decide(EstimationContext context)
    {
        var (year, pollutant, activity) = (context.Year, context.Pollutant, context.Activity);
        Cell Keyed(NotationKey key, string reason) => new(year, pollutant, Estimate.Of(key, reason), null);

        if (activity.Production is { Base: 0 })
        {
            ReportOverruled(context, "nothing was produced", "Check the year's production.");
            return Keyed(
                NotationKey.NO,
                MethodOf(activity.Production) is { } method
                    ? $"No copper was produced, going by {method}."
                    : "No copper was produced."
            );
        }

        if (factors.Find(null, pollutant, year) is { Origin: FactorOrigin.Own, Value.IsT1: true } own)
        {
            ReportOverruled(
                context,
                $"{own.Factor.Source} gives the key {own.Value.AsT1} for all technologies",
                "Remove the key to use them."
            );
            return Keyed(
                own.Value.AsT1,
                $"The country's own key for all technologies decides the cell ({own.Factor.Source})."
            );
        }

        foreach (var estimator in activity.Production is null && activity.Plants.Count == 0 ? [] : estimators)
        {
            if (estimator.Estimate(context) is { } estimate)
            {
                return new Cell(year, pollutant, estimate, estimator.Name);
            }
        }

        return Keyed(
            NotationKey.NE,
            activity.Production is null ? "The year's production is missing." : "There is no factor and no report."
        );
    }

    private void ReportOverruled(EstimationContext context, string cause, string remedy)
    {
        var pollutant = context.Pollutant;
        var reported = context.Activity.Plants.Any(plant =>
            plant.Reports.ContainsKey(pollutant) || plant.ProcessSteps.Any(step => step.Pollutant == pollutant)
        );
        var factored = context.Activity.Strata.Any(s =>
            factors.Find(s.Technology, pollutant, context.Year) is { Origin: FactorOrigin.Own, Value.IsT0: true }
        );
        if (reported || factored)
        {
            var what = reported ? "plant reports" : "technologies' own factors";
            context.Raise(
                new Finding(
                    FindingKind.SetAside,
                    Severity.Warning,
                    $"The {what} for {pollutant} are set aside, because {cause}. {remedy}"
                )
                {
                    Topic = $"{what} overruled by a key",
                }
            );
        }
    }

    // A key has no trace, so its reason has to say that the zero behind it is no statistic.
    private static string? MethodOf(Term production) =>
        production is Operation step
            ? step.Equation ?? step.Operands.Select(MethodOf).FirstOrDefault(method => method is not null)
            : null;
}
