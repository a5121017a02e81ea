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
public readonly record struct FactorCase
{
    /// <summary>Whether source reduction avoids 100 % virgin material, not the current mix. WARM prints both.</summary>
    public bool Virgin { get; init; }

    /// <summary>Whether carbon stored in forests, soils and landfills is left out. Canada prints both.</summary>
    public bool WithoutSinks { get; init; }

    /// <summary>The kind of landfill. Canada prints all four.</summary>
    public LandfillGas Landfill { get; init; }

    /// <summary>The words that mark this case in a table's <c>case</c> column.</summary>
    internal string[] Tags =>
        [
            .. Virgin ? ["virgin"] : Array.Empty<string>(),
            .. WithoutSinks ? ["no-sinks"] : Array.Empty<string>(),
            .. Landfill != LandfillGas.NationalAverage ? [Landfill.Id()] : Array.Empty<string>(),
        ];
}
