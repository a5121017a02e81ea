using Inventory.Compilation;

namespace Inventory.Estimation;

/// <summary>What an estimator knows about the cell that it is asked for, and where it leaves its findings.</summary>
public sealed class EstimationContext
{
    private readonly Diagnostics log;

    internal EstimationContext(
        Pollutant pollutant,
        YearActivity activity,
        FactorBook factors,
        ProjectSettings settings,
        IReadOnlyList<Cell> earlier,
        Diagnostics log
    )
    {
        Pollutant = pollutant;
        Activity = activity;
        Factors = factors;
        Settings = settings;
        EarlierCells = earlier;
        this.log = log;
    }

    /// <summary>The cell's year.</summary>
    public int Year => Activity.Year;

    /// <summary>The cell's pollutant.</summary>
    public Pollutant Pollutant { get; }

    /// <summary>The year's production and plants. A year without production is NO, and reaches no estimator.</summary>
    public YearActivity Activity { get; }

    /// <summary>The factors and efficiencies in force.</summary>
    public FactorBook Factors { get; }

    /// <summary>The project's choices.</summary>
    public ProjectSettings Settings { get; }

    /// <summary>
    /// This year's cells of the pollutants that stand before this one in Annex I, as PM2.5 does before BC.
    /// </summary>
    public IReadOnlyList<Cell> EarlierCells { get; }

    /// <summary>
    /// Raises a finding about this cell. Its year and pollutant are filled in, and repeats count once.
    /// </summary>
    /// <exception cref="ArgumentNullException"><paramref name="finding"/> is null.</exception>
    public void Raise(Finding finding)
    {
        ArgumentNullException.ThrowIfNull(finding);
        log.Add(finding with { Year = finding.Year ?? Year, Pollutant = finding.Pollutant ?? Pollutant });
    }

    /// <summary>Refuses the input. The other cells are still tried, so that one run gives every error.</summary>
    /// <exception cref="ArgumentNullException"><paramref name="error"/> is null.</exception>
    public void Refuse(InputError error)
    {
        ArgumentNullException.ThrowIfNull(error);
        log.Add(error);
    }

    /// <summary>The same cell, for an estimate that is only tried. What is raised there goes nowhere.</summary>
    internal EstimationContext WithoutFindings() =>
        new(Pollutant, Activity, Factors, Settings, EarlierCells, new Diagnostics());
}
