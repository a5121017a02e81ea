namespace Inventory.Uncertainty;

/// <summary>The choices of an <see cref="UncertaintyAnalysis"/>. Each has a default.</summary>
public sealed record UncertaintyOptions
{
    /// <summary>The most draws that an analysis takes.</summary>
    internal const int MostDraws = 100_000_000;

    /// <summary>
    /// The number of Monte Carlo draws, from 1 to 100,000,000. Null takes 100,000, or fewer for a large inventory.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The number is outside that range.</exception>
    public int? Draws
    {
        get;
        init
        {
            if (value is < 1 or > MostDraws)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(value),
                    value,
                    "The number of draws must be from 1 to 100,000,000."
                );
            }

            field = value;
        }
    }

    /// <summary>The same seed gives the same figures on any machine.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>
    /// The year that trends start from. Null takes <see cref="ProjectSettings.BaseYear"/>, or else the first year that
    /// has a number.
    /// </summary>
    public int? BaseYear { get; init; }

    /// <summary>The year that trends lead to. Null takes the last year that has a number.</summary>
    public int? TrendYear { get; init; }
}
