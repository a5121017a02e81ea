namespace Inventory.Tables.Files;

/// <summary>Names the setting that settles an ambiguous file.</summary>
internal static class Remedies
{
    /// <summary>The sentence that offers an option and a setting, with the values to choose from.</summary>
    public static string Setting(InputFile file, string key, params string[] values)
    {
        var asArguments = string.Join(" or ", values.Select(value => value.Contains(' ') ? Quoted(value) : value));
        var asSettings = string.Join(" or ", values.Select(Quoted));
        return $"Pass --{key.Replace('_', '-')} {asArguments}, "
            + $"or set {key} = {asSettings} under [input.{Quoted(file.Name)}] in inventory.toml.";
    }

    private static string Quoted(string text) => $"\"{text}\"";
}
