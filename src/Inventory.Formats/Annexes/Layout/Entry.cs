using System.Globalization;
using Inventory.Formats.Annexes.Sheets;
using Inventory.Text;

namespace Inventory.Formats.Annexes.Layout;

/// <summary>What a cell of an annex's table means: a number, a key, nothing, or something that cannot be read.</summary>
internal readonly record struct Entry(double? Number, NotationKey? Key, bool IsOdd)
{
    // Far above any emission in any unit, and small enough that sums in grams stay finite.
    private const double Largest = 1e100;

    private static Entry Odd => new(null, null, true);

    public static Entry Of(CellValue cell) => cell switch
    {
        { IsEmpty: true } => default,
        { Kind: CellKind.Number } => OfNumber(cell.Number),
        { Kind: CellKind.Text } => OfText(cell.ToString()),
        _ => Odd,
    };

    private static Entry OfNumber(double number) => Math.Abs(number) < Largest ? new(number, null, false) : Odd;

    private static Entry OfText(string text)
    {
        if (char.IsLetter(text[0]))
        {
            return (KeyOf(text) ?? KeyOfList(text)) is { } key ? new(null, key, false) : Odd;
        }

        // "1,234" may be one or a thousand. Any other single comma can only be a decimal mark.
        var comma = text.IndexOf(',', StringComparison.Ordinal);
        var ambiguous = comma is > 0 and <= 3 && text.Length == comma + 4 && text[0] != '0';
        return !ambiguous && double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? OfNumber(number) : Odd;
    }

    // "NA, NO": no official rule adds keys, so the one that admits most stands for them, as it does in a compiled cell.
    private static NotationKey? KeyOfList(string text) =>
        text.Split([',', '/', ';', ' '], StringSplitOptions.RemoveEmptyEntries).Select(KeyOf).ToList() is var keys && keys.Contains(null) ? null : keys.Min();

    private static NotationKey? KeyOf(string text) => Names.Key(text) switch
    {
        "na" => NotationKey.NA,
        "ne" => NotationKey.NE,
        "no" => NotationKey.NO,
        "ie" => NotationKey.IE,
        "nr" => NotationKey.NR,
        "c" => NotationKey.C,
        _ => null,
    };
}
