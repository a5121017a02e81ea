namespace Inventory;

/// <summary>How detailed a method is, in the Guidebook's terms.</summary>
public enum Tier
{
    /// <summary>National production and the default factor.</summary>
    One = 1,

    /// <summary>A technology's factor or the country's own.</summary>
    Two = 2,

    /// <summary>Plant reports or a process model.</summary>
    Three = 3,
}
