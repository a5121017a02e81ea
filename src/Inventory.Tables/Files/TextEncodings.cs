using System.Text;
using System.Text.Unicode;

namespace Inventory.Tables.Files;

/// <summary>Tells a text file's encoding from its first bytes.</summary>
internal static class TextEncodings
{
    /// <summary>The code page that is assumed for text that is not Unicode.</summary>
    public static Encoding Western => CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1;

    /// <summary>The file's bytes without a byte-order mark, as UTF-8 unless they are in an unnamed code page.</summary>
    /// <exception cref="RefusedFileException">The file cannot be opened, or is not text.</exception>
    public static Stream Open(InputFile file)
    {
        var stream = file.Open();
        var head = new byte[4096];
        var length = stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        var (encoding, mark) = Detect(head.AsSpan(0, length));
        if (encoding is null && WhyNoText(head.AsSpan(0, length)) is { } fault)
        {
            stream.Dispose();
            throw file.Refuse(fault);
        }

        encoding ??= file.Options.Encoding;
        stream.Position = mark;
        return encoding is null or { CodePage: 65001 }
            ? stream
            : Encoding.CreateTranscodingStream(stream, encoding, Encoding.UTF8);
    }

    /// <summary>The encoding that the file is read in, and whether its first bytes show that.</summary>
    public static (Encoding Encoding, bool IsMarked) Of(InputFile file)
    {
        using var stream = file.Open();
        var head = new byte[4];
        var marked = Detect(head.AsSpan(0, stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false))).Encoding;
        return (marked ?? file.Options.Encoding ?? Encoding.UTF8, marked is not null);
    }

    /// <summary>The whole of a small file.</summary>
    public static string ReadAll(InputFile file)
    {
        using var stream = Open(file);
        using var all = new MemoryStream();
        stream.CopyTo(all);
        var bytes = all.ToArray();
        return (Utf8.IsValid(bytes) ? Encoding.UTF8 : Western).GetString(bytes);
    }

    private static (Encoding? Encoding, int Mark) Detect(ReadOnlySpan<byte> head) =>
        head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            [not 0, 0, not 0, 0, ..] => (Encoding.Unicode, 0),
            [0, not 0, 0, not 0, ..] => (Encoding.BigEndianUnicode, 0),
            _ => (null, 0),
        };

    private static string? WhyNoText(ReadOnlySpan<byte> head)
    {
        var start = Encoding.ASCII.GetString(head[..Math.Min(head.Length, 40)]).TrimStart().ToLowerInvariant();
        bool StartsWithAny(params string[] texts) =>
            Array.Exists(texts, text => start.StartsWith(text, StringComparison.Ordinal));

        return head switch
        {
            [0x1F, 0x8B, ..] => "This is a compressed file. Unpack it first.",
            _ when StartsWithAny("%pdf") => "This is a PDF document, and not a table. Use the CSV or Excel version.",
            _ when StartsWithAny("<!doctype", "<html", "<?xml", "<table") =>
                "This is a web page or an XML file, whatever its name says. "
                    + "Open it in a spreadsheet program, and save it as xlsx or CSV.",
            _ when IsBinary(head) => "This is neither text nor an Excel workbook. Save the table as CSV or xlsx.",
            _ => null,
        };
    }

    // A text has hardly any control characters other than tabs and line breaks.
    private static bool IsBinary(ReadOnlySpan<byte> head)
    {
        var controls = 0;
        foreach (var code in head)
        {
            controls += code is (> 0 and < 9) or (> 13 and < 26) ? 1 : 0;
        }

        return controls * 50 > head.Length + 100 || !head.ContainsAnyExcept((byte)0);
    }
}
