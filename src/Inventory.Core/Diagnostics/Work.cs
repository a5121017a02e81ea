namespace Inventory;

/// <summary>
/// The parts of the work that raise findings. An acknowledgement is said to be unused only by a run that has done the
/// part in which its finding would arise.
/// </summary>
[Flags]
internal enum Work
{
    None = 0,

    /// <summary>Reading the project, compiling it and running the checks.</summary>
    Inventory = 1,
    Stacks = 2,
    LifeCycle = 4,

    /// <summary>Annexes V and VI.</summary>
    Annexes = 8,

    /// <summary>Filling the country's own workbook.</summary>
    Filling = 16,

    /// <summary>Comparing with an earlier version.</summary>
    Comparison = 32,
    Uncertainty = 64,

    /// <summary>Reading somebody's submission.</summary>
    Submission = 128,
}
