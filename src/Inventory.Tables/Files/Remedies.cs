namespace Inventory.Tables.Files;

/// <summary>Names the setting that settles an ambiguous file.</summary>
internal static class Remedies
{
    public static string Setting(InputFile file, string key, params string[] values) =>
        $"Pass --{key.Replace('_', '-')} "
        + $"{string.Join(" or ", values.Select(value => value.Contains(' ') ? $"\"{value}\"" : value))}, "
        + $"or set {key} = {string.Join(" or ", values.Select(value => $"\"{value}\""))} under "
        + $"[input.\"{file.Name}\"] in inventory.toml.";
}
