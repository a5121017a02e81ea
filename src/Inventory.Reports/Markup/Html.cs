using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Inventory.Reports.Markup;

/// <summary>
/// Markup, made from an interpolated string: <c>Html cell = $"&lt;td&gt;{name}&lt;/td&gt;"</c>. The literal parts are
/// markup, and every string in a hole is escaped, so a user's text cannot become anything but text. A conditional of
/// two strings is a string, so one of its branches needs a cast.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Html(int literalLength = 0, int formattedCount = 0)
{
    private readonly StringBuilder text = new(literalLength + (formattedCount * 8));

    public bool IsEmpty => text.Length == 0;

    /// <summary>The parts that are there, with a text between them.</summary>
    public static Html Join(string separator, IEnumerable<Html?> parts)
    {
        var all = new Html();
        foreach (var part in parts.Where(part => part is { IsEmpty: false }))
        {
            all.AppendFormatted(all.IsEmpty ? "" : separator);
            all.AppendFormatted(part);
        }

        return all;
    }

    /// <summary>A style sheet or script of this assembly.</summary>
    public static Html Resource(string name)
    {
        using var reader = new StreamReader(
            typeof(Html).Assembly.GetManifestResourceStream(name)
                ?? throw new InvalidOperationException($"{name} is not embedded.")
        );
        var html = new Html();
        html.text.Append(reader.ReadToEnd().ReplaceLineEndings("\n"));
        return html;
    }

    public void Add(Html? more) => text.Append(more?.text);

    public void AppendLiteral(string markup) => text.Append(markup);

    public void AppendFormatted(Html? markup) => Add(markup);

    public void AppendFormatted(int number) => text.Append(number.ToString(CultureInfo.InvariantCulture));

    public void AppendFormatted(NotationKey key) => text.Append(key.ToString());

    /// <summary>A coordinate, to a hundredth.</summary>
    public void AppendFormatted(double coordinate) =>
        text.Append((Math.Round(coordinate * 100) / 100 + 0.0).ToString(CultureInfo.InvariantCulture));

    public void AppendFormatted(string? words)
    {
        foreach (var letter in words ?? "")
        {
            _ = letter switch
            {
                '<' => text.Append("&lt;"),
                '>' => text.Append("&gt;"),
                '&' => text.Append("&amp;"),
                '"' => text.Append("&quot;"),

                // Line ends would break the list of words, and a change of direction would turn the figures beside a
                // name around.
                < ' '
                or (>= '\u007f' and <= '\u009f')
                or (>= '\u2028' and <= '\u202e')
                or (>= '\u2066' and <= '\u2069') => text.Append(' '),
                _ => text.Append(letter),
            };
        }
    }

    public void WriteTo(TextWriter writer) => writer.Write(text);

    public byte[] ToUtf8() => Encoding.UTF8.GetBytes(text.ToString());
}
