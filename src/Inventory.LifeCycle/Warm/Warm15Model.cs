namespace Inventory.LifeCycle.Models;

/// <summary>
/// WARM 15's metals. Its matrices give the whole of each manufacture; the shares are those of WARM 13.
/// </summary>
internal sealed class Warm15Model(Publication warm13) : LifeCycleModel("warm-15")
{
    public override IReadOnlyList<OverrideKind> Takes { get; } = [OverrideKind.RecycledContent, OverrideKind.Retention];

    protected override Publication Shares => warm13;

    /// <summary>
    /// The matrices give source reduction for virgin material only. That of the current mix is derived.
    /// </summary>
    public override IEnumerable<GhgFactor> Published(FactorCase which)
    {
        var forVirgin = base.Published(which with { Virgin = true });
        if (which.Virgin)
        {
            return forVirgin;
        }

        return forVirgin.Select(factor => factor.Pathway == Pathway.SourceReduction ? AtCurrentMix(factor) : factor);

        GhgFactor AtCurrentMix(GhgFactor factor) =>
            factor with
            {
                Value = Derive(factor.Material, factor.Pathway, GhgOverrides.None, which).Total,
                Reference = $"{factor.Reference}, at the current mix of WARM 13's Exhibit 10",
            };
    }

    public override Breakdown Derive(string material, Pathway pathway, GhgOverrides overrides, FactorCase which) =>
        pathway switch
        {
            Pathway.SourceReduction => SourceReduction(
                material,
                Made(material, Virgin),
                Made(material, Recycled),
                overrides,
                which
            ),
            Pathway.Recycling when material != CopperLoopModel.Wire => Recycling(
                material,
                Made(material, Virgin),
                Made(material, Recycled),
                GhgOverrides.For(overrides.Retention, material)
            ),
            _ => Breakdown.None,
        };
}
