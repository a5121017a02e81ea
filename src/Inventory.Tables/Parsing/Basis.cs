using System.Text.RegularExpressions;

namespace Inventory.Tables.Parsing;

/// <summary>The element that a mass is counted as, where that is not the compound which Annex I asks for.</summary>
/// <param name="Element">Its symbol.</param>
internal sealed partial record Basis(string Element)
{
    /// <summary>Whether a remark says what a mass is counted as: "as S", "as NO2".</summary>
    public static bool IsGloss(string remark) => Gloss().IsMatch(remark);

    /// <summary>"NO2" for the remark "as NO2". Any other text stays as it is.</summary>
    public static string WithoutAs(string remark) => IsGloss(remark) ? remark[(remark.LastIndexOf(' ') + 1)..] : remark;

    /// <summary>
    /// The element that a unit or a name is in, as in "t S", "kg N/t" or "SOx (as S)", and the text without it.
    /// </summary>
    public static (Basis? Basis, string Others) Split(string text)
    {
        var match = Mention().Match(text);
        if (!match.Success)
        {
            return (null, text);
        }

        // In "kg/t S" the element is what the mass is divided by.
        var isDenominator = text.AsSpan(0, match.Index).Contains('/') && !match.Groups["as"].Success;
        if (isDenominator)
        {
            return (null, text);
        }

        var symbol = match.Groups["element"].Value[..1].ToUpperInvariant();
        return (new Basis(symbol), text.Remove(match.Index, match.Length).Trim());
    }

    /// <summary>
    /// The pollutant's mass for a unit mass of the element, in whole atomic masses, or null where it has none of it.
    /// </summary>
    public double? FactorFor(Pollutant? pollutant) =>
        Element switch
        {
            "S" when pollutant == Pollutant.SOx => 64.0 / 32,
            "N" when pollutant == Pollutant.NOx => 46.0 / 14,
            "N" when pollutant == Pollutant.NH3 => 17.0 / 14,
            _ => null,
        };

    [GeneratedRegex(
        @"^(expressed |calculated |counted )?as \S+$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Gloss();

    [GeneratedRegex(
        @"(,? ?[(\[]?\b(?<as>(?i:(expressed |calculated |counted )?as))[ _]| ?[(\[]|[ _-](of )?|(?<=[gt]))(?<element>S|N|(?i:sulphur|sulfur|nitrogen))[)\]]?(?=$| ?/| per |[)\]])",
        RegexOptions.CultureInvariant
    )]
    private static partial Regex Mention();
}
