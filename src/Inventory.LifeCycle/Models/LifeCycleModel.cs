namespace Inventory.LifeCycle.Models;

/// <summary>
/// The idea that the publications share: fuel use times a coefficient, virgin against recycled, times what survives
/// recycling. A publication's own model says which of these steps make up each of its factors.
/// </summary>
internal abstract class LifeCycleModel(string id)
{
    protected const string Virgin = "virgin";
    protected const string Recycled = "recycled";
    protected const string Electricity = "electricity";

    public Publication Data { get; } = new(id);

    /// <summary>The inputs that a user may override.</summary>
    public virtual IReadOnlyList<OverrideKind> Takes => [];

    public virtual IReadOnlyList<string> Grids => [];

    /// <summary>Where the recycled contents, retentions and mixes stand.</summary>
    protected virtual Publication Shares => Data;

    public virtual IEnumerable<GhgFactor> Published(FactorCase which) => Data.Factors(which);

    /// <summary>The components of a factor that applies, or none where the printed data cannot give it.</summary>
    public abstract Breakdown Derive(string material, Pathway pathway, GhgOverrides overrides, FactorCase which);

    /// <summary>The assumptions that these overrides bring with them.</summary>
    public virtual IEnumerable<Finding> Caveats(GhgOverrides overrides) => [];

    /// <summary>
    /// The emissions of making a tonne by one route: each fuel times its coefficient, and what is stated besides.
    /// </summary>
    public Breakdown Made(string item, string route, Co2ePerEnergy? electricity = null)
    {
        Co2ePerEnergy CoefficientOf(string fuel) =>
            fuel == Electricity && electricity is { } own ? own : Data.Coefficient(fuel);

        var fromFuels = Data.FuelUse(item, route).Select(row => (row.Component, row.Use * CoefficientOf(row.Fuel)));
        return Data.Stated(item, route) + new Breakdown(fromFuels);
    }

    /// <summary>Not making a tonne avoids the mix of virgin and recycled manufacture.</summary>
    protected Breakdown SourceReduction(
        string material,
        Breakdown virgin,
        Breakdown recycled,
        GhgOverrides overrides,
        FactorCase which
    )
    {
        double PublishedShare() => which.Virgin ? 0 : Shares.Parameter("recycled-content", material).Ratio();

        var share = GhgOverrides.For(overrides.RecycledContent, material)?.Ratio ?? PublishedShare();
        return (virgin * (share - 1)) + (recycled * -share);
    }

    /// <summary>Recycling a tonne swaps virgin for recycled manufacture, for the share that is retained.</summary>
    protected Breakdown Recycling(string product, Breakdown virgin, Breakdown recycled, Fraction? retention) =>
        (recycled + (virgin * -1)) * (retention?.Ratio ?? Shares.Parameter("retention", product).Ratio());

    /// <summary>The steel that combustors pick from their ash earns the credit for recycling it.</summary>
    protected Breakdown RecoveredSteel(Breakdown recycling, GhgOverrides overrides)
    {
        var published =
            Data.Parameter("combustors-recovering-steel").Ratio() * Data.Parameter("steel-recovered").Ratio();
        var recovered = overrides.SteelRecovery?.Ratio ?? published;
        return Breakdown.Of(GhgComponent.SteelRecovery, recycling.Total * recovered);
    }
}
