namespace Inventory;

/// <summary>What the reporting guidelines put in a cell that has no number. A key is never a zero.</summary>
public enum NotationKey
{
    /// <summary>Not estimated: emissions occur, but there is no figure.</summary>
    NE,

    /// <summary>Included elsewhere, usually under 1.A.2.b.</summary>
    IE,

    /// <summary>Confidential.</summary>
    C,

    /// <summary>Not relevant under the protocols that the country has ratified.</summary>
    NR,

    /// <summary>Not applicable: the source exists, but does not emit this pollutant.</summary>
    NA,

    /// <summary>Not occurring: the source does not exist in the country.</summary>
    NO,
}
