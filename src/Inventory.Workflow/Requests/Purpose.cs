namespace Inventory.Workflow;

/// <summary>What a submission is built for. The work is the same for each, so that the findings are too.</summary>
internal enum Purpose
{
    /// <summary>The files are wanted. An error in any part of the work stops the build.</summary>
    Files,

    /// <summary>
    /// Only the emissions are shown. A fault that concerns the annexes alone does not stop the build. Monte Carlo is
    /// left out, since it takes most of the time and raises only notes.
    /// </summary>
    Screen,

    /// <summary>Only the findings are shown. No fault outside the inventory itself stops the build.</summary>
    Review,
}
