namespace Inventory.LifeCycle;

/// <summary>A factor worked out from a publication's inputs, beside the one that it prints.</summary>
/// <param name="Published">The printed factor.</param>
/// <param name="Components">
/// The parts of the derived factor. There are none where the printed data cannot give it.
/// </param>
public sealed record DerivedFactor(GhgFactor Published, IReadOnlyDictionary<GhgComponent, Co2ePerTonne> Components)
{
    private const double AllowedGapInUnit = 0.02;
    private const double AllowedGapAsShare = 0.05;

    /// <summary>The sum of the components, or null for a factor that is NA or published only.</summary>
    public Co2ePerTonne? Value => Components.Count == 0 ? null : Co2ePerTonne.Sum(Components.Values);

    /// <summary>
    /// Whether the overrides have changed the derived value. An override that equals the published input changes
    /// nothing.
    /// </summary>
    public bool IsOverridden { get; init; }

    /// <summary>
    /// Why the factor cannot be derived, or why it is far from the published one. It is null if the two agree, and for
    /// an overridden factor.
    /// </summary>
    public string? Note { get; init; }

    /// <summary>
    /// The parts that the publication prints. There are none for a variant that differs from its headline table.
    /// </summary>
    public IReadOnlyDictionary<GhgComponent, Co2ePerTonne> PublishedComponents { get; init; } =
        new Dictionary<GhgComponent, Co2ePerTonne>();

    /// <summary>Whether both have a value, and the values differ by more than rounding.</summary>
    internal bool DiffersFrom(DerivedFactor other) => Value - other.Value is { TonnesPerTonne: not 0 };

    /// <summary>
    /// Whether the derived and the published factor are more than 5 % apart, and more than 0.02 in the source's own
    /// unit.
    /// </summary>
    internal bool HasGap(FactorUnit unit)
    {
        if (Value is not { } derived || Published.Value is not { } published)
        {
            return false;
        }

        var gap = Math.Abs(unit.Number(derived - published));
        var allowed = Math.Max(AllowedGapInUnit, AllowedGapAsShare * Math.Abs(unit.Number(published)));
        return Tolerance.Above(gap, allowed);
    }
}
