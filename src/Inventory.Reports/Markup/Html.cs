using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Inventory.Reports.Documents;

namespace Inventory.Reports.Markup;

/// <summary>
/// Markup, made from an interpolated string: <c>Html cell = $"&lt;td&gt;{name}&lt;/td&gt;"</c>. The literal parts are
/// markup, and every string in a hole is escaped, so a user's text cannot become anything but text.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Html(int literalLength = 0, int formattedCount = 0)
{
    private const int UsualHoleLength = 8;

    private readonly StringBuilder text = new(literalLength + (formattedCount * UsualHoleLength));

    /// <summary>The parts in a row, with a text between them.</summary>
    public static Html Join(string separator, IEnumerable<Html> parts)
    {
        var all = new Html();
        foreach (var (index, part) in parts.Index())
        {
            if (index > 0)
            {
                all.AppendFormatted(separator);
            }

            all.Add(part);
        }

        return all;
    }

    /// <summary>The markup of each item, one after the other.</summary>
    public static Html Each<T>(IEnumerable<T> items, Func<T, Html> render) => Join("", items.Select(render));

    /// <summary>A style sheet or script of this assembly.</summary>
    public static Html Resource(string name)
    {
        var stream = typeof(Html).Assembly.GetManifestResourceStream(name)
            ?? throw new InvalidOperationException($"{name} is not embedded.");
        using var reader = new StreamReader(stream);
        var html = new Html();
        html.AppendLiteral(reader.ReadToEnd().ReplaceLineEndings("\n"));
        return html;
    }

    public void Add(Html more) => text.Append(more.text);

    public void AppendLiteral(string markup) => text.Append(markup);

    public void AppendFormatted(Html markup) => Add(markup);

    public void AppendFormatted(int number) => text.Append(number.ToString(CultureInfo.InvariantCulture));

    public void AppendFormatted(WorkingId working) => AppendFormatted(working.Number);

    /// <summary>A coordinate, to a hundredth.</summary>
    public void AppendFormatted(double coordinate)
    {
        // Adding zero turns a negative zero into one without a sign.
        var rounded = (Math.Round(coordinate * 100) / 100) + 0.0;
        text.Append(rounded.ToString(CultureInfo.InvariantCulture));
    }

    public void AppendFormatted(string words)
    {
        foreach (var letter in words)
        {
            if (Escaped(letter) is { } replacement)
            {
                text.Append(replacement);
            }
            else
            {
                text.Append(letter);
            }
        }
    }

    public void WriteTo(TextWriter writer) => writer.Write(text);

    public byte[] ToUtf8() => Encoding.UTF8.GetBytes(text.ToString());

    /// <summary>What is written in place of a character, or null for one that is safe.</summary>
    private static string? Escaped(char letter) =>
        letter switch
        {
            '<' => "&lt;",
            '>' => "&gt;",
            '&' => "&amp;",
            '"' => "&quot;",

            // The derivations keep one text to a line, so no control character or line separator may pass.
            < ' ' or (>= '\u007f' and <= '\u009f') or '\u2028' or '\u2029' => " ",

            // A change of the direction of writing would turn the figures beside a name around.
            (>= '\u202a' and <= '\u202e') or (>= '\u2066' and <= '\u2069') => " ",
            _ => null,
        };
}
