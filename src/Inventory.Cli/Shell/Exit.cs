namespace Inventory.Cli.Shell;

/// <summary>The exit codes.</summary>
internal enum Exit
{
    Done = 0,

    /// <summary>A BAT level is exceeded, a difference is found, or a strict run has an open warning.</summary>
    CheckFailed = 1,

    /// <summary>Bad input or usage, or outputs that cannot be written. Nothing is written.</summary>
    Refused = 2,

    Interrupted = 130,
}

internal static class Exits
{
    /// <summary>The exit code of a command that has done its work, by the result of its check.</summary>
    public static Exit FailedIf(bool hasFailed) => hasFailed ? Exit.CheckFailed : Exit.Done;
}
