using System.Globalization;
using Inventory.Compilation;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Formats.Settings;

/// <summary>One table of a TOML file. It remembers which keys were asked for, so that any other can be refused.</summary>
internal sealed class SettingsSection(string file, string path, int line, Diagnostics log)
{
    private readonly List<Entry> entries = [];
    private readonly List<string> asked = [];
    private readonly List<SettingsSection> opened = [];

    public IEnumerable<string> Keys => entries.Select(entry => entry.Key);

    /// <summary>Sets a key to a string, double, bool, DateOnly, section, or list of these.</summary>
    public void Set(string key, int at, object value)
    {
        if (entries.Find(entry => Same(entry.Key, key)) is { } earlier)
        {
            log.Error(new Source(file, at), null, $"{FullName(key)} is already set in line {earlier.Line}. Keep one.");
        }

        entries.Add(new Entry(key, at, value));
    }

    public object? Peek(string key) => entries.Find(entry => Same(entry.Key, key))?.Value;

    public SettingsSection Child(string key, int at) => new(file, FullName(key), at, log);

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

    public bool? Truth(string key) =>
        Get<bool?>(
            key,
            value =>
                value switch
                {
                    bool truth => truth,
                    string text when bool.TryParse(text, out var truth) => truth,
                    _ => null,
                },
            "Write true or false."
        );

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
                        ? number.WithPoint ?? number.WithComma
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

    /// <summary>Refuses every key, here and in the sections under it, that nobody asked for. Otherwise a misspelt setting would change a figure unnoticed.</summary>
    public void RefuseUnknown()
    {
        var all = WithDescendants().ToList();
        foreach (var section in all)
        {
            foreach (var key in section.Keys.Where(key => !section.asked.Exists(known => Same(known, key))))
            {
                var home = all.Find(other => other.asked.Exists(known => Same(known, key)));
                var remedy = home is not null
                    ? (home == this ? " It belongs above the first heading." : $" It belongs under [{home.Path}].")
                    : $"{Names.Suggestion(key, section.asked)} The settings {(section == this ? "at the top" : $"under [{section.Path}]")} are {Prose.List(section.asked.Distinct())}.";
                section.Error(key, $"{Prose.Quote(section.FullName(key))} is not a setting.{remedy}");
            }
        }
    }

    private string Path => path;

    private static bool Same(string a, string b) => Names.Key(a) == Names.Key(b);

    private static string AsText(object value) => Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim() ?? "";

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
        foreach (
            var value in Peek(key) switch
            {
                null => [],
                List<object> list => list,
                var one => [one],
            }
        )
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
