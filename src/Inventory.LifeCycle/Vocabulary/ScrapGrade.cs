namespace Inventory.LifeCycle;

/// <summary>A grade of copper scrap.</summary>
public enum ScrapGrade
{
    /// <summary>Clean, unalloyed copper.</summary>
    No1,

    /// <summary>Unalloyed copper that has to be refined again.</summary>
    No2,

    /// <summary>Scrap that has to be smelted.</summary>
    LowGrade,

    /// <summary>Brass and bronze.</summary>
    Brass,
}
