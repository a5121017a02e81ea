using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Tables;

/// <summary>
/// In a heading of another language, the word before the unit may be a part of it: the "e" of "Termelés, e t" means a
/// thousand. No list has all such words, so each one that is not known to be harmless is in doubt.
/// </summary>
internal static class WordBeforeUnit
{
    /// <summary>A heading's first word is its name, unless it is as short as an abbreviation.</summary>
    private const int LongestAbbreviation = 4;

    /// <summary>The words for "in".</summary>
    private static readonly string[] Prepositions = ["in", "en", "em", "în", "i", "u", "v", "w", "в", "у", "во", "σε"];

    /// <summary>The word in doubt, or null where the heading has none.</summary>
    public static string? In(Heading? heading, Declaration declared)
    {
        if (heading?.Remark is not { } unit || MassText.HasMultiplier(unit))
        {
            return null;
        }

        var at = heading.Text.LastIndexOf(unit, StringComparison.Ordinal);
        if (at <= 0 || heading.Text[(at + unit.Length)..].Any(char.IsLetterOrDigit))
        {
            return null;
        }

        var before = heading.Text[..at].TrimEnd();
        var isBracketed = before is [.., '(' or '['];
        var name = isBracketed ? before[..^1].TrimEnd() : before;
        if (IsKnownName(name, heading, declared))
        {
            return null;
        }

        var words = name.Split([' ', '_', ',', ':'], StringSplitOptions.RemoveEmptyEntries);
        if (words is not [.., var last] || !name.EndsWith(last, StringComparison.Ordinal) || IsHarmless(last))
        {
            return null;
        }

        var mayBelongToUnit = !isBracketed && (words.Length > 1 || last.Length <= LongestAbbreviation);
        return mayBelongToUnit || last.EndsWith('.') ? last : null;
    }

    // The user may have declared just the name, and so has said where the unit starts.
    private static bool IsKnownName(string name, Heading heading, Declaration declared)
    {
        var isOurs = heading.FoundBy != FoundBy.Declaration && Names.Key(name) == heading.Key;
        var theirs = declared
            .Columns.SelectMany(column => column.Values)
            .Concat(declared.Words.Select(word => word.Theirs));
        return isOurs || theirs.Any(text => Declaration.AreSame(text, name));
    }

    private static bool IsHarmless(string word) =>
        !word.TrimEnd('.').All(char.IsLetter)
        || Prepositions.Contains(word.ToLowerInvariant())
        || MassText.NamesSubstance(word);
}
