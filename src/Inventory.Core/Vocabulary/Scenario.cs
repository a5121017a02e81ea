namespace Inventory;

/// <summary>The policies that a projection assumes.</summary>
public enum Scenario
{
    /// <summary>With measures.</summary>
    WM,

    /// <summary>With additional measures.</summary>
    WAM,
}
