namespace Inventory.Tables.Parsing;

/// <summary>
/// Reads the plainest numbers and times straight from a cell's bytes. Each gives what <see cref="NumberText"/> or
/// <see cref="TimeText"/> would, or null, which leaves the cell to those.
/// </summary>
internal static class PlainCells
{
    /// <summary>A whole number of this many digits is exact as a double, and so is its power of ten.</summary>
    private const int MostDigits = 15;

    /// <summary>A number such as 12 or 12.5.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="mark">The decimal mark of its column, or null while that is open.</param>
    public static double? Number(ReadOnlySpan<byte> cell, DecimalMark? mark)
    {
        if (cell.Length is 0 or > MostDigits)
        {
            return null;
        }

        var digits = 0L;
        var divisor = 1L;
        var isFraction = false;
        foreach (var code in cell)
        {
            if (char.IsAsciiDigit((char)code))
            {
                digits = (digits * 10) + (code - '0');
                divisor *= isFraction ? 10 : 1;
            }
            else if (!isFraction && (code, mark) is ((byte)'.', DecimalMark.Point) or ((byte)',', DecimalMark.Comma))
            {
                isFraction = true;
            }
            else
            {
                return null;
            }
        }

        return isFraction && divisor == 1 ? null : (double)digits / divisor;
    }

    /// <summary>The second of the day in 8:30, 08:30 or 08:30:00.</summary>
    public static int? Time(ReadOnlySpan<byte> cell)
    {
        var colon = cell.IndexOf((byte)':');
        var rest = cell[(colon + 1)..];
        if (colon is not (1 or 2) || rest is not ([_, _] or [_, _, (byte)':', _, _]))
        {
            return null;
        }

        var minutes = Whole(rest[..2]);
        var seconds = rest.Length > 2 ? Whole(rest[3..]) : 0;
        var total = (((Whole(cell[..colon]) * 60) + minutes) * 60) + seconds;
        return minutes < 60 && seconds < 60 && total <= TimeSpan.SecondsPerDay ? total : null;
    }

    /// <summary>A time as <see cref="Time"/> reads it, without the Z or the +01:00 that may follow it.</summary>
    public static ReadOnlySpan<byte> WithoutZone(ReadOnlySpan<byte> time) =>
        time switch
        {
            [.. var clock, (byte)'Z'] => clock,
            [
                .. var clock,
                (byte)'+'
                or (byte)'-',
                (byte)'0',
                >= (byte)'0'
                and <= (byte)'9',
                (byte)':',
                (byte)'0',
                (byte)'0',
            ] => clock,
            _ => time,
        };

    private static int? Whole(ReadOnlySpan<byte> digits)
    {
        var value = 0;
        foreach (var code in digits)
        {
            if (!char.IsAsciiDigit((char)code))
            {
                return null;
            }

            value = (value * 10) + (code - '0');
        }

        return value;
    }
}
