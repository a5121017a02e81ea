using System.Globalization;

namespace Inventory.Tables.Parsing;

/// <summary>The numbers in a date or a time.</summary>
internal static class Digits
{
    /// <summary>The value of up to eight digits, or null for any other text.</summary>
    public static int? Parse(ReadOnlySpan<char> text) =>
        text.Length <= 8 && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var value)
            ? value
            : null;
}
