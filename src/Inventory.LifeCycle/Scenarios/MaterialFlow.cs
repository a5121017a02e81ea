namespace Inventory.LifeCycle;

/// <summary>A mass of one material on one pathway: a row of the <c>materials</c> table.</summary>
/// <param name="Material">The material's name. Letter case, spaces and British spelling make no difference.</param>
/// <param name="Pathway">What becomes of it.</param>
/// <param name="Mass">How much, not below zero.</param>
public sealed record MaterialFlow(string Material, Pathway Pathway, Mass Mass)
{
    /// <summary>The scenario of the rows that name none.</summary>
    public const string Baseline = "baseline";

    /// <summary>The calendar year, where the flow has one.</summary>
    public int? Year { get; init; }

    /// <summary>The scenario that the flow belongs to. Names are compared exactly, letter case included.</summary>
    public string Scenario { get; init; } = Baseline;

    /// <summary>The file and row, which errors about this flow name.</summary>
    public Source Source { get; init; } = Source.InMemory;
}
