using Inventory.Compilation;
using Inventory.Confidentiality;
using Inventory.Estimation;
using Inventory.KeyCategories;
using Inventory.Review;
using OneOf;

namespace Inventory;

/// <summary>
/// Compiles a project into an inventory. It holds no state, so one instance serves any number of projects.
/// </summary>
public sealed class InventoryCompiler
{
    private readonly FactorSet defaults;
    private readonly List<IEmissionEstimator> estimators;
    private readonly Reviewer reviewer;

    /// <summary>A compiler. <see cref="InventoryServices.AddInventory"/> registers one.</summary>
    /// <param name="defaults">The category's default factors.</param>
    /// <param name="estimators">The estimators, in the order of their registration.</param>
    /// <param name="reviewer">Runs the checks on the result.</param>
    public InventoryCompiler(FactorSet defaults, IEnumerable<IEmissionEstimator> estimators, Reviewer reviewer)
    {
        ArgumentNullException.ThrowIfNull(defaults);
        ArgumentNullException.ThrowIfNull(reviewer);
        this.defaults = defaults;
        this.estimators = [.. estimators];
        this.reviewer = reviewer;
    }

    /// <summary>Every pollutant for every year, or every fault in the input.</summary>
    /// <param name="project">The records and settings.</param>
    /// <param name="highestTier">A cap on the method. Tier 1 sets abatement and own factors aside.</param>
    public OneOf<CompiledInventory, InputErrors> Compile(Project project, Tier highestTier = Tier.Three)
    {
        ArgumentNullException.ThrowIfNull(project);
        if (!Enum.IsDefined(highestTier))
        {
            throw new ArgumentOutOfRangeException(nameof(highestTier), highestTier, "The tiers are 1, 2 and 3.");
        }

        var log = new Diagnostics();
        log.AddRange(project.Findings);
        if (CheckRecords(project, log) is not var (resolved, factors))
        {
            return log.ToErrors();
        }

        project = resolved;
        factors = highestTier == Tier.One ? new FactorBook(factors.Defaults, [], []) : factors;
        TierCap.Report(project, highestTier, log);
        var keyCategories = KeyCategoryChoice.For(project, defaults.Nfr);
        DecisionTree Tree(Tier cap) => new(estimators, factors, project.Settings, keyCategories, cap);

        var tree = Tree(highestTier);
        var activity = ActivitySeries.Historical(project, log);
        var years = activity.ConvertAll(year => tree.Compile(year, null, log));
        var projections = Project(project, tree, log);
        if (years.Count + projections.Count == 0)
        {
            log.Error(
                new Source("production"),
                null,
                "There is no production. Give at least one row with a year, a figure and its unit."
            );
        }

        if (log.Errors.Count > 0)
        {
            return log.ToErrors();
        }

        if (project.Settings.TimeSeries.Splice && highestTier == Tier.Three)
        {
            var (capped, unreported) = (Tree(Tier.Two), new Diagnostics());
            years = OverlapSplice.Apply(
                years,
                [
                    .. years.Select(year =>
                        year.Cells.Any(cell => cell.Tier == Tier.Three)
                            ? capped.Compile(year.Activity, null, unreported)
                            : year
                    ),
                ],
                log
            );
        }

        var inventory = new CompiledInventory(project.Settings, factors)
        {
            Years = years,
            Projections = projections,
            KeyCategories = keyCategories,
            Secrets = new Secrets(project, activity),
        };
        return inventory with { Findings = reviewer.Review(inventory, project.National, log.Findings) };
    }

    /// <summary>The faults that single rows have, for a project of which other rows could not be read.</summary>
    internal IReadOnlyList<InputError> CheckRecords(Project project)
    {
        var log = new Diagnostics();
        CheckRecords(project, log);
        return log.Errors;
    }

    /// <summary>
    /// The project with one spelling for each device, and its factors, or null where the log has errors.
    /// </summary>
    private (Project, FactorBook)? CheckRecords(Project project, Diagnostics log)
    {
        var edition = Editions.Apply(defaults, project.Edition, log);
        FactorRules.Check(project.Factors, project.Devices, log);
        FactorRules.ReportUnused(project, edition, log);

        // A faulty factor still names its technology, so that rows which use it are not blamed as well.
        var sound = log.Errors.Count == 0;
        Factor Usable(Factor factor) => sound ? factor : factor with { Value = NotationKey.NE };
        var factors = new FactorBook(
            edition with
            {
                Factors = [.. edition.Factors.Select(Usable)],
            },
            [.. project.Factors.Select(Usable)],
            project.Devices
        );
        project = new DeviceNames(factors.Defaults).Resolve(project);
        new RecordRules(factors, log).Check(project);
        return log.Errors.Count == 0 ? (project, factors) : null;
    }

    private static List<CompiledYear> Project(Project project, DecisionTree tree, Diagnostics log)
    {
        var years = new List<CompiledYear>();
        foreach (var scenario in new[] { Scenario.WM, Scenario.WAM })
        {
            var own = new Diagnostics();
            years.AddRange(
                ActivitySeries.Projected(project, scenario, own).Select(year => tree.Compile(year, scenario, own))
            );
            own.Errors.ForEach(log.Add);
            log.AddRange(
                own.Findings.Select(finding => finding with { Message = $"Projection {scenario}: {finding.Message}" })
            );
        }

        return years;
    }
}
