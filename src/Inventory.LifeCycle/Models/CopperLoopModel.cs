namespace Inventory.LifeCycle.Models;

/// <summary>
/// EPA's open loop for copper: scrap wire does not become wire again, but ingot, in place of virgin ingot.
/// </summary>
internal abstract class CopperLoopModel(string id) : LifeCycleModel(id)
{
    public const string Wire = "copper-wire";
    protected const string Ingot = "copper-ingot";

    /// <summary>From the mine to a tonne of ingot.</summary>
    public Breakdown Primary(GhgOverrides overrides) => Route(Ingot, Virgin, overrides);

    /// <summary>From the mix of scrap to a tonne of ingot.</summary>
    public Breakdown Secondary(GhgOverrides overrides)
    {
        var whole = overrides.ScrapMix.Values.Sum(share => share.Ratio);
        var ownMix = overrides
            .ScrapMix.OrderBy(grade => grade.Key)
            .Select(grade => new MixPart(grade.Key.Id(), grade.Value.Ratio / whole));
        return Breakdown.Weighted(whole > 0 ? ownMix : Data.Mix("scrap-mix", Ingot), grade =>
            Route(Ingot, grade, overrides)
        );
    }

    /// <summary>The emissions of making a tonne by one route, with the user's electricity.</summary>
    public abstract Breakdown Route(string item, string route, GhgOverrides overrides);

    protected Breakdown SourceReduction(string material, GhgOverrides overrides, FactorCase which) =>
        SourceReduction(
            material,
            Route(material, Virgin, overrides),
            Route(material, Recycled, overrides),
            overrides,
            which
        );

    protected Breakdown Recycling(string material, GhgOverrides overrides)
    {
        var retention = GhgOverrides.For(overrides.Retention, material);
        if (material == Wire)
        {
            return Recycling(Wire, Primary(overrides), Secondary(overrides), retention);
        }

        return Recycling(material, Route(material, Virgin, overrides), Route(material, Recycled, overrides), retention);
    }
}
