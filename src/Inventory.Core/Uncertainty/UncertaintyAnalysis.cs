using Inventory.Confidentiality;
using Inventory.Review;

namespace Inventory.Uncertainty;

/// <summary>
/// The 95 % intervals of an inventory, by error propagation (Approach 1) and by Monte Carlo (Approach 2).
/// Both work from the cells' traces, so they cover any estimator.
/// </summary>
/// <example>
/// <code>
/// var analysis = UncertaintyAnalysis.Of(inventory, new UncertaintyOptions { Draws = 10_000 });
/// foreach (var cell in analysis.Cells)
/// {
///     Console.WriteLine($"{cell.Pollutant} {cell.Year}: up to {cell.MonteCarlo.Upper} {cell.Unit}");
/// }
/// </code>
/// </example>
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

    /// <summary>
    /// The defaults that were used, the inputs that have no interval, and where Approach 1 fails. Warnings come first.
    /// </summary>
    public IReadOnlyList<Finding> Findings { get; internal init; } = [];

    /// <summary>What was analysed, where it has confidential production and this is not yet the public form.</summary>
    private (CompiledInventory Inventory, UncertaintyOptions Options)? Confidential { get; init; }

    /// <summary>Analyses an inventory, on several cores. The result does not depend on their number.</summary>
    /// <param name="inventory">
    /// The full inventory. For a publication, call <see cref="ToPublic()"/> on the result.
    /// </param>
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
        if (inventory.IsPublic)
        {
            throw new ArgumentException(
                "A public inventory lacks the traces of confidential cells. "
                    + "Analyse the full one, and call ToPublic on the result.",
                nameof(inventory)
            );
        }

        options ??= new UncertaintyOptions();
        var analysis = new Analyst(inventory, options).Run(progress, cancellation);
        return inventory.Secrets.IsEmpty ? analysis : analysis with { Confidential = (inventory, options) };
    }

    /// <summary>
    /// The analysis as it may be published. A figure of a year that touches confidential production loses its drivers,
    /// and the distance to each of its bounds keeps two digits, since both would show how that production is split.
    /// Where that production cancels out of an emission, the draws are made again without it, which takes as long as
    /// the first time.
    /// </summary>
    public UncertaintyAnalysis ToPublic() => ToPublic(CancellationToken.None);

    internal UncertaintyAnalysis ToPublic(CancellationToken cancellation)
    {
        if (Confidential is not var (inventory, options))
        {
            return this;
        }

        var years = inventory.Years.Where(inventory.Secrets.Abridges).Select(year => year.Year).ToHashSet();
        bool IsAbridged(UncertainFigure figure) =>
            years.Contains(figure.Year) || (figure.BaseYear is { } baseYear && years.Contains(baseYear));
        UncertainFigure Withhold(UncertainFigure figure) => IsAbridged(figure) ? PublicFigure.Of(figure) : figure;

        var analysis = PublicTraces.Of(inventory) is { } cleared
            ? new Analyst(cleared, options with { Draws = Draws }).Run(null, cancellation)
            : this;
        var review = PublicFindings.Of(inventory.Settings.Review, new Redaction(inventory));
        return analysis with
        {
            Cells = [.. analysis.Cells.Select(Withhold)],
            Trends = [.. analysis.Trends.Select(Withhold)],

            // The public inventory says which acknowledgements are unused, as far as that may be said.
            Findings = FindingList.Finish(PublicFindings.Of(analysis.Findings, years), review, Work.None),
            Confidential = null,
        };
    }
}
