using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Inventory.Confidentiality;

/// <summary>Puts C in the place of figures in the text that the user wrote.</summary>
internal sealed partial class Redaction(CompiledInventory whole)
{
    private const string Key = "C";

    /// <summary>
    /// With fewer digits, a number that has no unit would too often match a confidential figure by chance.
    /// </summary>
    private const int TellingDigits = 3;

    /// <summary>
    /// With this many, a match is no chance even for a page, a report's number or a part of a longer number.
    /// </summary>
    private const int CertainDigits = 5;

    private const RegexOptions Options =
        RegexOptions.CultureInvariant | RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture;

    private readonly SecretFigures secrets = new(whole.Secrets.Figures(whole.Years.Concat(whole.Projections)));
    private readonly HashSet<string> years =
    [
        .. whole.Years.Concat(whole.Projections).Select(year => year.Year.ToString(CultureInfo.InvariantCulture)),
    ];

    /// <summary>An explanation keeps only the names that have digits, and the numbers that are plainly years.</summary>
    public string OfExplanation(string text) =>
        NameOrFigure()
            .Replace(text, match =>
                match.Groups["name"].Success
                    ? OfLabel(match.Value)
                    : YearOrKey(match.Value, text[..match.Index], text[(match.Index + match.Length)..])
            );

    /// <summary>
    /// A reference, a title, a name or a version loses its tonnages and the numbers that match a confidential figure.
    /// </summary>
    [return: NotNullIfNotNull(nameof(text))]
    public string? OfLabel(string? text)
    {
        if (text is null || whole.Secrets.IsEmpty)
        {
            return text;
        }

        return Number()
            .Replace(text, match =>
                IsSecret(match.Value, text[..match.Index], text[(match.Index + match.Length)..])
                    ? Key
                    : Digits().Replace(match.Value, part => IsCertain(part.Value) ? Key : part.Value)
            );
    }

    private string YearOrKey(string number, string before, string after)
    {
        var isYear =
            Year().IsMatch(number)
            && !Unit().IsMatch(after)
            && (WordOfTime().IsMatch(before) || (years.Contains(number) && !secrets.HasExactly(number)));
        return isYear ? number : Key;
    }

    private bool IsSecret(string number, string before, string after)
    {
        // Every tonnage goes, so that a C does not tell which of them was near the confidential figure.
        if (Tonnage().IsMatch(after) || IsCertain(number))
        {
            return true;
        }

        if (Unit().IsMatch(after))
        {
            return !Rate().IsMatch(after) && secrets.HasRounded(number);
        }

        if (Year().IsMatch(number))
        {
            var isDate = WordOfTime().IsMatch(before) || (before.EndsWith('(') && after.StartsWith(')'));
            return !isDate && secrets.HasExactly(number);
        }

        if (Citation().IsMatch(before))
        {
            return false;
        }

        var digits = SecretFigures.SignificantDigits(number);
        var isTelling = digits >= TellingDigits || (digits > 1 && number.Count(char.IsAsciiDigit) > TellingDigits);
        return isTelling ? secrets.HasRounded(number) : number.Length > TellingDigits && secrets.HasExactly(number);
    }

    private bool IsCertain(string number) =>
        SecretFigures.SignificantDigits(number) >= CertainDigits && secrets.HasRounded(number);

    // The names are those such as PM2.5, SO2, 1.A.2.b, 2C7a and Tier 2.
    [GeneratedRegex(
        @"(?<name>[Tt]ier [123]\b(?![.,]\d)|\p{L}+\d+(\.5)?\b(?![.,'’]\d)|\d\.?[A-Z]\.?\d(?!\d)[\w.]*)"
            + @"|(19|20)\d\d(?![.,'’]?\d)|\d+([.,'’\s]\d+)*([eE][+-]?\d+)?",
        RegexOptions.CultureInvariant
    )]
    private static partial Regex NameOrFigure();

    [GeneratedRegex(
        @"([0-9]{1,3}(?<mark>[.,'’_\s])[0-9]{3}(\k<mark>[0-9]{3})*(?![0-9])|[0-9]+)"
            + @"([.,][0-9]+)?(e[+-]?[0-9]{1,2}(?![0-9]))?",
        Options
    )]
    private static partial Regex Number();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex(@"^(19|20)\d\d$")]
    private static partial Regex Year();

    [GeneratedRegex(
        @"\b(in|since|until|till|before|after|during|years?|early|late|mid|spring|summer|autumn|winter|january|february"
            + @"|march|april|may|june|july|august|september|october|november|december)[\s-]+$",
        Options | RegexOptions.RightToLeft
    )]
    private static partial Regex WordOfTime();

    [GeneratedRegex(
        @"^[\s(\[-]*((thousand|million|metric|short)\s+)*"
            + @"((?-i:[kM]?t|kT|Mg|Gg)|k?t(pa|py)|(kilo|mega|k)?ton(ne)?[sn]?)\b"
            + @"(?!\s?(/|per\b)(?!\s?(a|y|yr|year|annum)\b))",
        Options
    )]
    private static partial Regex Tonnage();

    [GeneratedRegex(
        @"^[\s(\[-]*(%|([km]?t|k?t(pa|py)|[kmg]?g|k|lbs?|pounds?|kilo\w*|(mega|k)?ton\w*"
            + @"|thousand|million|metric|short)\b)",
        Options
    )]
    private static partial Regex Unit();

    [GeneratedRegex(@"^\s*(%|\p{L}+\s?(/|per\b)(?!\s?(a|y|yr|year|annum)\b))", Options)]
    private static partial Regex Rate();

    // A page, a table or a standard, with the rest of its range or its number.
    [GeneratedRegex(
        @"(\b(pp?|pages?|vol|volume|no|nr|issue|table|tab|figure|fig|section|chapter|annex|report"
            + @"|doi|isbn|issn|iso|en|vdi)|§)"
            + @"[.:]?\s*(\d[\d.]*[-–/:.(])*$",
        Options | RegexOptions.RightToLeft
    )]
    private static partial Regex Citation();
}
