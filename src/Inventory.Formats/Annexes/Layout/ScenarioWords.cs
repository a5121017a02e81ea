using System.Text.RegularExpressions;
using Inventory.Text;

namespace Inventory.Formats.Annexes.Layout;

/// <summary>What a text says about the scenario of its sheet. A later value says more than an earlier one.</summary>
internal enum ScenarioMention
{
    None,

    /// <summary>It speaks of a projection, and does not say of which.</summary>
    Projection,

    /// <summary>It speaks of a scenario that has no name which is known here.</summary>
    Unnamed,

    /// <summary>It names a scenario that a project cannot have, such as WOM or BAU.</summary>
    Other,

    WithMeasures,

    WithAdditionalMeasures,
}

/// <summary>Finds a scenario in a sheet's name, its title or a cell of its header.</summary>
internal static partial class ScenarioWords
{
    private const RegexOptions Options = RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>
    /// What a sheet's name says. "Scenario" alone is a mention here, although in a cell it is only a label.
    /// </summary>
    public static ScenarioMention InName(string name) => In($"sheet {name.ToUpperInvariant()}");

    /// <summary>In running text BAU counts only in capitals, since "Bau" is a German word.</summary>
    public static ScenarioMention In(string text)
    {
        if (EmptyField().IsMatch(Names.Key(text)))
        {
            return ScenarioMention.None;
        }

        var words = Aside().Replace(NoLetters().Replace(text, " ").ToLowerInvariant().Trim(), " ");
        return words switch
        {
            _ when WithAdditionalMeasures().IsMatch(words) => ScenarioMention.WithAdditionalMeasures,
            _ when WithMeasures().IsMatch(words) => ScenarioMention.WithMeasures,
            _ when Other().IsMatch(words) || NoLetters().Split(text).Contains("BAU") => ScenarioMention.Other,
            _ when Unnamed().IsMatch(words) => ScenarioMention.Unnamed,
            _ when Projection().IsMatch(words) => ScenarioMention.Projection,
            _ => ScenarioMention.None,
        };
    }

    /// <summary>Whether a cell is only the label of a field for the scenario, whose value stands beside it.</summary>
    public static bool IsLabel(string text) => Names.Key(text) is "scenario" or "szenario" or "projection";

    /// <summary>Whether a text calls its sheet the historical year that projections start from.</summary>
    public static bool NamesBaseYear(string text) => BaseYear().IsMatch(Names.Key(text));

    [GeneratedRegex(@"\P{L}+")]
    private static partial Regex NoLetters();

    [GeneratedRegex(
        @"^(s[cz]enario|projection)(histori\w+|inventory|actual|reported|none|no|na|notapplicable)?$",
        Options
    )]
    private static partial Regex EmptyField();

    // These words do not make a sheet a projection: the name of the guidelines or of the data centre, a reference to
    // Annex IV, and a denial such as "no projections".
    [GeneratedRegex(
        @"\b(emissions?|inventories) and projections\b|^(?!annex iv).*\b(see|in) annex iv\b.*"
            + @"|\b(no|not|not a|excluding|without) (projection|scenario)s?\b",
        Options
    )]
    private static partial Regex Aside();

    [GeneratedRegex(@"\bwam\b|with ?additional ?measures", Options)]
    private static partial Regex WithAdditionalMeasures();

    [GeneratedRegex(@"\bwe?m\b|with ?(existing ?)?measures", Options)]
    private static partial Regex WithMeasures();

    [GeneratedRegex(@"\b(wom|wpm|mfr|mtfr)\b|without ?measures|business ?as ?usual|current ?legislation", Options)]
    private static partial Regex Other();

    [GeneratedRegex(@"s[cz][eé]n[aá]r|skenaar|\bbaseline\b", Options)]
    private static partial Regex Unnamed();

    [GeneratedRegex(@"pro[jy]e[ck](tion|ci[oó]n|tie)|projected|\bproj\b|forecast|progno[sz]|outlook", Options)]
    private static partial Regex Projection();

    [GeneratedRegex("(base|reference)year|basisjahr", Options)]
    private static partial Regex BaseYear();
}
