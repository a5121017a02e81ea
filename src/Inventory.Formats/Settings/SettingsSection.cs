using System.Globalization;
using Inventory.Compilation;
using Inventory.Tables;
using Inventory.Tables.Cursors;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Formats.Settings;

/// <summary>
/// One table of a TOML file. It remembers which keys were asked for, so that any other can be refused.
/// </summary>
internal sealed class SettingsSection(string file, string path, int line, Diagnostics log)
{
    private readonly List<Entry> entries = [];
    private readonly List<string> asked = [];
    private readonly List<SettingsSection> opened = [];

    /// <summary>Whether values have types, as in TOML. In a sheet each is a text, which may hold a list.</summary>
    public bool IsTyped { get; init; } = true;

    /// <summary>Where the section starts.</summary>
    public Source Source => new(file, line > 0 ? line : null);

    public IEnumerable<(string Key, object Value)> Entries => entries.Select(entry => (entry.Key, entry.Value));

    public IEnumerable<string> Keys => entries.Select(entry => entry.Key);

    /// <summary>Sets a key to a string, double, bool, DateOnly, section, or list of these.</summary>
    public void Set(string key, int at, object value) => entries.Add(new Entry(key, at, value));

    /// <summary>The section at the end of a path of keys, which is made if need be.</summary>
    /// <param name="parts">The keys.</param>
    /// <param name="at">The line.</param>
    /// <param name="isListItem">Whether the last is one more of a list of sections, as [[source]] is.</param>
    public SettingsSection Open(string[] parts, int at, bool isListItem = false)
    {
        if (parts is not [var key, .. var rest])
        {
            return this;
        }

        var known = Peek(key);
        var appends = isListItem && rest.Length == 0;
        if (!appends && (known is List<object> { Count: > 0 } items ? items[^1] : known) is SettingsSection existing)
        {
            return existing.Open(rest, at, isListItem);
        }

        var child = Child(key, at);
        if (appends && known is List<object> list)
        {
            list.Add(child);
        }
        else
        {
            Set(key, at, appends ? new List<object> { child } : child);
        }

        return child.Open(rest, at, isListItem);
    }

    public object? Peek(string key) => entries.Find(entry => Same(entry.Key, key))?.Value;

    public SettingsSection Child(string key, int at) => new(file, FullName(key), at, log) { IsTyped = IsTyped };

    public SettingsSection Section(string key)
    {
        var section = Get(
            key,
            value => value as SettingsSection,
            $"Write it as a heading, [{FullName(key)}], over its settings."
        ) ?? Child(key, line);
        opened.Add(section);
        return section;
    }

    public List<SettingsSection> Sections(string key)
    {
        var sections = List(
            key,
            value => value as SettingsSection,
            _ => $"Write each as a heading, [[{FullName(key)}]], over its settings."
        );
        opened.AddRange(sections);
        return sections;
    }

    public string? Text(string key) =>
        Get(key, value => value is string text ? text.Trim() : null, "Give a text in quotes.");

    /// <summary>One text or a list of them. A number stands for its digits.</summary>
    public List<string> Texts(string key) => Get(key, AsTexts, "Give a text in quotes, or a list of texts.") ?? [];

    /// <summary>The entries of a table whose keys are the user's own words.</summary>
    public List<(string Key, object Value)> Pairs(string key, string example) =>
        [.. Get(key, value => value as SettingsSection, $"Write it as {key} = {example}.")?.Entries ?? []];

    /// <summary>A value as cleaned texts, or null where it holds a table.</summary>
    public List<string>? AsTexts(object value) =>
        Items(value, ';').ToList() is var items && items.TrueForAll(IsPlain)
            ? items.ConvertAll(item => CellText.Clean(AsText(item)))
            : null;

    /// <summary>Whether a value is neither a list nor a table.</summary>
    public static bool IsPlain(object value) => value is not (SettingsSection or List<object>);

    public static string AsText(object value) =>
        value switch
        {
            DateOnly day => day.ToString("O", CultureInfo.InvariantCulture),
            bool truth => truth ? "true" : "false",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim() ?? "",
        };

    public bool? Truth(string key) =>
        Get(key, value => IsPlain(value) ? TableValues.ParseTruth(AsText(value)) : null, "Write true or false.");

    public int? Year(string key) => Get(key, AsYear, "Give a year with four digits.");

    public int? Whole(string key, int least, int most) =>
        Get<int?>(
            key,
            value =>
                int.TryParse(AsText(value), CultureInfo.InvariantCulture, out var whole)
                && whole >= least
                && whole <= most
                    ? whole
                    : null,
            $"Give a whole number from {least} to {most}."
        );

    public Fraction? Percent(string key) =>
        Get<Fraction?>(
            key,
            value =>
                (
                    value is string text && NumberText.Parse(text, mayGroup: false) is { Suffix: "" or "%" } number
                        ? number.Value
                        : value as double?
                )
                    is >= 0
                        and < 1e9
                        and var percent
                    ? Fraction.FromPercent(percent)
                    : null,
            "Give a percentage that is not negative, such as 50."
        );

    public DateOnly? Date(string key) =>
        Get(
            key,
            value =>
                value is string text && DateText.Parse(text.Trim()) is { IsFixed: true } date
                    ? date.DayFirst?.Day
                    : value as DateOnly?,
            "Write a date such as 2027-02-15."
        );

