using System.Globalization;

namespace Inventory.Tables.Workbooks.Sheets;

/// <summary>Where a cell stands on a sheet. Rows and columns count from 1.</summary>
internal readonly record struct Address(int Row, int Column) : IComparable<Address>
{
    public const int LastRow = 1_048_576;
    public const int LastColumn = 16_384;

    /// <summary>The column as a spreadsheet names it, such as <c>AK</c>.</summary>
    public string Letters
    {
        get
        {
            var letters = "";
            for (var rest = Column; rest > 0; rest = (rest - 1) / 26)
            {
                letters = (char)('A' + ((rest - 1) % 26)) + letters;
            }

            return letters;
        }
    }

    /// <summary>The address that <c>AK78</c> names, or null for any other text.</summary>
    public static Address? Parse(ReadOnlySpan<char> text)
    {
        var column = 0;
        var at = 0;
        for (; at < Math.Min(text.Length, 3) && char.IsAsciiLetter(text[at]); at++)
        {
            column = (column * 26) + char.ToUpperInvariant(text[at]) - 'A' + 1;
        }

        var hasRow = int.TryParse(text[at..], NumberStyles.None, CultureInfo.InvariantCulture, out var row);
        var isOnSheet = hasRow && row is > 0 and <= LastRow && column is > 0 and <= LastColumn;
        return isOnSheet ? new Address(row, column) : null;
    }

    /// <summary>Row by row, as a sheet is stored.</summary>
    public int CompareTo(Address other) => Row != other.Row ? Row - other.Row : Column - other.Column;

    public override string ToString() => Letters + Row.ToString(CultureInfo.InvariantCulture);
}
