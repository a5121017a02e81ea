namespace Inventory.LifeCycle;

/// <summary>What becomes of a material.</summary>
public enum Pathway
{
    /// <summary>It is not made at all.</summary>
    SourceReduction,

    /// <summary>It takes the place of virgin material.</summary>
    Recycling,

    /// <summary>It is composted at a central site.</summary>
    Composting,

    /// <summary>It is digested for its methane.</summary>
    AnaerobicDigestion,

    /// <summary>It is burnt, with energy recovery.</summary>
    Combustion,

    /// <summary>It is buried.</summary>
    Landfilling,
}
