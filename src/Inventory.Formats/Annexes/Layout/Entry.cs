using Inventory.Tables.Parsing;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Formats.Annexes.Layout;

/// <summary>
/// What a cell of an annex's table means: a number, a key, nothing, or something that cannot be read.
/// </summary>
internal readonly record struct Entry(double? Number, NotationKey? Key, bool IsUnreadable)
{
    // Far above any emission in any unit, and small enough that sums in grams stay finite.
    private const double Largest = 1e100;

    private static Entry Unreadable => new(null, null, true);

    public static Entry Of(CellValue cell) =>
        cell switch
        {
            { IsEmpty: true } => default,
            { Kind: CellKind.Number } => OfNumber(cell.Number),
            { Kind: CellKind.Text } => OfText(CellText.Clean(cell.ToString())),
            _ => Unreadable,
        };

    private static Entry OfNumber(double number) => Math.Abs(number) < Largest ? new(number, null, false) : Unreadable;

    private static Entry OfText(string text)
    {
        if (text.Length == 0)
        {
            return default;
        }

        if ((KeyOf(text) ?? KeyOfList(text)) is { } key)
        {
            return new(null, key, false);
        }

        return NumberOf(text) is { } number ? OfNumber(number) : Unreadable;
    }

    private static double? NumberOf(string text)
    {
        if (NumberText.Parse(text) is not { Bound: '=', Suffix: "" } typed)
        {
            return null;
        }

        // The templates are in English, so the point of "1.234" is a decimal mark. Nothing on a sheet settles "1,234".
        var hasDoubtfulComma = typed.IsAmbiguous && text.Contains(',', StringComparison.Ordinal);
        return hasDoubtfulComma ? null : typed.Value;
    }

    // No official rule says what "NA, NO" means. The key that admits the most is used, as it is in a compiled cell.
    private static NotationKey? KeyOfList(string text)
    {
        var keys = text.Split([',', '/', ';', ' '], StringSplitOptions.RemoveEmptyEntries).Select(KeyOf).ToList();
        return keys.Contains(null) ? null : keys.Min();
    }

    private static NotationKey? KeyOf(string text) => KeyText.Parse(text.Replace(".", "", StringComparison.Ordinal));
}
