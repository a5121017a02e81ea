namespace Inventory;

/// <summary>Every fault that a run found in its input. It stands in place of the result.</summary>
/// <param name="Errors">The faults, at least one.</param>
public sealed record InputErrors(IReadOnlyList<InputError> Errors)
{
    /// <summary>One fault a line.</summary>
    public override string ToString() => string.Join('\n', Errors);
}
