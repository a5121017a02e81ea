using Inventory.Tables.Parsing;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Formats.Annexes.Layout;

/// <summary>
/// What a cell of an annex's table means: a number, a key, nothing, or something that cannot be read.
/// </summary>
internal readonly record struct Entry(double? Number, NotationKey? Key, bool IsOdd)
{
    // Far above any emission in any unit, and small enough that sums in grams stay finite.
    private const double Largest = 1e100;

    private static Entry Odd => new(null, null, true);

    public static Entry Of(CellValue cell) =>
        cell switch
        {
            { IsEmpty: true } => default,
            { Kind: CellKind.Number } => OfNumber(cell.Number),
            { Kind: CellKind.Text } => OfText(CellText.Clean(cell.ToString())),
            _ => Odd,
        };

    private static Entry OfNumber(double number) => Math.Abs(number) < Largest ? new(number, null, false) : Odd;

    // A sheet has no column of like values to settle "1,234" by. The templates are in English, so a point is a decimal
    // mark.
    private static Entry OfText(string text) =>
        text.Length == 0 ? default
        : (KeyOf(text) ?? KeyOfList(text)) is { } key ? new(null, key, false)
        : NumberText.Parse(text) is { Bound: '=', Suffix: "" } typed
        && !(typed.IsAmbiguous && text.Contains(',', StringComparison.Ordinal))
        && (typed.WithPoint ?? typed.WithComma) is { } number
            ? OfNumber(number)
        : Odd;

    // "NA, NO": no official rule adds keys, so the one that admits most stands for them, as it does in a compiled cell.
    private static NotationKey? KeyOfList(string text) =>
        text.Split([',', '/', ';', ' '], StringSplitOptions.RemoveEmptyEntries).Select(KeyOf).ToList() is var keys
        && keys.Contains(null)
            ? null
            : keys.Min();

    private static NotationKey? KeyOf(string text) => KeyText.Parse(text.Replace(".", "", StringComparison.Ordinal));
}
