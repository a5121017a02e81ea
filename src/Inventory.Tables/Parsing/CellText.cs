using System.Text;
using Inventory.Text;

namespace Inventory.Tables.Parsing;

/// <summary>Takes out of a cell what its writer could not see.</summary>
internal static class CellText
{
    private static readonly string[] WordsForNothing =
    [
        ":",
        "n/a",
        "n.a.",
        "n.a",
        "n. a.",
        "null",
        "none",
        "not available",
        "not reported",
        "no data",
    ];

    /// <summary>
    /// The text with one plain space for each run of spaces and line breaks, none at its ends, no invisible characters,
    /// accents in one form, full-width letters and digits as plain ones,
    /// and without the apostrophe that keeps a spreadsheet from seeing a formula.
    /// </summary>
    public static string Clean(string text)
    {
        var clean = IsClean(text) ? text : Normalized(text);
        return clean switch
        {
            ['\'', ..] when IsFormula(clean) => clean[1..],
            ['=', '"', .. var inner, '"'] => inner.Trim(),
            _ => clean,
        };
    }

    /// <summary>Whether a cell says that there is nothing: empty, a dash, dots or "n/a".</summary>
    public static bool IsBlank(string text)
    {
        if (text.Length > 13 || text is [>= '0' and <= '9', ..])
        {
            return false;
        }

        return !text.AsSpan().ContainsAnyExcept(".… ")
            || !text.AsSpan().ContainsAnyExcept("-–—−")
            || WordsForNothing.Contains(text.ToLowerInvariant());
    }

    /// <summary>Whether a spreadsheet would take the text for a formula.</summary>
    public static bool IsFormula(ReadOnlySpan<char> text) =>
        text.TrimStart(" '") is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];

    private static bool IsClean(ReadOnlySpan<char> text) =>
        text.IsEmpty
        || (
            !text.ContainsAnyExceptInRange(' ', '~')
            && text[0] != ' '
            && text[^1] != ' '
            && !text.Contains("  ", StringComparison.Ordinal)
        );

    private static string Normalized(string text)
    {
        var clean = new StringBuilder(text.Length);
        foreach (var c in text)
        {
            if (char.IsWhiteSpace(c))
            {
                clean.Append(clean.Length > 0 && clean[^1] != ' ' ? " " : "");
            }
            else if (!IsInvisible(c))
            {
                clean.Append(NarrowForm(c));
            }
        }

        return Accents.Compose(clean.ToString().TrimEnd());
    }

    // These are the soft hyphen, the characters without width, the marks of direction and the byte-order mark.
    private static bool IsInvisible(char c) =>
        char.IsControl(c)
        || c
            is '\u00ad'
                or (>= '\u200b' and <= '\u200f')
                or (>= '\u202a' and <= '\u202e')
                or (>= '\u2060' and <= '\u2069')
                or '\ufeff';

    private static char NarrowForm(char c) => c is >= '\uff01' and <= '\uff5e' ? (char)(c - 0xfee0) : c;
}
