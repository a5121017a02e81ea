using Inventory.Tables.Files;

namespace Inventory.Tables.Cursors;

/// <summary>Walks the rows of a text file or a sheet, holding one at a time. A cell past the row's end is empty.</summary>
internal abstract class RowCursor : IDisposable
{
    /// <summary>The line or the sheet's row, from 1.</summary>
    public abstract int Row { get; }

    public abstract int Count { get; }

    /// <summary>The separator of a text file, or null for a sheet.</summary>
    public virtual char? Separator => null;

    /// <summary>The first row whose text was not Unicode and was read in a guessed code page.</summary>
    public int? GuessedEncodingAt { get; protected set; }

    /// <exception cref="RefusedFileException">The rest of the file cannot be read.</exception>
    public abstract bool Read();

    /// <summary>The cleaned text of a cell. A sheet's number has a decimal point, and its date is ISO.</summary>
    public abstract string Text(int index);

    /// <summary>The text without making a string where that can be avoided. It holds until the next call.</summary>
    public virtual ReadOnlySpan<char> Peek(int index) => Text(index);

    /// <summary>The text, or that of the cell above with which this one is merged.</summary>
    public virtual string MergedText(int index) => Text(index);

    /// <summary>Whether a sheet holds the cell as a number, so that its decimal mark is beyond doubt.</summary>
    public virtual bool IsNumber(int index) => false;

    public string[] Texts()
    {
        var texts = new string[Count];
        for (var i = 0; i < texts.Length; i++)
        {
            texts[i] = Text(i);
        }

        return texts;
    }

    public abstract void Dispose();
}
