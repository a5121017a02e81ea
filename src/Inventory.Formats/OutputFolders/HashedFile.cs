using System.Security.Cryptography;
using Inventory.Formats.Output;
using Inventory.Tables.Files;

namespace Inventory.Formats.OutputFolders;

/// <summary>A file as the manifest lists it.</summary>
/// <param name="Name">Its name, without a folder.</param>
/// <param name="Sha256">The hash of its bytes in hexadecimal, or null where a public manifest withholds it.</param>
internal sealed record HashedFile(string Name, string? Sha256)
{
    public static HashedFile Of(OutputFile file) =>
        new(file.Name, Convert.ToHexStringLower(SHA256.HashData(file.ToBytes())));

    public static string Hash(Stream stream) => Convert.ToHexStringLower(SHA256.HashData(stream));

    /// <summary>The hash of a file, even if another program has it open.</summary>
    public static string Hash(string path)
    {
        using var stream = new FileStream(
            path,
            FileMode.Open,
            FileAccess.Read,
            FileShare.ReadWrite | FileShare.Delete,
            bufferSize: 1 << 16,
            FileOptions.SequentialScan
        );
        return Hash(stream);
    }

    public static HashedFile Of(InputFile file)
    {
        using var stream = file.OpenAnyFile();
        return new HashedFile(file.Name, Hash(stream));
    }
}
