using Inventory.Confidentiality;

namespace Inventory.Uncertainty;

/// <summary>
/// The 95 % intervals of an inventory, by error propagation (Approach 1) and by Monte Carlo (Approach 2).
/// Both work from the cells' traces, so they cover any estimator.
/// </summary>
public sealed record UncertaintyAnalysis
{
    internal UncertaintyAnalysis(int draws, long seed)
    {
        Draws = draws;
        Seed = seed;
    }

    /// <summary>The number of Monte Carlo draws.</summary>
    public int Draws { get; }

    /// <summary>The seed of the draws.</summary>
    public long Seed { get; }

    /// <summary>Each historical cell that holds a number, by year and then in the order of Annex I.</summary>
    public IReadOnlyList<UncertainFigure> Cells { get; internal init; } = [];

    /// <summary>The change since the base year, for each pollutant that has a number in both years.</summary>
    public IReadOnlyList<UncertainFigure> Trends { get; internal init; } = [];

    /// <summary>The defaults that were used, the inputs that have no interval, and where Approach 1 fails. Warnings come first.</summary>
    public IReadOnlyList<Finding> Findings { get; internal init; } = [];

    private HashSet<int> SecretYears { get; init; } = [];

    /// <summary>Analyses an inventory, on several cores. The result does not depend on their number.</summary>
    /// <param name="inventory">The full inventory. For a publication, call <see cref="ToPublic"/> on the result.</param>
    /// <param name="options">The draws, the seed and the years of the trend.</param>
    /// <param name="progress">Told the part that is done, on the calling thread.</param>
    /// <param name="cancellation">Stops the run.</param>
    /// <exception cref="ArgumentException">The inventory is a public one, whose traces are incomplete.</exception>
    /// <exception cref="OperationCanceledException">The run was stopped.</exception>
    public static UncertaintyAnalysis Of(
        CompiledInventory inventory,
        UncertaintyOptions? options = null,
        IProgress<Fraction>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(inventory);
        return inventory.IsPublic
            ? throw new ArgumentException(
                "A public inventory lacks the traces of confidential cells. Analyse the full one, and call ToPublic on the result.",
                nameof(inventory)
            )
            : new Analyst(inventory, options ?? new UncertaintyOptions()).Run(progress, cancellation) with
            {
                SecretYears = [.. inventory.Years.Where(inventory.Secrets.Touches).Select(year => year.Year)],
            };
    }

    /// <summary>
    /// The analysis as it may be published. A figure of a year that touches confidential production loses its drivers, and the
    /// distance to each of its bounds keeps two digits, since both would show how that production is split.
    /// </summary>
    public UncertaintyAnalysis ToPublic() =>
        SecretYears.Count == 0
            ? this
            : this with
            {
                Cells = [.. Cells.Select(Withhold)],
                Trends = [.. Trends.Select(Withhold)],
                Findings = [.. Findings.Select(finding => PublicFindings.Of(finding, SecretYears))],
                SecretYears = [],
            };

    private UncertainFigure Withhold(UncertainFigure figure) =>
        SecretYears.Contains(figure.Year) || SecretYears.Contains(figure.BaseYear ?? figure.Year)
            ? PublicFigure.Of(figure)
            : figure;
}
