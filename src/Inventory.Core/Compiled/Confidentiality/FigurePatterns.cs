using System.Text.RegularExpressions;

namespace Inventory.Confidentiality;

/// <summary>How people write figures in running text, and the words around them that tell what a figure is.</summary>
internal static partial class FigurePatterns
{
    private const RegexOptions Options =
        RegexOptions.CultureInvariant | RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture;

    /// <summary>Any figure, or in the group "name" a name with digits: PM2.5, SO2, 1.A.2.b, 2C7a, Tier 2.</summary>
    [GeneratedRegex(
        @"(?<name>[Tt]ier [123]\b(?![.,]\d)|\p{L}+\d+(\.5)?\b(?![.,'’]\d)|\d\.?[A-Z]\.?\d(?!\d)[\w.]*)"
            + @"|(19|20)\d\d(?![.,'’]?\d)|\d+([.,'’\s]\d+)*([eE][+-]?\d+)?",
        RegexOptions.CultureInvariant
    )]
    public static partial Regex NameOrFigure();

    /// <summary>A number, with any groups of thousands, decimals and exponent.</summary>
    [GeneratedRegex(
        @"([0-9]{1,3}(?<mark>[.,'’_\s])[0-9]{3}(\k<mark>[0-9]{3})*(?![0-9])|[0-9]+)"
            + @"([.,][0-9]+)?(e[+-]?[0-9]{1,2}(?![0-9]))?",
        Options
    )]
    public static partial Regex Number();

    [GeneratedRegex("[0-9]+")]
    public static partial Regex Digits();

    [GeneratedRegex(@"^(19|20)\d\d$")]
    public static partial Regex Year();

    /// <summary>The text before a number ends in a word such as "since" or "March".</summary>
    [GeneratedRegex(
        @"\b(in|since|until|till|before|after|during|years?|early|late|mid|spring|summer|autumn|winter|january|february"
            + @"|march|april|may|june|july|august|september|october|november|december)[\s-]+$",
        Options | RegexOptions.RightToLeft
    )]
    public static partial Regex WordOfTime();

    /// <summary>
    /// The text after a number starts with tonnes or tonnes a year, and not tonnes per anything else.
    /// </summary>
    [GeneratedRegex(
        @"^[\s(\[-]*((thousand|million|metric|short)\s+)*"
            + @"((?-i:[kM]?t|kT|Mg|Gg)|k?t(pa|py)|(kilo|mega|k)?ton(ne)?[sn]?)\b"
            + @"(?!\s?(/|per\b)(?!\s?(a|y|yr|year|annum)\b))",
        Options
    )]
    public static partial Regex Tonnage();

    /// <summary>The text after a number starts with any unit of mass, a word such as "million", or %.</summary>
    [GeneratedRegex(
        @"^[\s(\[-]*(%|([km]?t|k?t(pa|py)|[kmg]?g|k|lbs?|pounds?|kilo\w*|(mega|k)?ton\w*"
            + @"|thousand|million|metric|short)\b)",
        Options
    )]
    public static partial Regex AnyUnit();

    /// <summary>The text after a number starts with % or a rate such as g/t. A yearly amount is no rate.</summary>
    [GeneratedRegex(@"^\s*(%|\p{L}+\s?(/|per\b)(?!\s?(a|y|yr|year|annum)\b))", Options)]
    public static partial Regex Rate();

    /// <summary>The text before a number names a page, a table or a standard, and may begin its number.</summary>
    [GeneratedRegex(
        @"(\b(pp?|pages?|vol|volume|no|nr|issue|table|tab|figure|fig|section|chapter|annex|report"
            + @"|doi|isbn|issn|iso|en|vdi)|§)"
            + @"[.:]?\s*(\d[\d.]*[-–/:.(])*$",
        Options | RegexOptions.RightToLeft
    )]
    public static partial Regex Citation();
}
