using System.Buffers;
using System.Text;
using System.Text.Unicode;
using CsvHelper;
using Inventory.Tables.Files;
using Inventory.Tables.Parsing;

namespace Inventory.Tables.Cursors;

/// <summary>The rows of a text file with one given separator.</summary>
internal sealed class TextCursor : RowCursor
{
    private readonly InputFile file;
    private readonly char separator;
    private readonly char[] peeked = new char[512];

    // In a long table most cells repeat the one above, and need no new string.
    private readonly string?[] recent = new string?[32];
    private CsvReader reader;
    private bool hasOpenQuote;
    private bool hasQuotedDittoMarks;

    /// <exception cref="RefusedFileException">The file cannot be opened, or is not text.</exception>
    public TextCursor(InputFile file, char separator)
    {
        this.file = file;
        this.separator = separator;
        reader = Open(TextEncodings.Open(file));
    }

    public override int Row => (int)reader.LineNumber;

    public override string? SwallowedLine =>
        reader.RawRecord.TrimEnd("\r\n"u8).ContainsAny((byte)'\n', (byte)'\r') ? LineInField() : null;

    protected override int StoredCount => reader.FieldCount;

    public override char? Separator => separator;

    /// <summary>The row as the file has it. It holds until the next row.</summary>
    public ReadOnlySpan<byte> RawRow => reader.RawRecord;

    public override bool Read()
    {
        if (!ReadRecord())
        {
            return false;
        }

        if (IsOpenedByDittoMark())
        {
            QuoteDittoMarks();
        }

        CheckRecord();
        return true;
    }

    /// <summary>The bytes of a field, whatever <see cref="RowCursor.Order"/> says. They hold until the next row.</summary>
    public ReadOnlySpan<byte> Bytes(int index) => index < StoredCount ? reader.GetSpan(index) : [];

    public override void Dispose() => reader.Dispose();

    protected override string StoredText(int index)
    {
        var bytes = Bytes(index);
        ref var last = ref recent[index % recent.Length];
        if (last is not null && Ascii.Equals(bytes, last))
        {
            return last;
        }

        if (Utf8.IsValid(bytes))
        {
            var raw = Encoding.UTF8.GetString(bytes);
            var clean = CellText.Clean(raw);
            last = clean == raw ? clean : last;
            return clean;
        }

        // The encoding is settled for each field, since a file that was edited in two programs may have two.
        GuessedEncodingAt ??= Row;
        return CellText.Clean(TextEncodings.Western.GetString(bytes));
    }

    protected override ReadOnlySpan<char> PeekStored(int index)
    {
        var bytes = Bytes(index);

        // Printable ASCII without spaces needs no cleaning, unless it starts like a formula.
        var isClean =
            bytes is [not ((byte)'\'' or (byte)'='), ..] && !bytes.ContainsAnyExceptInRange((byte)'!', (byte)'~');
        return isClean && Ascii.ToUtf16(bytes, peeked, out var length) == OperationStatus.Done
            ? peeked.AsSpan(0, length)
            : StoredText(index);
    }

    private static bool HasSeveralLines(ReadOnlySpan<char> record) => record.TrimEnd("\r\n").ContainsAny('\n', '\r');

    private CsvReader Open(Stream stream) =>
        CsvReader.Create(
            stream,
            new CsvReaderOptions
            {
                Separator = separator,
                HasHeader = false,
                SkipEmptyLines = true,
                TrackLineNumbers = true,
                TrimWhitespace = true,
                WhitespaceCharacters = " ",
                MaxRecordSize = Limits.RowBytes,
                FieldCountMismatch = CsvFieldCountHandling.Allow,
                MalformedData = CsvMalformedDataHandling.Recover,
                OnMalformedRecord = fault =>
                    hasOpenQuote |=
                        fault.Reason == CsvMalformedReason.UnterminatedQuote || HasSeveralLines(fault.RawRecord),
            }
        );

    private bool IsOpenedByDittoMark() =>
        !hasQuotedDittoMarks
        && reader.RawRecord.Contains((byte)'"')
        && (hasOpenQuote || SwallowedLine is not null)
        && DittoMarks.IsIn(reader.RawRecord, separator);

    /// <summary>Reads the file again up to the current row, with its ditto marks as fields of their own.</summary>
    private void QuoteDittoMarks()
    {
        hasQuotedDittoMarks = true;
        if (DittoMarks.Quoted(file, separator) is not { } quoted)
        {
            return;
        }

        var row = Row;
        reader.Dispose();
        reader = Open(quoted);
        hasOpenQuote = false;
        var isThere = false;
        while (!isThere && ReadRecord())
        {
            isThere = Row >= row;
        }
    }

    private bool ReadRecord()
    {
        try
        {
            return reader.Read();
        }
        catch (CsvFormatException fault)
        {
            throw file.Refuse(
                $"A row is longer than the limit of {Limits.Size(Limits.RowBytes)}. "
                    + "Look for a quotation mark that is never closed.",
                fault.LineNumber > 0 ? (int)fault.LineNumber : null
            );
        }
    }

    private void CheckRecord()
    {
        // A quotation mark left open takes the rows below it into one field.
        if (hasOpenQuote)
        {
            throw file.Refuse(
                "A quotation mark opens here and is not closed where its field ends. Close it, or remove it.",
                Row
            );
        }

        if (Count > Limits.Columns)
        {
            throw file.Refuse(
                $"The row has more columns than the limit of {Limits.Columns}. Save only the table.",
                Row
            );
        }

        for (var i = 0; reader.RawRecord.Length > Limits.FieldLength && i < Count; i++)
        {
            if (Text(i).Length > Limits.FieldLength)
            {
                throw file.Refuse(
                    $"Field {i + 1} is longer than the limit of {Limits.FieldLength} characters. "
                        + "Shorten it, or look for a stray quotation mark.",
                    Row
                );
            }
        }
    }

    // Two stray quotation marks in two rows make the second row a field of the first.
    private string? LineInField() =>
        Enumerable
            .Range(0, StoredCount)
            .SelectMany(i => Encoding.UTF8.GetString(reader.GetSpan(i)).Split(['\r', '\n']).Skip(1))
            .FirstOrDefault(line =>
                line.Count(c => c == Separator) >= Math.Max(StoredCount - 1, 1) && line.Any(char.IsAsciiDigit)
            );
}
