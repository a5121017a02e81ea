using System.Buffers;
using Inventory.Tables.Cursors;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Tables.Readings;

namespace Inventory.Tables;

/// <summary>
/// The short way through a long text table. Most of its rows differ from an earlier one only in a time and some
/// figures. If that one was read without a remark, they mean what it meant, and only those few cells are read.
/// </summary>
/// <typeparam name="T">What a reader has made of the earlier row.</typeparam>
internal sealed class KnownRows<T> : IRowShortcut
    where T : class
{
    private const int MostRows = 10_000;
    private const int LongestRow = 1024;

    /// <summary>No text has this byte, in any encoding that is read.</summary>
    private const byte Parting = 0;

    private static readonly SearchValues<byte> OfNumbers = SearchValues.Create("0123456789.,-"u8);

    private readonly Table table;
    private readonly TextCursor cursor;
    private readonly Func<T, bool> take;
    private readonly Dictionary<byte[], T> known = new(new BytesComparer());
    private readonly Dictionary<byte[], T>.AlternateLookup<ReadOnlySpan<byte>> bySpan;
    private readonly Role[] roles;
    private readonly byte[] buffer = new byte[LongestRow];
    private int[] varying;

    private KnownRows(Table table, TextCursor cursor, Role[] roles, Func<T, bool> take)
    {
        this.table = table;
        this.cursor = cursor;
        this.roles = roles;
        this.take = take;
        varying = VaryingPositions();
        bySpan = known.GetAlternateLookup<ReadOnlySpan<byte>>();
    }

    private enum Role : byte
    {
        /// <summary>The cell must be the same as in the earlier row.</summary>
        Same,

        /// <summary>The reader reads it.</summary>
        Read,

        /// <summary>Any number in it changes nothing.</summary>
        AnyNumber,
    }

    /// <summary>Opens the short way through a table, or gives null for a table that has none.</summary>
    /// <param name="table">The table.</param>
    /// <param name="read">The columns that <paramref name="take"/> reads, with <see cref="Cell"/>.</param>
    /// <param name="unread">Columns of numbers that no remembered row has needed.</param>
    /// <param name="take">Takes a row that is like an earlier one, or returns false to have it read in full.</param>
    public static KnownRows<T>? On(Table table, Column[] read, Column[] unread, Func<T, bool> take)
    {
        var header = table.Header;
        var roles = new Role[header.Cells.Length];
        foreach (var (column, heading) in header.Used.Where(used => used.Heading.Index < roles.Length))
        {
            roles[heading.Index] = read.Contains(column) ? Role.Read : roles[heading.Index];
            roles[heading.Index] = unread.Contains(column) ? Role.AnyNumber : roles[heading.Index];
        }

        Column[] free = [.. read, .. unread];
        var isDeclaredFor =
            Array.Exists(free, column => header.Words.ContainsKey(column) || header.Addends.ContainsKey(column))
            || header.Conditions.Exists(condition => free.Contains(condition.Column))
            || header.TestedPositions.Any(i => roles.ElementAtOrDefault(i) != Role.Same);
        var sharesCell = header.Used.CountBy(used => used.Heading.Index).Any(cell => cell.Value > 1);
        var isPlain = header.Spread is null && table.File.Inspection is null && !isDeclaredFor && !sharesCell;
        if (!isPlain || table.Walker.Cursor is not TextCursor cursor)
        {
            return null;
        }

        var rows = new KnownRows<T>(table, cursor, roles, take);
        table.Walker.Shortcut = rows;
        return rows;
    }

    /// <summary>The bytes of the current row's cell at a position.</summary>
    public ReadOnlySpan<byte> Cell(int index) => cursor.Bytes(index);

    /// <summary>Keeps what the current row means, unless something has been said of it or depends on its place.</summary>
    public void Remember(T meaning)
    {
        var takesLabelFromAbove = table.Header.TestedPositions.Any(i => cursor.Bytes(i).IsEmpty);
        if (!table.RowIsQuiet || takesLabelFromAbove || cursor.SwallowedLine is not null || cursor.Order is not null)
        {
            return;
        }

        LetUnusedNumbersVary();
        if (known.Count < MostRows && Likeness() is { IsEmpty: false } likeness)
        {
            bySpan[likeness] = meaning;
        }
    }

    public bool TryTake()
    {
        table.Log.Cancellation.ThrowIfCancellationRequested();
        return known.Count > 0 && bySpan.TryGetValue(Likeness(), out var meaning) && take(meaning);
    }

    public void Forget() => known.Clear();

    private static bool IsNumber(ReadOnlySpan<byte> cell) =>
        cell is [.., >= (byte)'0' and <= (byte)'9'] && !cell.ContainsAnyExcept(OfNumbers);

    // A column such as oxygen differs in every row, and its warning needs no more than a few of its values.
    private void LetUnusedNumbersVary()
    {
        for (var i = 0; i < roles.Length; i++)
        {
            if (roles[i] == Role.Same && table.Account.Columns.NeedsNoMoreNumbers(i) && IsNumber(cursor.Bytes(i)))
            {
                roles[i] = Role.AnyNumber;
                varying = VaryingPositions();
                known.Clear();
            }
        }
    }

    /// <summary>The row's bytes without the cells that may vary, or nothing for a row that must be read in full.</summary>
    private ReadOnlySpan<byte> Likeness()
    {
        var rest = cursor.RawRow;
        if (rest.Length >= LongestRow)
        {
            return [];
        }

        var length = 0;
        foreach (var index in varying)
        {
            var cell = cursor.Bytes(index);
            if (roles[index] == Role.AnyNumber && !IsNumber(cell))
            {
                return [];
            }

            // A cell that is empty or has had quotation marks undone is not a part of the row's bytes, and so stays.
            if (rest.Overlaps(cell, out var start))
            {
                rest[..start].CopyTo(buffer.AsSpan(length));
                buffer[length + start] = Parting;
                length += start + 1;
                rest = rest[(start + cell.Length)..];
            }
        }

        rest.CopyTo(buffer.AsSpan(length));
        return buffer.AsSpan(0, length + rest.Length);
    }

    private int[] VaryingPositions() => [.. Enumerable.Range(0, roles.Length).Where(i => roles[i] != Role.Same)];
}
