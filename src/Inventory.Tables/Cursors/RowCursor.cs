using Inventory.Tables.Files;

namespace Inventory.Tables.Cursors;

/// <summary>
/// Walks the rows of a text file or a sheet, holding one at a time. A cell past the row's end is empty.
/// </summary>
internal abstract class RowCursor : IDisposable
{
    /// <summary>The line or the sheet's row, from 1.</summary>
    public abstract int Row { get; }

    public int Count => Order is null ? StoredCount : Math.Max(StoredCount, Order.Length);

    /// <summary>The separator of a text file, or null for a sheet.</summary>
    public virtual char? Separator => null;

    /// <summary>The first row whose text was not Unicode and was read in a guessed code page.</summary>
    public int? GuessedEncodingAt { get; protected set; }

    public virtual bool IsHidden => false;

    /// <summary>The headers and footers of a sheet's printed pages. They are known once a row has been read.</summary>
    public virtual IReadOnlyList<string> PrintedTexts => [];

    /// <summary>A line inside a quoted field of this row that looks like a row of its own, or null.</summary>
    public virtual string? SwallowedLine => null;

    /// <summary>
    /// Where each column stands, in a block that has them in another order than the first. Null is that order.
    /// </summary>
    public int[]? Order { get; set; }

    protected abstract int StoredCount { get; }

    /// <exception cref="RefusedFileException">The rest of the file cannot be read.</exception>
    public abstract bool Read();

    /// <summary>The cleaned text of a cell. A sheet's number has a decimal point, and its date is ISO.</summary>
    public string Text(int index) => StoredText(Stored(index));

    /// <summary>The text without making a string where that can be avoided. It holds until the next call.</summary>
    public ReadOnlySpan<char> Peek(int index) => PeekStored(Stored(index));

    /// <summary>The text, or that of the cell above with which this one is merged.</summary>
    public string MergedText(int index) => StoredMergedText(Stored(index));

    /// <summary>Whether a sheet holds the cell as a number, so that its decimal mark is beyond doubt.</summary>
    public bool IsNumber(int index) => IsStoredNumber(Stored(index));

    /// <summary>What a sheet shows of the cell beyond its text, or null where there is nothing.</summary>
    public CellTraits? Traits(int index) => StoredTraits(Stored(index));

    public string[] Texts()
    {
        var texts = new string[Count];
        for (var i = 0; i < texts.Length; i++)
        {
            texts[i] = Text(i);
        }

        return texts;
    }

    /// <summary>A copy of the current row.</summary>
    public Line ToLine() => new(Row, Texts());

    public abstract void Dispose();

    protected abstract string StoredText(int index);

    protected virtual ReadOnlySpan<char> PeekStored(int index) => StoredText(index);

    protected virtual string StoredMergedText(int index) => StoredText(index);

    protected virtual bool IsStoredNumber(int index) => false;

    protected virtual CellTraits? StoredTraits(int index) => null;

    private int Stored(int index) => Order is not null && index < Order.Length ? Order[index] : index;
}
