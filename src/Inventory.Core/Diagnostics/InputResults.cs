using OneOf;

namespace Inventory.Compilation;

/// <summary>Joins a step that returns its errors to a run that gathers them.</summary>
internal static class InputResults
{
    /// <summary>The value, or null once the errors are in the log.</summary>
    public static T? ValueOrLog<T>(this OneOf<T, InputErrors> result, Diagnostics log)
        where T : class
    {
        if (result.TryPickT0(out var value, out var errors))
        {
            return value;
        }

        log.Add(errors);
        return null;
    }
}
