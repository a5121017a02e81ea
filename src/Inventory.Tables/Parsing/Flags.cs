namespace Inventory.Tables.Parsing;

/// <summary>
/// The marks that statistics offices put after a figure: provisional, estimated, revised, or a footnote.
/// </summary>
internal static class Flags
{
    /// <summary>The characters that refer to a footnote.</summary>
    public const string Marks = "*†‡¹²³⁴⁵⁶⁷⁸⁹";

    /// <summary>
    /// The letters of Eurostat's flags. An m or a k is left out, since it may be a million or a thousand.
    /// </summary>
    private const string Letters = "bcdefprsuz";

    private static readonly string[] HarmlessWords =
    [
        "prov",
        "provisional",
        "est",
        "estimate",
        "estimated",
        "revised",
        "prelim",
        "preliminary",
    ];

    /// <summary>
    /// Whether a suffix is a flag that says nothing by itself against using the figure. No flag is a unit.
    /// </summary>
    public static bool Is(string suffix) =>
        suffix is "*" or "**" or "***" or "†" or "‡" or ['(' or '[', >= '1' and <= '9', ')' or ']']
        || IsNumbered(suffix)
        || IsHarmless(suffix);

    /// <summary>Whether it says only that a figure is provisional, estimated or revised.</summary>
    public static bool IsHarmless(string flag) =>
        HarmlessWords.Contains(Bare(flag)) || AreHarmlessLetters(LettersOf(flag));

    /// <summary>
    /// The letters of a flag such as "bc", "(p)" or "c, e", in lower case, or null for any other text.
    /// </summary>
    public static string? LettersOf(string flag)
    {
        var letters =
            flag.Length <= 12 ? string.Concat(Bare(flag).Where(c => c is not (' ' or ',' or ';' or '/' or '|'))) : "";
        var isFlag =
            letters.Length is > 0 and <= 4
            && letters.All(c => Letters.Contains(c) || c is 'i' or 'n')
            && letters.Distinct().Count() == letters.Length;
        return isFlag ? letters : null;
    }

    /// <summary>Whether a text after a figure can be nothing but flags. "bn" and "in" may be something else.</summary>
    public static bool AreLetters(string suffix) => LettersOf(suffix) is { } letters && letters.All(Letters.Contains);

    /// <summary>Whether one letter of a flag is a c, for confidential.</summary>
    public static bool IsConfidential(string flag) => LettersOf(flag)?.Contains('c') == true;

    /// <summary>Whether it is a footnote's number: ¹, ¹), ¹,² or 1).</summary>
    public static bool IsNumbered(ReadOnlySpan<char> suffix) =>
        suffix is [>= '1' and <= '9', ')']
        || (
            suffix.TrimStart("(⁽") is ['¹' or '²' or '³' or (>= '⁴' and <= '⁹'), ..]
            && suffix.Trim("⁰¹²³⁴⁵⁶⁷⁸⁹(),⁽⁾ ").IsEmpty
        );

    // Each of p, e and r is harmless, but "per" is a word.
    private static bool AreHarmlessLetters(string? letters) =>
        letters is not (null or "per") && !letters.AsSpan().ContainsAnyExcept("per");

    private static string Bare(string flag) => flag.Trim('(', ')', '[', ']', '.').ToLowerInvariant();
}
