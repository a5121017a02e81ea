using System.Text;
using Inventory.Tables.Files;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Formats.Settings;

/// <summary>Reads the keys that settle an ambiguous file, which stand under [input] or in a [[source]].</summary>
internal static class InputSettings
{
    public static ReadOptions Read(SettingsSection section) =>
        new()
        {
            Encoding = ReadEncoding(section),
            Decimal = ReadDecimalMark(section),
            Dates = ReadDateOrder(section),
            Sheet = ReadSheet(section),
            TimesAreEnds = section.Choice("timestamps", "start", "end") is { } end ? end == "end" : null,
        };

    /// <summary>The sections under [input], each of which is named after a file.</summary>
    public static List<(string File, ReadOptions Options)> ReadByFile(SettingsSection input)
    {
        var files = input.Entries.Select(entry => entry.Key).Where(key => input.Peek(key) is SettingsSection);
        return [.. files.Select(file => (file, Read(input.Section(file))))];
    }

    private static Encoding? ReadEncoding(SettingsSection section)
    {
        if (section.Text("encoding") is not { } name)
        {
            return null;
        }

        var encoding = ReadOptions.FindEncoding(name);
        if (encoding is null)
        {
            section.Error(
                "encoding",
                $"{Prose.Quote(name)} is not a known encoding. Name a code page, such as \"windows-1250\"."
            );
        }

        return encoding;
    }

    private static DecimalMark? ReadDecimalMark(SettingsSection section)
    {
        var isMarkItself = section.Peek("decimal") is "." or ",";
        var word = isMarkItself ? section.Text("decimal") : section.Choice("decimal", "point", "comma");
        return word switch
        {
            "point" or "." => DecimalMark.Point,
            "comma" or "," => DecimalMark.Comma,
            _ => null,
        };
    }

    private static DateOrder? ReadDateOrder(SettingsSection section) =>
        section.Choice("date_order", "day-first", "month-first") switch
        {
            "day-first" => DateOrder.DayFirst,
            "month-first" => DateOrder.MonthFirst,
            _ => null,
        };

    // A sheet that is named after a year may be given without quotes.
    private static string? ReadSheet(SettingsSection section) =>
        section.Peek("sheet") is double ? section.Texts("sheet")[0] : section.Text("sheet");
}
