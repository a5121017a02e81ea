using Inventory.Reports.Markup;

namespace Inventory.Reports.Workings;

/// <summary>
/// The derivations as report.js reads them. Each text is kept once, as a line of one hidden element, escaped like any
/// other text. Each derivation is a line of another: the numbers of its texts, as <c>title
/// result|notes|inputs|steps</c>.
/// </summary>
internal sealed class WorkingStore
{
    private const int LongestLabel = 400;

    private readonly Dictionary<string, int> numbers = [];
    private readonly Html words = new();
    private readonly Html workings = new();
    private int count;

    /// <summary>Keeps a derivation, and gives its number.</summary>
    public int Add(Working working)
    {
        workings.Add($"\n{Word(working.Title)} {Word(working.Result)}|");
        working.Notes.ForEach(note => Put(Word(note, 10 * LongestLabel)));
        workings.AppendLiteral("|");
        foreach (var line in working.Inputs)
        {
            Put(line, Word(line.Detail));
            Put(line.Link ?? 0);
        }

        workings.AppendLiteral("|");
        working.Steps.ForEach(line => Put(line, Word(line.Detail, int.MaxValue)));
        return ++count;
    }

    public Html ToHtml() => $"<div id=\"words\" hidden>{words}</div>\n<div id=\"workings\" hidden>{workings}</div>";

    private void Put(Line line, int detail)
    {
        Put(Word(line.Label));
        Put(Word(line.Value));
        Put(detail);
    }

    private void Put(int number)
    {
        workings.AppendFormatted(number);
        workings.AppendLiteral(" ");
    }

    private int Word(string text, int most = LongestLabel)
    {
        if (!numbers.TryGetValue(text, out var number))
        {
            numbers[text] = number = numbers.Count + 1;
            words.AppendLiteral("\n");
            words.AppendFormatted(Wording.Short(text, most));
        }

        return number;
    }
}
