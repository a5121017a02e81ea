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

    private static readonly Column Check = new("check", Holds.Text, "finding");
    private static readonly Column Explanation = new("explanation", Holds.Text);
    private static readonly Column Pollutants = new("pollutants", Holds.Text, "pollutant");
    private static readonly Column Years = new("years", Holds.Text, "year");
    private static readonly Column Facility = new("facility", Holds.Text, "plant");
    private static readonly Column Nfr = new("nfr", Holds.Text);

    public static Layout Settings { get; } =
        new("settings", [Setting, Value], []) { Harmless = ["help", "meaning", "description", "default"] };

    /// <summary>Each row is an <c>[[acknowledge]]</c>, whose keys are the names of these columns.</summary>
    public static Layout Explanations { get; } =
        new("explanations", [Check, Explanation], [Pollutants, Years, Facility, Nfr]);

    /// <summary>The settings in the two sheets.</summary>
    /// <param name="workbook">The workbook.</param>
    /// <param name="settings">Its sheet of settings, if it has one.</param>
    /// <param name="explanations">Its sheet of explanations, if it has one.</param>
    /// <param name="tables">The tables that a source may name.</param>
    /// <param name="log">For errors and findings.</param>
    public static FolderSettings Read(
        InputFile workbook,
        InputFile? settings,
        InputFile? explanations,
        TableNames tables,
        Diagnostics log
    )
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

        return SettingsFile.Read(top, tables);
    }

    private static void ReadSettings(InputFile sheet, SettingsSection top, Diagnostics log)
    {
        var sources = new OrderedDictionary<string, SettingsSection>(StringComparer.OrdinalIgnoreCase);
        using var table = Table.Open(sheet, log, Settings);
        while (table?.Read() == true)
        {
            if (table.Required(Setting) is not { } name || ReadValue(table) is not { } value)
            {
                continue;
            }

            // The rows "source.<label>.<key>" with one label make one [[source]].
            var keys = SplitName(name);
            var owner = top;
            if (keys is ["source" or "Source", var label, _, ..])
            {
                sources.TryAdd(label, top.Child("source", table.Row));
                owner = sources[label];
                keys = JoinUsersText(keys[2..]);
            }

            owner.Open(keys[..^1], table.Row).Set(keys[^1], table.Row, value);
        }

        AddSources(top, sources);
    }

    // "NO" is Norway and "none" a method, so only an empty cell leaves a setting out.
    private static string? ReadValue(Table table)
    {
        var value = table.Optional(Value) ?? table.Text(Value);
        return value.Length > 0 && table.RowIsSound ? value : null;
    }

    private static void AddSources(SettingsSection top, OrderedDictionary<string, SettingsSection> sources)
    {
        // A source that names no table is the table that its label names.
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
            foreach (var column in Explanations.Columns)
            {
                if (table.Optional(column) is { } text)
                {
                    section.Set(column.Name, table.Row, text);
                }
            }

            sections.Add(section);
        }

        return sections;
    }

    // A name is written as tier3.complete, as [tier3] complete, or with quotes as input."releases.csv".decimal.
    private static string[] SplitName(string name)
    {
        string[] keys =
        [
            .. Key().Matches(name).Select(match => match.Value.Trim('"', ' ')).Where(key => key.Length > 0),
        ];
        return keys.Length > 0 ? keys : [name];
    }

    // What follows "where", or a column under "names", is the user's own text, and may have points.
    private static string[] JoinUsersText(string[] keys) =>
        keys switch
        {
            ["where", _, _, ..] => ["where", string.Join('.', keys[1..])],
            ["names", var column, _, _, ..] => ["names", column, string.Join('.', keys[2..])],
            _ => keys,
        };

    [GeneratedRegex(
        """
            "[^"]*"|[^.\[\]"]+
            """
    )]
    private static partial Regex Key();
}
