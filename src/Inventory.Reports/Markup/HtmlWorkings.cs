using Inventory.Reports.Documents;
using Inventory.Reports.Language;

namespace Inventory.Reports.Markup;

/// <summary>
/// Renders the derivations as report.js reads them. Each text is kept once, as a line of one hidden element. Each
/// derivation is a line of another, which names its texts by their line numbers:
/// <c>title result|notes|inputs|steps</c>.
/// </summary>
internal sealed class HtmlWorkings
{
    private const int LongestText = 400;
    private const int LongestNote = 4000;
    private const int NoLink = 0;

    private readonly Dictionary<string, int> lineOfText = [];
    private readonly Html texts = new();
    private readonly Html lines = new();

    private HtmlWorkings() { }

    /// <summary>The window in which the script shows a derivation.</summary>
    public static Html Dialog =>
        $"<dialog aria-labelledby=\"working-title\">"
        + $"<form method=\"dialog\"><button>Close</button></form><div></div></dialog>";

    /// <summary>Two sentences, of which the style sheet shows one, depending on whether the script has run.</summary>
    public static Html Hint =>
        $"<p class=\"note\">"
        + $"<span class=\"if-live\">Select any figure in the text, a table or a chart to see its derivation.</span>"
        + $"<span class=\"unless-live\">With scripts allowed, each figure opens to its derivation.</span></p>\n";

    public static Html Of(IEnumerable<Working> workings)
    {
        var store = new HtmlWorkings();
        foreach (var working in workings)
        {
            store.Add(working);
        }

        return $"<div id=\"words\" hidden>{store.texts}</div>\n<div id=\"workings\" hidden>{store.lines}</div>";
    }

    private void Add(Working working)
    {
        lines.Add($"\n{LineOf(working.Title)} {LineOf(working.Result)}|");
        foreach (var note in working.Notes)
        {
            Put(LineOf(note, LongestNote));
        }

        lines.AppendLiteral("|");
        foreach (var input in working.Inputs)
        {
            PutRow(input.Label, input.Value, detailLine: LineOf(input.Origin));
            Put(input.Link?.Number ?? NoLink);
        }

        lines.AppendLiteral("|");
        foreach (var step in working.Steps)
        {
            // The script puts values into a formula, so it is never cut.
            PutRow(step.Label, step.Value, detailLine: LineOf(step.Formula, int.MaxValue));
        }
    }

    private void PutRow(string label, string value, int detailLine)
    {
        Put(LineOf(label));
        Put(LineOf(value));
        Put(detailLine);
    }

    private void Put(int number)
    {
        lines.AppendFormatted(number);
        lines.AppendLiteral(" ");
    }

    /// <summary>The line that holds a text. A new text gets the next line.</summary>
    private int LineOf(string text, int longest = LongestText)
    {
        if (lineOfText.TryGetValue(text, out var line))
        {
            return line;
        }

        texts.AppendLiteral("\n");
        texts.AppendFormatted(Wording.Short(text, longest));
        lineOfText.Add(text, lineOfText.Count + 1);
        return lineOfText.Count;
    }
}
