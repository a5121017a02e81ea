using Inventory.Tracing;

namespace Inventory.Estimation;

/// <summary>What a part of a cell rests on.</summary>
public enum Basis
{
    /// <summary>Production times a default factor or the country's own.</summary>
    Factor,

    /// <summary>Production times the implied factor of the plants that report.</summary>
    ImpliedFactor,

    /// <summary>The plant's report.</summary>
    Report,

    /// <summary>The plant's process model.</summary>
    ProcessModel,

    /// <summary>The plant's figure for another fraction of dust.</summary>
    OtherFraction,

    /// <summary>The plant's own implied factor in the years around.</summary>
    OtherYears,
}

/// <summary>The part of a cell that comes from one plant, or from one technology outside the listed plants.</summary>
/// <param name="Emission">The part's emission, after the plant's share.</param>
/// <param name="Basis">What it rests on.</param>
/// <param name="Production">The production that it covers, if known.</param>
/// <param name="Facility">The plant's id, or null outside the listed plants.</param>
/// <param name="Technology">The technology, or null where it is unknown or mixed.</param>
public sealed record Contribution(Term Emission, Basis Basis, Term? Production, string? Facility, string? Technology)
{
    /// <summary>Whether the part rests on the plant's own figures, and so counts as covered.</summary>
    public bool IsPlantSpecific => Basis is not (Basis.Factor or Basis.ImpliedFactor);
}
