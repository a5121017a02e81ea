namespace Inventory.Formats.Output;

/// <summary>Keeps a user's text from moving the cursor, changing colours or reordering a line.</summary>
internal static class TerminalText
{
    public static string Escape(string text, bool keepLines = false)
    {
        foreach (var c in text)
        {
            if (IsControl(c) && !(keepLines && c == '\n'))
            {
                return string.Concat(
                    text.Select(each =>
                        each switch
                        {
                            '\n' when keepLines => "\n",
                            '\n' or '\r' or '\t' => " ",
                            _ => IsControl(each) ? $"\\u{(int)each:x4}" : each.ToString(),
                        }
                    )
                );
            }
        }

        return text;
    }

    private static bool IsControl(char c) =>
        char.IsControl(c) || c is (>= '\u202a' and <= '\u202e') or (>= '\u2066' and <= '\u2069');
}
