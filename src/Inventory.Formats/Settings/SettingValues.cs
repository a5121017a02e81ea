using System.Globalization;
using Inventory.Tables;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Formats.Settings;

/// <summary>
/// Reads typed values from a section. A key that is not set gives null or an empty list. So does a wrong value, which
/// also raises an error on its line.
/// </summary>
internal static class SettingValues
{
    /// <summary>Keeps infinity, and figures that would overflow later, out of the percentages.</summary>
    private const double PercentLimit = 1e9;

    public static string? Text(this SettingsSection section, string key) =>
        section.Get(key, value => (value as string)?.Trim(), "Give a text in quotes.");

    /// <summary>One text or a list of them. A number stands for its digits.</summary>
    public static List<string> Texts(this SettingsSection section, string key) =>
        section.Get(key, section.AsTexts, "Give a text in quotes, or a list of texts.") ?? [];

    /// <summary>The entries of a table whose keys are the user's own words.</summary>
    public static IReadOnlyList<SettingsEntry> Pairs(this SettingsSection section, string key, string example) =>
        section.Get(key, value => value as SettingsSection, $"Write it as {key} = {example}.")?.Entries ?? [];

    public static bool? Truth(this SettingsSection section, string key) =>
        section.Get(key, AsTruth, "Write true or false.");

    public static int? Year(this SettingsSection section, string key) =>
        section.Get(key, AsYear, "Give a year with four digits.");

    /// <summary>Years, each a number or a range such as "1990-2006".</summary>
    public static List<int> Years(this SettingsSection section, string key)
    {
        var ranges = section.GetList(key, AsYears, _ =>
            "Give a year, a range such as \"1990-2006\", or a list of these."
        );
        return [.. ranges.SelectMany(years => years)];
    }

    public static int? Whole(this SettingsSection section, string key, int least, int most) =>
        section.Get(key, value => AsWhole(value, least, most), $"Give a whole number from {least} to {most}.");

    public static Fraction? Percent(this SettingsSection section, string key) =>
        section.Get(key, AsPercent, "Give a percentage that is not negative, such as 50.");

    public static DateOnly? Date(this SettingsSection section, string key) =>
        section.Get(key, AsDate, "Write a date such as 2027-02-15.");

    /// <summary>One of some words, spelt as it is listed.</summary>
    public static string? Choice(this SettingsSection section, string key, params string[] words)
    {
        var choices = Prose.List(words.Select(word => $"\"{word}\""), "or");
        var suggestion = section.Peek(key) is string typed ? Names.Suggestion(typed, words) : "";
        return section.Get(key, value => AsOneOf(value, words), $"Use {choices}.{suggestion}");
    }

    public static List<Pollutant> Pollutants(this SettingsSection section, string key) =>
        section.GetList(key, value => value is string name ? Pollutant.Find(name) : null, RemedyForPollutant);

    /// <summary>A value as cleaned texts, or null where it holds a table.</summary>
    public static List<string>? AsTexts(this SettingsSection section, object value)
    {
        var items = section.Items(value, ';');
        return items.TrueForAll(IsPlain) ? items.ConvertAll(item => CellText.Clean(AsText(item))) : null;
    }

    /// <summary>Whether a value is neither a list nor a table.</summary>
    public static bool IsPlain(object value) => value is not (SettingsSection or List<object>);

    /// <summary>A plain value as TOML writes it, without quotes.</summary>
    public static string AsText(object value) =>
        value switch
        {
            DateOnly day => day.ToString("O", CultureInfo.InvariantCulture),
            true => "true",
            false => "false",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim() ?? "",
        };

    public static int? AsYear(object value) => YearText.Parse(AsText(value));

    private static bool? AsTruth(object value) => IsPlain(value) ? TableValues.ParseTruth(AsText(value)) : null;

    private static int[]? AsYears(object value)
    {
        if (AsYear(value) is { } year)
        {
            return [year];
        }

        if (value is not string text || text.Split('-', '–') is not [var from, var to])
        {
            return null;
        }

        if (AsYear(from) is not { } first || AsYear(to) is not { } last || first > last)
        {
            return null;
        }

        return [.. Enumerable.Range(first, last - first + 1)];
    }

    private static int? AsWhole(object value, int least, int most)
    {
        var isWhole = int.TryParse(AsText(value), CultureInfo.InvariantCulture, out var whole);
        return isWhole && whole >= least && whole <= most ? whole : null;
    }

    private static Fraction? AsPercent(object value)
    {
        double? percent = value switch
        {
            double number => number,
            string text when NumberText.Parse(text, mayGroup: false) is { Suffix: "" or "%" } typed => typed.Value,
            _ => null,
        };
        return percent is >= 0 and < PercentLimit ? Fraction.FromPercent(percent.Value) : null;
    }

    private static DateOnly? AsDate(object value) =>
        value switch
        {
            DateOnly day => day,
            string text when DateText.Parse(text.Trim()) is { IsFixed: true } typed => typed.DayFirst?.Day,
            _ => null,
        };

    private static string? AsOneOf(object value, string[] words) =>
        value is string text ? Array.Find(words, word => Names.Key(word) == Names.Key(text)) : null;

    private static string RemedyForPollutant(object value) =>
        value is string name ? PollutantNames.Unknown(name) : "Give names in quotes, as in [\"Pb\", \"Cd\"].";
}