    /// <summary>One of some words, as listed.</summary>
    public string? Choice(string key, params string[] words) =>
        Get(
            key,
            value => value is string text ? Array.Find(words, word => Names.Key(word) == Names.Key(text)) : null,
            $"Use {Prose.List(words.Select(word => $"\"{word}\""), "or")}.{(Peek(key) is string typed ? Names.Suggestion(typed, words) : "")}"
        );

    public List<Pollutant> Pollutants(string key) =>
        List(
            key,
            value => value is string name ? Pollutant.Find(name) : null,
            value =>
                value is string name ? PollutantNames.Unknown(name) : "Give names in quotes, as in [\"Pb\", \"Cd\"]."
        );

    /// <summary>Years, each a number or a range such as "1990-2006".</summary>
    public List<int> Years(string key) =>
        [
            .. List(key, AsYears, _ => "Give a year, a range such as \"1990-2006\", or a list of these.")
                .SelectMany(years => years),
        ];

    public void Error(string? key, string message) =>
        log.Error(
            new Source(
                file,
                entries.Find(entry => key is not null && Same(entry.Key, key))?.Line ?? (line > 0 ? line : null)
            ),
            null,
            message
        );

    /// <summary>
    /// Refuses every key, here and in the sections under it, that nobody asked for. Otherwise a misspelt setting would
    /// change a figure unnoticed.
    /// </summary>
    public void RefuseUnknown()
    {
        var all = WithDescendants().ToList();
        foreach (var section in all)
        {
            section.RefuseRepeats();
            foreach (var key in section.Keys.Where(key => !section.asked.Exists(known => Same(known, key))))
            {
                var home = all.Find(other => other.asked.Exists(known => Same(known, key)));
                var remedy = home is not null
                    ? WayTo(home, key)
                    : $"{Names.Suggestion(key, section.asked)} The settings "
                        + $"{(section == this ? "at the top" : $"under [{section.Path}]")} are "
                        + $"{Prose.List(section.asked.Distinct())}.";
                section.Error(key, $"{Prose.Quote(section.FullName(key))} is not a setting.{remedy}");
            }
        }
    }

    private string Path => path;

    private string WayTo(SettingsSection home, string key) =>
        !IsTyped ? $" Its whole name is {home.FullName(key)}."
        : home == this ? " It belongs above the first heading."
        : $" It belongs under [{home.Path}].";

    private static bool Same(string a, string b) => Names.Key(a) == Names.Key(b);

    private void RefuseRepeats()
    {
        foreach (var same in entries.GroupBy(entry => Names.Key(entry.Key)))
        {
            foreach (var repeat in same.Skip(1))
            {
                log.Error(
                    new Source(file, repeat.Line),
                    null,
                    $"{FullName(repeat.Key)} is already set in line {same.First().Line}. Keep one."
                );
            }
        }
    }

    // In a sheet, a list is typed into one cell, with or without the brackets and quotes that TOML has.
    private IEnumerable<object> Items(object? value, params char[] separators) =>
        value switch
        {
            null => [],
            List<object> list => list,
            string and ['[', .. var inner, ']'] when !IsTyped => inner
                .Split([',', ';'])
                .Select(item => item.Trim(' ', '"'))
                .Where(item => item.Length > 0),
            string text when !IsTyped => text.Split(
                separators,
                StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
            ),
            _ => [value],
        };

    private static int? AsYear(object value) => YearText.Parse(AsText(value));

    private static int[]? AsYears(object value) =>
        AsYear(value) is { } year ? [year]
        : value is string text
        && text.Split('-', '–') is [var from, var to]
        && AsYear(from) is { } first
        && AsYear(to) is { } last
        && first <= last
            ? [.. Enumerable.Range(first, last - first + 1)]
        : null;

    private static string Show(object value) =>
        value switch
        {
            string text => Prose.Quote(text),
            double or bool => Convert.ToString(value, CultureInfo.InvariantCulture)?.ToLowerInvariant() ?? "",
            DateOnly => "a date",
            SettingsSection => "a table",
            _ => "a list",
        };

    private IEnumerable<SettingsSection> WithDescendants() =>
        opened.SelectMany(section => section.WithDescendants()).Prepend(this);

    private string FullName(string key) => path.Length == 0 ? key : $"{path}.{key}";

    private T? Get<T>(string key, Func<object, T?> convert, string remedy)
    {
        asked.Add(key);
        if (Peek(key) is not { } value)
        {
            return default;
        }

        var result = convert(value);
        if (result is null)
        {
            Error(key, $"{FullName(key)} cannot be {Show(value)}. {remedy}");
        }

        return result;
    }

    // One value stands for a list of one.
    private List<T> List<T>(string key, Func<object, T?> convert, Func<object, string> remedy)
        where T : class
    {
        asked.Add(key);
        var results = new List<T>();
        foreach (var value in Items(Peek(key), ',', ';'))
        {
            if (convert(value) is { } result)
            {
                results.Add(result);
            }
            else
            {
                Error(key, $"{FullName(key)} cannot hold {Show(value)}. {remedy(value)}");
            }
        }

        return results;
    }

    private sealed record Entry(string Key, int Line, object Value);
}
