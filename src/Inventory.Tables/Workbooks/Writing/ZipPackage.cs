using ICSharpCode.SharpZipLib.Zip;

namespace Inventory.Tables.Workbooks.Writing;

/// <summary>An entry of a zip file, with the method that writes its content.</summary>
internal sealed record ZipPart(string Name, Action<Stream> Write);

/// <summary>
/// Writes the zip file of a workbook, with the same bytes on any machine. System.IO.Compression cannot promise that: it
/// stamps the operating system on each entry, and its native deflate differs between builds of the runtime.
/// SharpZipLib's is managed code.
/// </summary>
internal static class ZipPackage
{
    // A low level is faster, and its file about as large as Excel's own.
    private const int Level = 2;

    private static readonly DateTime Stamp = new(1980, 1, 1, 0, 0, 0, DateTimeKind.Unspecified);

    /// <summary>The bytes of a zip file with these parts, in their order.</summary>
    public static byte[] Of(IEnumerable<ZipPart> parts)
    {
        var file = new MemoryStream();
        var part = new MemoryStream();
        using (var zip = new ZipOutputStream(file) { UseZip64 = UseZip64.Off })
        {
            zip.SetLevel(Level);
            foreach (var (name, write) in parts)
            {
                zip.PutNextEntry(
                    new ZipEntry(name)
                    {
                        DateTime = Stamp,
                        HostSystem = (int)HostSystemID.Msdos,
                        IsUnicodeText = true,
                    }
                );

                // A part is deflated in one piece, since the result depends on how its input is cut up.
                part.SetLength(0);
                write(part);
                part.WriteTo(zip);
                zip.CloseEntry();
            }
        }

        return file.ToArray();
    }
}
