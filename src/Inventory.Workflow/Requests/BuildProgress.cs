namespace Inventory.Workflow;

/// <summary>The stages of a build, in their order.</summary>
public enum BuildStage
{
    /// <summary>Reading the project's files. A project in memory has no such stage.</summary>
    Reading,

    /// <summary>Estimating the emissions and running the checks.</summary>
    Compiling,

    /// <summary>Placing the emissions on the grid, filling workbooks and comparing with the earlier version.</summary>
    Annexes,

    /// <summary>Drawing the Monte Carlo intervals, which usually takes most of the time.</summary>
    Uncertainty,
}

/// <summary>How far a build is. Each stage reports its start, and the last one also reports as it goes on.</summary>
/// <param name="Stage">The stage that is under way.</param>
/// <param name="Done">The part of that stage that is done, from 0 to 1.</param>
public sealed record BuildProgress(BuildStage Stage, Fraction Done)
{
    /// <summary>Whether the stage has so much to do that it will take seconds.</summary>
    internal bool IsLong { get; init; }
}
