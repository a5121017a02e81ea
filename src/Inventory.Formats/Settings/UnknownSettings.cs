using Inventory.Text;

namespace Inventory.Formats.Settings;

/// <summary>
/// Refuses every key that nobody has asked for, or that is set twice. Otherwise a misspelt setting would change a
/// figure unnoticed.
/// </summary>
internal static class UnknownSettings
{
    /// <summary>Looks through all sections. Call it once every setting has been read.</summary>
    public static void Refuse(SettingsSection top)
    {
        foreach (var section in top.WithDescendants())
        {
            RefuseRepeats(section);
            foreach (var key in section.Entries.Select(entry => entry.Key).Where(key => !section.WasAskedFor(key)))
            {
                section.Error(
                    key,
                    $"{Prose.Quote(section.FullName(key))} is not a setting.{Remedy(key, section, top)}"
                );
            }
        }
    }

    private static void RefuseRepeats(SettingsSection section)
    {
        foreach (var same in section.Entries.GroupBy(entry => Names.Key(entry.Key)))
        {
            var firstLine = same.First().Line;
            foreach (var repeat in same.Skip(1))
            {
                section.ErrorAt(
                    repeat,
                    $"{section.FullName(repeat.Key)} is already set in line {firstLine}. Keep one."
                );
            }
        }
    }

    /// <summary>Where the key belongs, or else the keys that its section has. It starts with a space.</summary>
    private static string Remedy(string key, SettingsSection section, SettingsSection top)
    {
        if (top.WithDescendants().FirstOrDefault(other => other.WasAskedFor(key)) is not { } home)
        {
            var place = section == top ? "at the top" : $"under [{section.Path}]";
            var suggestion = Names.Suggestion(key, section.AskedKeys);
            return $"{suggestion} The settings {place} are {Prose.List(section.AskedKeys)}.";
        }

        if (!top.IsTyped)
        {
            return $" Its whole name is {home.FullName(key)}.";
        }

        return home == top ? " It belongs above the first heading." : $" It belongs under [{home.Path}].";
    }
}
