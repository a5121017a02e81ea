using Inventory.Text;

namespace Inventory.Uncertainty;

/// <summary>An emission, or its change since the base year, with its 95 % interval by both approaches.</summary>
public sealed record UncertainFigure
{
    internal UncertainFigure(
        int year,
        Pollutant pollutant,
        double value,
        Interval errorPropagation,
        Interval monteCarlo
    )
    {
        Year = year;
        Pollutant = pollutant;
        Value = value;
        ErrorPropagation = errorPropagation;
        MonteCarlo = monteCarlo;
    }

    /// <summary>The year of the emission, or the year that the trend leads to.</summary>
    public int Year { get; }

    /// <summary>The year that a trend starts from, or null for an emission.</summary>
    public int? BaseYear { get; internal init; }

    /// <summary>The pollutant.</summary>
    public Pollutant Pollutant { get; }

    /// <summary>The inventory's own figure, in <see cref="Unit"/>. Neither approach moves it.</summary>
    public double Value { get; }

    /// <summary>
    /// The pollutant's unit in Annex I for an emission, and percent for a trend, in which −100 is a fall to nothing.
    /// </summary>
    public Unit Unit => IsTrend ? Unit.Percent : Pollutant.Unit;

    /// <summary>Approach 1, in <see cref="Unit"/>. Mind <see cref="FailedAssumptions"/>.</summary>
    public Interval ErrorPropagation { get; internal init; }

    /// <summary>Approach 2, in <see cref="Unit"/>, to four significant digits.</summary>
    public Interval MonteCarlo { get; internal init; }

    /// <summary>
    /// Why Approach 1 is only a rough guide here, in a few words each. Empty where its assumptions hold.
    /// </summary>
    public IReadOnlyList<string> FailedAssumptions { get; internal init; } = [];

    /// <summary>What limits both intervals, such as a factor that has no interval and so counts as exact.</summary>
    public IReadOnlyList<string> Caveats =>
        WithoutInterval.Count == 0 ? OtherCaveats : [ExactCaveat(WithoutInterval, most: 5), .. OtherCaveats];

    /// <summary>The inputs that widen the interval most, largest first, and ten at most.</summary>
    public IReadOnlyList<Driver> Drivers { get; internal init; } = [];

    internal bool IsTrend => BaseYear is not null;

    /// <summary>The labels of the factors and efficiencies that count as exact.</summary>
    internal IReadOnlyList<string> WithoutInterval { get; init; } = [];

    internal IReadOnlyList<string> OtherCaveats { get; init; } = [];

    /// <summary>Whether Monte Carlo often drew a divisor as zero.</summary>
    internal bool DividesByZero { get; init; }

    internal static string ExactCaveat(IEnumerable<string> labels, int most) =>
        $"no interval, so counted as exact: {Prose.List(labels.Select(label => $"'{label}'"), most: most)}";
}
