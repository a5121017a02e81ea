using System.Text;
using Inventory.Tables.Parsing;

namespace Inventory.Tables.Files;

/// <summary>How a date such as 01/02/2024 is read.</summary>
public enum DateOrder
{
    /// <summary>As the first of February.</summary>
    DayFirst,

    /// <summary>As the second of January.</summary>
    MonthFirst,
}

/// <summary>The settings that settle what a file leaves ambiguous. Null leaves it to the file.</summary>
internal sealed record ReadOptions
{
    static ReadOptions() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public DecimalMark? Decimal { get; init; }

    /// <summary>
    /// Whether <see cref="Decimal"/> is set for all files of a project, and so may be meant for another one.
    /// </summary>
    public bool IsDecimalShared { get; init; }

    public DateOrder? Dates { get; init; }

    /// <summary>The code page of text that is not Unicode.</summary>
    public Encoding? Encoding { get; init; }

    public string? Sheet { get; init; }

    /// <summary>Whether the time of a monitor's value is the end of its period, and not the start.</summary>
    public bool? TimesAreEnds { get; init; }

    /// <summary>The encoding with a name such as windows-1250, or null.</summary>
    public static Encoding? FindEncoding(string name)
    {
        try
        {
            var digits = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
            return int.TryParse(digits, out var page) && page > 0
                ? Encoding.GetEncoding(page)
                : Encoding.GetEncoding(name);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>These settings, with those of <paramref name="general"/> where they have none.</summary>
    public ReadOptions Over(ReadOptions general) =>
        new()
        {
            Decimal = Decimal ?? general.Decimal,
            Dates = Dates ?? general.Dates,
            Encoding = Encoding ?? general.Encoding,
            Sheet = Sheet ?? general.Sheet,
            TimesAreEnds = TimesAreEnds ?? general.TimesAreEnds,
        };
}
