namespace Inventory.Formats.Output;

/// <summary>Keeps a user's text from moving the cursor, changing colours or reordering a line.</summary>
internal static class TerminalText
{
    public static string Escape(string text, bool keepLines = false)
    {
        foreach (var c in text)
        {
            var isKeptLineBreak = keepLines && c == '\n';
            if (IsControl(c) && !isKeptLineBreak)
            {
                return EscapeEach(text, keepLines);
            }
        }

        return text;
    }

    private static string EscapeEach(string text, bool keepLines) =>
        string.Concat(
            text.Select(c =>
                c switch
                {
                    '\n' when keepLines => "\n",
                    '\n' or '\r' or '\t' => " ",
                    _ when IsControl(c) => $"\\u{(int)c:x4}",
                    _ => c.ToString(),
                }
            )
        );

    // The two ranges hold the marks that change the direction of writing.
    private static bool IsControl(char c) =>
        char.IsControl(c) || c is (>= '\u202a' and <= '\u202e') or (>= '\u2066' and <= '\u2069');
}
