using System.Text;
using Inventory.Text;

namespace Inventory.Tables.Parsing;

/// <summary>Takes out of a cell what its writer could not see.</summary>
internal static class CellText
{
    /// <summary>
    /// The text with one plain space for each run of spaces and line breaks, none at its ends, no invisible characters,
    /// accents in one form, full-width letters and digits as plain ones,
    /// and without the apostrophe that keeps a spreadsheet from seeing a formula.
    /// </summary>
    public static string Clean(string text)
    {
        if (!IsClean(text))
        {
            var clean = new StringBuilder(text.Length);
            foreach (var c in text)
            {
                if (char.IsWhiteSpace(c))
                {
                    clean.Append(clean.Length > 0 && clean[^1] != ' ' ? " " : "");
                }
                else if (
                    !char.IsControl(c)
                    && c
                        is not (
                            '\u00ad'
                            or (>= '\u200b' and <= '\u200f')
                            or (>= '\u202a' and <= '\u202e')
                            or (>= '\u2060' and <= '\u2069')
                            or '\ufeff'
                        )
                )
                {
                    clean.Append(c is >= '\uff01' and <= '\uff5e' ? (char)(c - 0xfee0) : c);
                }
            }

            text = Accents.Compose(clean.ToString().TrimEnd());
        }

        return text.StartsWith('\'') && IsFormula(text) ? text[1..]
            : text is ['=', '"', .. var inner, '"'] ? inner.Trim()
            : text;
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
            || text.ToLowerInvariant()
                is ":"
                    or "n/a"
                    or "n.a."
                    or "n.a"
                    or "n. a."
                    or "null"
                    or "none"
                    or "not available"
                    or "not reported"
                    or "no data";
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
}
