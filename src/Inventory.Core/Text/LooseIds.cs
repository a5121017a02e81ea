namespace Inventory.Text;

/// <summary>Takes two ids for the same where they differ only in letter case, punctuation or leading zeros.</summary>
internal sealed class LooseIds : IEqualityComparer<string>, IAlternateEqualityComparer<ReadOnlySpan<char>, string>
{
    /// <summary>Only so many characters of an id count, because it is reduced on the stack.</summary>
    private const int Longest = 256;

    private const int LowerCaseBit = 0x20;

    public static LooseIds Comparer { get; } = new();

    public bool Equals(string? x, string? y) => Equals(x.AsSpan(), y ?? "");

    public int GetHashCode(string obj) => GetHashCode(obj.AsSpan());

    public bool Equals(ReadOnlySpan<char> alternate, string other) =>
        Reduce(alternate, stackalloc char[Math.Min(alternate.Length, Longest)])
            .SequenceEqual(Reduce(other, stackalloc char[Math.Min(other.Length, Longest)]));

    // Every row of a register is hashed, so this is a single pass. It skips all zeros, and Equals tells them apart.
    public int GetHashCode(ReadOnlySpan<char> alternate)
    {
        var hash = 0;
        foreach (var c in alternate[..Math.Min(alternate.Length, Longest)])
        {
            if (char.IsAsciiLetter(c) || c is >= '1' and <= '9')
            {
                hash = (hash * 31) + (c | LowerCaseBit);
            }
        }

        return hash;
    }

    public string Create(ReadOnlySpan<char> alternate) => alternate.ToString();

    private static ReadOnlySpan<char> Reduce(ReadOnlySpan<char> id, Span<char> buffer)
    {
        var length = 0;
        var isInNumber = false;
        foreach (var c in id[..buffer.Length])
        {
            var isLeadingZero = c == '0' && !isInNumber;
            isInNumber = char.IsAsciiDigit(c) && !isLeadingZero;
            if (char.IsLetterOrDigit(c) && !isLeadingZero)
            {
                buffer[length++] = char.ToLowerInvariant(c);
            }
        }

        return buffer[..length];
    }
}
