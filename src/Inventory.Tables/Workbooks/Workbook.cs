using System.IO.Compression;
using ExcelDataReader.Exceptions;
using Inventory.Tables.Files;
using Inventory.Tables.Workbooks.Xlsx;

namespace Inventory.Tables.Workbooks;

/// <summary>Opens xlsx and xls files, which it tells by their content and not by their name.</summary>
internal static class Workbook
{
    private static ReadOnlySpan<byte> Zip => "PK"u8;

    private static ReadOnlySpan<byte> Compound => [0xD0, 0xCF, 0x11, 0xE0];

    /// <exception cref="RefusedFileException">The file cannot be opened.</exception>
    public static bool Is(InputFile file)
    {
        using var stream = file.Open();
        return IsZip(stream) || Starts(stream, Compound);
    }

    /// <summary>
    /// The workbook, whose packed bytes are held in memory. Call its methods through <see cref="Guard"/>.
    /// </summary>
    /// <exception cref="RefusedFileException">It is no workbook, or is damaged, protected or past a limit.</exception>
    public static IWorkbook Open(InputFile file)
    {
        using var stream = file.Open();
        Check(file, stream);
        var content = new byte[stream.Length];
        stream.ReadExactly(content);

        var workbook = Guard<IWorkbook>(file, () =>
            XlsxFile.Open(new MemoryStream(content, writable: false)) is { } xlsx
                ? new XlsxWorkbook(xlsx)
                : new BinaryWorkbook(content)
        );
        return workbook.Tabs.Count <= Limits.Sheets ? workbook : throw TooManySheets(file);
    }

    /// <summary>
    /// Refuses what is no workbook or is past a limit, before any of it is parsed. The stream is left at its start.
    /// </summary>
    public static void Check(InputFile file, Stream stream)
    {
        if (!IsZip(stream) && !Starts(stream, Compound))
        {
            throw file.Refuse(
                "This is not an Excel workbook, whatever its name says. "
                    + "Open it in a spreadsheet program, and save it as xlsx."
            );
        }

        if (stream.Length > Limits.WorkbookBytes)
        {
            throw file.Refuse(
                $"The workbook is larger than the limit of {Limits.Size(Limits.WorkbookBytes)}. Save the sheet as CSV."
            );
        }

        if (IsZip(stream))
        {
            using var zip = Guard(file, () => new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true));
            CheckParts(file, Guard(file, () => zip.Entries));
        }

        stream.Position = 0;
    }

    /// <summary>Runs a step of reading, and turns whatever a damaged workbook makes it throw into a refusal.</summary>
    public static T Guard<T>(InputFile file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidPasswordException)
        {
            throw file.Refuse("The workbook is protected by a password. Save a copy without one.");
        }
        catch (Exception e) when (e is not (RefusedFileException or OperationCanceledException))
        {
            throw file.Refuse(
                "The workbook is damaged or cut short. "
                    + "Download it again, or open it in a spreadsheet program and save it as xlsx."
            );
        }
    }

    private static void CheckParts(InputFile file, IReadOnlyList<ZipArchiveEntry> parts)
    {
        // No part unpacks to more than the size that the archive declares for it.
        var total = parts.Sum(part => (double)part.Length);
        var held = parts
            .Where(part => Mentions(part, "sharedstrings") || Mentions(part, "styles"))
            .Sum(part => (double)part.Length);
        if (!parts.Any(part => Mentions(part, "workbook")))
        {
            throw file.Refuse(
                "This is a zip archive, an OpenDocument file or another document, and not an Excel workbook. "
                    + "Unpack it, or save it as xlsx or CSV."
            );
        }

        if (total > Limits.UnpackedBytes || held > Limits.UnpackedTextBytes)
        {
            throw file.Refuse(
                $"The workbook unpacks to more than the limit of {Limits.Size(Limits.UnpackedBytes)}, "
                    + $"or of {Limits.Size(Limits.UnpackedTextBytes)} for its texts and styles. "
                    + "Save the sheet as CSV."
            );
        }

        if (parts.Count(IsSheet) > Limits.Sheets)
        {
            throw TooManySheets(file);
        }

        var large = parts.Where(part => HoldsCells(part) && part.Length > Limits.RowBytes);
        if (large.Any(part => Guard(file, () => HasOverlongText(part))))
        {
            throw file.Refuse($"A cell is far longer than the limit of {Limits.FieldLength} characters. Shorten it.");
        }
    }

    private static bool Mentions(ZipArchiveEntry part, string word) =>
        part.FullName.Replace('\\', '/').Contains(word, StringComparison.OrdinalIgnoreCase);

    private static bool IsXml(ZipArchiveEntry part) => part.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase);

    private static bool IsSheet(ZipArchiveEntry part) => IsXml(part) && Mentions(part, "worksheets/");

    private static bool HoldsCells(ZipArchiveEntry part) =>
        IsXml(part) && (Mentions(part, "worksheets") || Mentions(part, "sharedstrings"));

    // An XML reader takes a text whole, and several times its size in memory, before anything could measure it.
    private static bool HasOverlongText(ZipArchiveEntry part)
    {
        using var stream = part.Open();
        var buffer = new byte[1 << 16];
        var sinceTag = 0;
        while (sinceTag <= Limits.RowBytes)
        {
            var read = stream.Read(buffer);
            if (read == 0)
            {
                return false;
            }

            sinceTag = buffer.AsSpan(0, read).Contains((byte)'<') ? 0 : sinceTag + read;
        }

        return true;
    }

    private static RefusedFileException TooManySheets(InputFile file) =>
        file.Refuse(
            $"The workbook has more sheets than the limit of {Limits.Sheets}. Save a copy with those that matter."
        );

    private static bool IsZip(Stream stream) => Starts(stream, [.. Zip, 3, 4]) || Starts(stream, [.. Zip, 5, 6]);

    private static bool Starts(Stream stream, ReadOnlySpan<byte> signature)
    {
        Span<byte> head = stackalloc byte[signature.Length];
        stream.Position = 0;
        var read = stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        stream.Position = 0;
        return head[..read].SequenceEqual(signature);
    }
}
