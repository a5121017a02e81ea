namespace Inventory.Tables.Parsing;

/// <summary>The marks that statistics offices put after a figure: provisional, estimated, revised, or a footnote.</summary>
internal static class Flags
{
    /// <summary>No flag is a unit, and none changes the figure's size.</summary>
    public static bool Is(string suffix) =>
        suffix is "*" or "**" or "***" or "†" or "‡" or ['(' or '[', >= '1' and <= '9', ')' or ']']
        || IsNumbered(suffix)
        || suffix.Trim('(', ')', '[', ']', '.').ToLowerInvariant()
            is "p"
                or "e"
                or "r"
                or "ep"
                or "prov"
                or "provisional"
                or "est"
                or "estimate"
                or "estimated"
                or "revised"
                or "preliminary";

    /// <summary>Whether it is a footnote's number: ¹, ¹), ¹,² or 1).</summary>
    public static bool IsNumbered(ReadOnlySpan<char> suffix) =>
        suffix is [>= '1' and <= '9', ')']
        || (
            suffix.TrimStart("(⁽") is ['¹' or '²' or '³' or (>= '⁴' and <= '⁹'), ..]
            && suffix.Trim("⁰¹²³⁴⁵⁶⁷⁸⁹(),⁽⁾ ").IsEmpty
        );
}
