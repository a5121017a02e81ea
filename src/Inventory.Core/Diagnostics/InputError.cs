namespace Inventory;

/// <summary>A fault in the input that stops a run.</summary>
/// <param name="Source">The file and row.</param>
/// <param name="Column">The column or setting, where one is at fault.</param>
/// <param name="Message">What is wrong, and the remedy.</param>
public sealed record InputError(Source Source, string? Column, string Message)
{
    /// <summary>The place and the message, on one line.</summary>
    public override string ToString() =>
        Column is null ? $"{Source}: {Message}" : $"{Source}, column {Column}: {Message}";
}
