namespace Inventory.Estimation;

/// <summary>
/// One way of estimating a cell. The decision tree asks the registered estimators from the highest tier down, the one
/// registered last first within a tier, and takes the first answer.
/// </summary>
/// <remarks>One instance serves every compilation, so keep no state in it.</remarks>
/// <example>
/// <code>
/// services.AddInventory().AddGuidebookTiers().AddSingleton&lt;IEmissionEstimator, SulphurBalance&gt;();
/// </code>
/// </example>
public interface IEmissionEstimator
{
    /// <summary>A short id, which the trace records.</summary>
    string Name { get; }

    /// <summary>Its place in the decision tree. It is not asked when the run is capped below this tier.</summary>
    Tier Tier { get; }

    /// <summary>
    /// Whether it does no more than multiply production by the factors of <see cref="EstimationContext.Factors"/>.
    /// Where plant reports cover a part of production, the rest takes those factors, and no lower estimator is used.
    /// If one that says false here would have answered, the warning <c>estimator-passed-over</c> tells of it.
    /// </summary>
    bool UsesFactorBook => false;

    /// <summary>The estimate of one pollutant in one year, or null to leave the cell to the next estimator.</summary>
    Estimate? Estimate(EstimationContext context);
}
