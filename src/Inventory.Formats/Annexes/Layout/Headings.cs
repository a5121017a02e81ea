using System.Text.RegularExpressions;

namespace Inventory.Formats.Annexes.Layout;

/// <summary>What the texts above and beside an annex's numbers say.</summary>
internal static partial class Headings
{
    /// <summary>The pollutant of a heading such as "NOx (as NO2)", with or without a footnote's mark.</summary>
    public static Pollutant? PollutantOf(string heading) => Pollutant.Find(heading) ?? Pollutant.Find(Footnote().Replace(heading, ""));

    /// <summary>The unit of a cell of the units row. Older editions add the pollutant, as in "Gg NO2".</summary>
    public static Unit? MassUnit(string text) => Exactly(text)
        ?? (text.Split(' ', 2, StringSplitOptions.TrimEntries) is [var first, var rest] && Pollutant.Find(rest) is not null ? Exactly(first) : null);

    /// <summary>The unit of mass in a description of activity, such as "Copper produced [kt]" or "1000 t of copper".</summary>
    public static Unit? ActivityUnit(string text)
    {
        var match = ActivityUnitPattern().Match(text);
        if (!match.Success || Exactly(match.Groups["unit"].Value) is not { } unit || match.NextMatch().Success)
        {
            return null;
        }

        // A multiplier that is not understood must not be dropped: "10^6 t" is no tonne.
        var rest = text.Remove(match.Index, match.Length);
        return Multiplier().IsMatch(rest) ? null : match.Groups["thousand"].Success ? new Unit($"1000 {unit}", unit.Scale * 1000, unit.Dimension) : unit;
    }

    private static Unit? Exactly(string text) => text.Replace("I-TEQ", "", StringComparison.OrdinalIgnoreCase).Trim(' ', '[', ']', '(', ')') switch
    {
        "kt" or "Kt" or "KT" or "Gg" or "kilotonnes" => Unit.Kilotonne,
        "t" or "Mg" or "tonnes" => Unit.Tonne,
        "kg" => Unit.Kilogram,
        "g" => Unit.Gram,
        "Mt" => new Unit("Mt", 1e12, Dimension.OfMass),
        _ => null,
    };

    [GeneratedRegex(@"(\s*(\([a-z0-9]\)|\*+))+\s*$")]
    private static partial Regex Footnote();

    [GeneratedRegex(@"(?<![\w/])(?<thousand>(1[ ,.']?000|10\^3|10³|thousand)\s*)?(?<unit>(metric\s+)?(kilo)?tonnes?|kt|Gg|Mg|Mt|kg|t)(?![\w'])(?!/(?!(a|y|yr|year)\b))", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ActivityUnitPattern();

    [GeneratedRegex(@"\b10|\b000|\b1e|\b(thous|ths|tsd|hundred|mil|mio|mln|mega|kilo|k\b)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Multiplier();
}
