using System.Numerics;
using System.Runtime.InteropServices;

namespace Inventory.Tables.Parsing;

/// <summary>Lets a dictionary be searched by the bytes of a cell, without a copy of them.</summary>
internal sealed class BytesComparer : IEqualityComparer<byte[]>, IAlternateEqualityComparer<ReadOnlySpan<byte>, byte[]>
{
    public bool Equals(byte[]? x, byte[]? y) => x.AsSpan().SequenceEqual(y);

    public bool Equals(ReadOnlySpan<byte> alternate, byte[] other) => alternate.SequenceEqual(other);

    public int GetHashCode(byte[] obj) => GetHashCode(obj.AsSpan());

    public int GetHashCode(ReadOnlySpan<byte> alternate)
    {
        // The processor has an instruction for this sum, which makes it several times as fast as HashCode.
        var words = MemoryMarshal.Cast<byte, ulong>(alternate);
        var hash = 0u;
        foreach (var word in words)
        {
            hash = BitOperations.Crc32C(hash, word);
        }

        foreach (var code in alternate[(words.Length * sizeof(ulong))..])
        {
            hash = BitOperations.Crc32C(hash, code);
        }

        return (int)hash;
    }

    public byte[] Create(ReadOnlySpan<byte> alternate) => alternate.ToArray();
}
