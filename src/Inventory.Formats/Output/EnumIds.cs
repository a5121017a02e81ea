using System.Text.Json;

namespace Inventory.Formats.Output;

/// <summary>
/// The ids under which files store the values of a public enum: <c>OwnFactor</c> is <c>own-factor</c>.
/// </summary>
internal static class EnumIds<T>
    where T : struct, Enum
{
    private static readonly Dictionary<T, string> Ids = Enum.GetValues<T>()
        .ToDictionary(value => value, value => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString()));

    private static readonly Dictionary<string, T> Values = Ids.ToDictionary(pair => pair.Value, pair => pair.Key);

    public static string? Of(T? value) => value is { } known ? Ids[known] : null;

    /// <summary>The value with this id, or null.</summary>
    public static T? Find(string id) => Values.TryGetValue(id, out var value) ? value : null;
}
