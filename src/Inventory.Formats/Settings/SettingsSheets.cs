using System.Text.RegularExpressions;
using Inventory.Compilation;
using Inventory.Tables;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;

namespace Inventory.Formats.Settings;

/// <summary>
/// Reads a workbook's sheets <c>settings</c> and <c>explanations</c> as what <c>inventory.toml</c> would hold.
/// </summary>
internal static partial class SettingsSheets
{
    private static readonly Column Setting = new("setting", Holds.Text, "settings", "key", "parameter");
    private static readonly Column Value = new("value", Holds.Text);

    private static readonly Column[] Fields =
    [
        new("check", Holds.Text, "finding"),
        new("explanation", Holds.Text),
        new("pollutants", Holds.Text, "pollutant"),
        new("years", Holds.Text, "year"),
        new("facility", Holds.Text, "plant"),
    ];

    public static Layout Settings { get; } =
        new("settings", [Setting, Value], []) { Harmless = ["help", "meaning", "description", "default"] };

    public static Layout Explanations { get; } = new("explanations", Fields[..2], Fields[2..]);

    /// <param name="workbook">The workbook.</param>
    /// <param name="settings">Its sheet of settings, if it has one.</param>
    /// <param name="explanations">Its sheet of explanations, if it has one.</param>
    /// <param name="log">For errors and findings.</param>
    public static FolderSettings Read(InputFile workbook, InputFile? settings, InputFile? explanations, Diagnostics log)
    {
        var top = new SettingsSection($"{workbook.Name} [{settings?.Declared.Sheet ?? Settings.Name}]", "", 0, log)
        {
            IsTyped = false,
        };
        if (settings is not null)
        {
            ReadSettings(settings, top, log);
        }

        if (explanations is not null)
        {
            top.Set("acknowledge", 0, ReadExplanations(explanations, log));
        }

        return SettingsFile.Read(top);
    }

    private static void ReadSettings(InputFile sheet, SettingsSection top, Diagnostics log)
    {
        var sources = new OrderedDictionary<string, SettingsSection>(StringComparer.OrdinalIgnoreCase);
        using var table = Table.Open(sheet, log, Settings);
        while (table?.Read() == true)
        {
            // "NO" is Norway and "none" a method, so only an empty cell leaves a setting out.
            if (
                table.Required(Setting) is not { } name
                || (table.Optional(Value) ?? table.Text(Value)) is not { Length: > 0 } value
                || !table.RowIsSound
            )
            {
                continue;
            }

            var (owner, path) = (top, Parts(name));
            if (path is ["source" or "Source", var label, _, ..])
            {
                sources.TryAdd(label, top.Child("source", table.Row));
                (owner, path) = (sources[label], InSource(path[2..]));
            }

            owner.Open(path[..^1], table.Row).Set(path[^1], table.Row, value);
        }

        foreach (var (label, source) in sources.Where(pair => pair.Value.Peek("table") is null))
        {
            source.Set("table", source.Source.Row ?? 0, label);
        }

        if (sources.Count > 0)
        {
            top.Set("source", 0, sources.Values.ToList<object>());
        }
    }

    private static List<object> ReadExplanations(InputFile sheet, Diagnostics log)
    {
        var sections = new List<object>();
        using var table = Table.Open(sheet, log, Explanations);
        while (table?.Read() == true)
        {
            var section = new SettingsSection(table.Log.Name, "", table.Row, log) { IsTyped = false };
            foreach (var field in Fields)
            {
                if (table.Optional(field) is { } text)
                {
                    section.Set(field.Name, table.Row, text);
                }
            }

            sections.Add(section);
        }

        return sections;
    }

    // "tier3.complete", "[tier3] complete" and input."releases.csv".decimal.
    private static string[] Parts(string name) =>
        Part().Matches(name).Select(match => match.Value.Trim('"', ' ')).Where(part => part.Length > 0).ToArray()
            is [_, ..] parts
            ? parts
            : [name];

    // What follows "where", or a column under "names", is the user's own text, and may have points.
    private static string[] InSource(string[] path) =>
        path switch
        {
            ["where", _, _, ..] => [path[0], string.Join('.', path[1..])],
            ["names", _, _, _, ..] => [path[0], path[1], string.Join('.', path[2..])],
            _ => path,
        };

    [GeneratedRegex(
        """
            "[^"]*"|[^.\[\]"]+
            """
    )]
    private static partial Regex Part();
}
