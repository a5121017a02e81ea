using System.Text;
using System.Text.RegularExpressions;
using Inventory.Tables.Files;

namespace Inventory.Tables.Cursors;

/// <summary>
/// A quotation mark that is a whole field, typed to mean "the same as above". To a parser it opens a quoted field, which
/// then swallows the rows below it.
/// </summary>
internal static class DittoMarks
{
    /// <summary>A table with such marks is typed by hand, and so is not larger than this.</summary>
    private const int MostBytes = 16 << 20;

    /// <summary>Whether the first line of a record has one.</summary>
    public static bool IsIn(ReadOnlySpan<byte> record, char separator) =>
        Pattern(separator).IsMatch(Encoding.Latin1.GetString(record).Split(['\r', '\n'])[0]);

    /// <summary>The file's text with each such mark quoted, or null for a file that is too large.</summary>
    public static MemoryStream? Quoted(InputFile file, char separator)
    {
        using var stream = TextEncodings.Open(file);
        var bytes = new byte[MostBytes];
        var length = stream.ReadAtLeast(bytes, MostBytes, throwOnEndOfStream: false);
        if (length == MostBytes)
        {
            return null;
        }

        // Latin-1 keeps every byte as it is, whatever the file's encoding.
        var text = Pattern(separator).Replace(Encoding.Latin1.GetString(bytes, 0, length), "\"\"\"\"");
        return new MemoryStream(Encoding.Latin1.GetBytes(text));
    }

    private static Regex Pattern(char separator)
    {
        var edge = $@"[\r\n\u{(int)separator:x4}]";
        return new Regex($"(?<=^|{edge}) *\" *(?={edge}|$)");
    }
}
