namespace Inventory.LifeCycle;

/// <summary>What a landfill does with its gas.</summary>
public enum LandfillGas
{
    /// <summary>The country's mix of the other three.</summary>
    NationalAverage,

    /// <summary>It escapes.</summary>
    NoCollection,

    /// <summary>It is collected and flared.</summary>
    Flaring,

    /// <summary>It is collected and makes electricity.</summary>
    EnergyRecovery,
}

/// <summary>The choice among the variants that a publication prints. The default is its headline table.</summary>
/// <remarks>No publication prints every variant. <see cref="GhgSource.Prints"/> says whether one has a case.</remarks>
public readonly record struct FactorCase
{
    /// <summary>Whether source reduction avoids 100 % virgin material, not the current mix. WARM prints both.</summary>
    public bool Virgin { get; init; }

    /// <summary>Whether carbon stored in forests, soils and landfills is left out. Canada prints both.</summary>
    public bool WithoutSinks { get; init; }

    /// <summary>The kind of landfill. Canada prints all four.</summary>
    public LandfillGas Landfill { get; init; }

    /// <summary>The words that mark this case in a table's <c>case</c> column.</summary>
    internal IEnumerable<string> Tags
    {
        get
        {
            if (Virgin)
            {
                yield return "virgin";
            }

            if (WithoutSinks)
            {
                yield return "no-sinks";
            }

            if (Landfill != LandfillGas.NationalAverage)
            {
                yield return Landfill.Id();
            }
        }
    }
}
