using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.RegularExpressions;
using static Inventory.Confidentiality.FigurePatterns;

namespace Inventory.Confidentiality;

/// <summary>Puts C in the place of figures in the text that the user wrote.</summary>
internal sealed class Redaction(CompiledInventory whole)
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

    private readonly SecretFigures secrets = new(whole.Secrets.Figures(whole.Years.Concat(whole.Projections)));
    private readonly HashSet<string> years =
    [
        .. whole.Years.Concat(whole.Projections).Select(year => year.Year.ToString(CultureInfo.InvariantCulture)),
    ];

    /// <summary>An explanation keeps only the names that have digits, and the numbers that are plainly years.</summary>
    public string OfExplanation(string text)
    {
        string Publish(Match match)
        {
            if (match.Groups["name"].Success)
            {
                return OfLabel(match.Value);
            }

            return IsPlainlyYear(Mention.Of(match, text)) ? match.Value : Key;
        }

        return NameOrFigure().Replace(text, Publish);
    }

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

        string Publish(Match match) => IsSecret(Mention.Of(match, text)) ? Key : WithoutSecretParts(match.Value);
        return Number().Replace(text, Publish);
    }

    /// <summary>What reads as one number may be a list, such as "2019,123456", with a secret figure in it.</summary>
    private string WithoutSecretParts(string number) =>
        Digits().Replace(number, part => IsCertain(part.Value) ? Key : part.Value);

    private bool IsPlainlyYear(Mention mention)
    {
        var number = mention.Number;
        if (!Year().IsMatch(number) || AnyUnit().IsMatch(mention.After))
        {
            return false;
        }

        return WordOfTime().IsMatch(mention.Before) || (years.Contains(number) && !secrets.HasExactly(number));
    }

    private bool IsSecret(Mention mention)
    {
        // Every tonnage goes, so that a C does not tell which of them was near the confidential figure.
        var number = mention.Number;
        if (Tonnage().IsMatch(mention.After) || IsCertain(number))
        {
            return true;
        }

        if (AnyUnit().IsMatch(mention.After))
        {
            return !Rate().IsMatch(mention.After) && secrets.HasRounded(number);
        }

        if (Year().IsMatch(number))
        {
            var isDate = WordOfTime().IsMatch(mention.Before) || mention.IsInBrackets;
            return !isDate && secrets.HasExactly(number);
        }

        return !Citation().IsMatch(mention.Before) && IsSecretWithoutUnit(number);
    }

    /// <summary>The fewer digits a bare number has, the closer it must be to a confidential figure.</summary>
    private bool IsSecretWithoutUnit(string number)
    {
        var significant = SecretFigures.SignificantDigits(number);
        var isRoundedLargeNumber = significant > 1 && number.Count(char.IsAsciiDigit) > TellingDigits;
        if (significant >= TellingDigits || isRoundedLargeNumber)
        {
            return secrets.HasRounded(number);
        }

        return number.Length > TellingDigits && secrets.HasExactly(number);
    }

    private bool IsCertain(string number) =>
        SecretFigures.SignificantDigits(number) >= CertainDigits && secrets.HasRounded(number);

    /// <summary>A number as it is written, with all the text before and after it.</summary>
    private readonly record struct Mention(string Number, string Before, string After)
    {
        public bool IsInBrackets => Before.EndsWith('(') && After.StartsWith(')');

        public static Mention Of(Match match, string text) =>
            new(match.Value, text[..match.Index], text[(match.Index + match.Length)..]);
    }
}
