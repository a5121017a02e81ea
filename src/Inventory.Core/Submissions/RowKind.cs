namespace Inventory.Submissions;

/// <summary>The part that a row plays in the national total.</summary>
public enum RowKind
{
    /// <summary>A source category, which counts towards the total.</summary>
    Category,

    /// <summary>The national total.</summary>
    NationalTotal,

    /// <summary>A memo item, an adjustment, a compliance total or a fuel-used row, none of which count.</summary>
    Other,
}
