using ICSharpCode.SharpZipLib.Checksum;
using ICSharpCode.SharpZipLib.Zip;
using ICSharpCode.SharpZipLib.Zip.Compression;
using ICSharpCode.SharpZipLib.Zip.Compression.Streams;

namespace Inventory.Formats.Annexes.Writing;

/// <summary>
/// Writes the zip file of a workbook, with the same bytes on any machine. System.IO.Compression cannot promise that: it stamps
/// the operating system on each entry, and its native deflate differs between builds of the runtime. SharpZipLib's is managed code.
/// </summary>
internal static class Package
{
    // The lowest levels are several times as fast as the default, for a file that is a fifth larger.
    private const int Level = 2;

    private static readonly DateTime Stamp = new(1980, 1, 1, 0, 0, 0, DateTimeKind.Unspecified);

    /// <summary>A part whose content <paramref name="write"/> gives.</summary>
    public static PackedPart Pack(string name, Action<Stream> write)
    {
        var (content, packed, crc) = (new MemoryStream(), new MemoryStream(), new Crc32());
        write(content);
        var bytes = new ArraySegment<byte>(content.GetBuffer(), 0, (int)content.Length);
        using (var deflate = new DeflaterOutputStream(packed, new Deflater(Level, noZlibHeaderOrFooter: true), 4096))
        {
            content.WriteTo(deflate);
        }

        crc.Update(bytes);
        return new PackedPart(name, packed.ToArray(), bytes.Count, crc.Value);
    }

    public static byte[] Join(IEnumerable<PackedPart> parts)
    {
        var file = new MemoryStream();
        using (var zip = new ZipOutputStream(file) { UseZip64 = UseZip64.Off })
        {
            foreach (var part in parts)
            {
                zip.PutNextPassthroughEntry(new ZipEntry(part.Name)
                {
                    DateTime = Stamp,
                    HostSystem = (int)HostSystemID.Msdos,
                    IsUnicodeText = true,
                    Size = part.Size,
                    CompressedSize = part.Deflated.Length,
                    Crc = part.Crc,
                });
                zip.Write(part.Deflated);
                zip.CloseEntry();
            }
        }

        return file.ToArray();
    }
}

/// <summary>One deflated entry of a workbook's zip file.</summary>
internal sealed record PackedPart(string Name, byte[] Deflated, long Size, long Crc);
