using System.Text.RegularExpressions;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Formats.Annexes.Layout;

/// <summary>What the texts above and beside an annex's numbers say.</summary>
internal static partial class Headings
{
    private const int LongestDescription = 60;

    /// <summary>The pollutant of a heading such as "NOx (as NO2)", with or without a footnote's mark.</summary>
    public static Pollutant? PollutantOf(string heading) =>
        Pollutant.Find(heading) ?? Pollutant.Find(Footnote().Replace(heading, ""));

    /// <summary>The unit of a cell of the units row, or null where it is none of mass.</summary>
    public static Unit? MassUnit(string text) => Parse(text, MassOf.Release);

    /// <summary>
    /// The unit of mass in a description of activity, such as "Copper produced [kt]" or "cathodes in 1000 t".
    /// </summary>
    public static Unit? ActivityUnit(string text)
    {
        text = CellText.Clean(text);
        var words =
            text.Length <= LongestDescription ? text.Split([' ', ',', ':'], StringSplitOptions.RemoveEmptyEntries) : [];
        var candidates = Brackets()
            .Matches(text)
            .Select(match =>
                (Unit: match.Value, Before: text[..match.Index], After: text[(match.Index + match.Length)..])
            )
            .Concat(
                Enumerable
                    .Range(0, words.Length)
                    .Where(i => i == 0 || IsPlain(words[i - 1], words[i], text))
                    .Select(i => (string.Join(' ', words[i..]), string.Join(' ', words[..i]), ""))
            );

        // A multiplier that is not understood must not be dropped: "hundred t" is no tonne.
        return candidates
            .Where(its => !ActivityWords.ChangeTheUnit(its.Item2, its.Item3))
            .Select(its => Parse(its.Item1, MassOf.Copper))
            .FirstOrDefault(unit => unit is not null);
    }

    // Any other word before a tonne may be a thousand in some language, as in "tys. t" or "miles de t".
    private static bool IsPlain(string before, string unit, string text) =>
        unit is "kt" or "Gg"
        || text.Contains($"{before},", StringComparison.Ordinal)
        || text.Contains($"{before}:", StringComparison.Ordinal)
        || Names.Key(before)
            is "in"
                or "copper"
                or "cu"
                or "production"
                or "produced"
                or "metal"
                or "cathodes"
                or "output"
                or "kupfer"
                or "cuivre"
                or "cobre";

    private static Unit? Parse(string text, MassOf of) =>
        MassText.Parse(CellText.Clean(text), of).Match<Unit?>(unit => unit, _ => null);

    [GeneratedRegex(@"\([a-z0-9]\)$|\*{1,3}$")]
    private static partial Regex Footnote();

    [GeneratedRegex(@"[\[(][^\[\]()]{1,30}[\])]")]
    private static partial Regex Brackets();
}
