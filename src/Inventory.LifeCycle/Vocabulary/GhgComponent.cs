namespace Inventory.LifeCycle;

/// <summary>A part of a factor.</summary>
public enum GhgComponent
{
    /// <summary>Fuel and electricity for mining and manufacture.</summary>
    ProcessEnergy,

    /// <summary>Fuel for moving raw materials, products or waste.</summary>
    Transport,

    /// <summary>Fuel for moving a product to the retailer.</summary>
    RetailTransport,

    /// <summary>Gases from the process itself, such as those of anodes and limestone.</summary>
    NonEnergy,

    /// <summary>A manufacture whose parts are not known.</summary>
    Manufacture,

    /// <summary>Carbon in the trees that are left standing.</summary>
    ForestCarbon,

    /// <summary>Work on the waste where it is treated or buried.</summary>
    Handling,

    /// <summary>Gases from burning the material.</summary>
    Combustion,

    /// <summary>Methane that escapes.</summary>
    Methane,

    /// <summary>The power stations' emissions that recovered energy avoids.</summary>
    AvoidedElectricity,

    /// <summary>The recycling of steel from a combustor's ash.</summary>
    SteelRecovery,

    /// <summary>Carbon that stays in a landfill or in soil.</summary>
    StoredCarbon,
}
