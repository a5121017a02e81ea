using System.Text.RegularExpressions;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Tables.Layouts;

/// <summary>How a heading came to be taken for a column.</summary>
internal enum FoundBy
{
    Name,
    Declaration,
    Values,
    Position,
}

/// <summary>
/// A heading, parted into its name and what follows it: "Production [kt]", "production_kt", "Production, 1000 t".
/// </summary>
/// <param name="Index">Its position in the row.</param>
/// <param name="Text">The whole heading.</param>
/// <param name="Name">The part that names the column.</param>
/// <param name="Remark">A unit or another remark, or null.</param>
internal sealed partial record Heading(int Index, string Text, string Name, string? Remark)
{
    private const int Longest = 120;

    public string Key { get; } = Names.Key(Name);

    /// <summary>The further remarks, which are no unit: "refined" in "Production (refined) [kt]".</summary>
    public IReadOnlyList<string> Words { get; init; } = [];

    /// <summary>The value of the spread's group that it stands under.</summary>
    public string? Group { get; init; }

    public FoundBy FoundBy { get; init; }

    /// <summary>The unit, if it has one, and the further remarks.</summary>
    public IEnumerable<string> Remarks => Remark is null ? Words : Words.Prepend(Remark);

    /// <summary>Whether its remark is meant as a unit.</summary>
    public bool HasUnit => Remark is not null && UnitText.LooksLikeUnit(Remark);

    /// <summary>"Baseline" for "Baseline (short tons)". A heading without a unit stays as it is.</summary>
    public static string WithoutUnit(string text) => Readings(0, text).FirstOrDefault(way => way.HasUnit)?.Name ?? text;

    /// <summary>The ways of reading each heading of a row.</summary>
    public static Heading[][] Readings(string[] cells) => [.. cells.Select((text, i) => Readings(i, text).ToArray())];

    /// <summary>The ways of reading a heading, the whole of it first.</summary>
    public static IEnumerable<Heading> Readings(int index, string text)
    {
        if (text.Length is 0 or > Longest)
        {
            yield break;
        }

        var whole = text.TrimEnd('*', ':', ' ');
        yield return Whole(index, text, whole);

        for (var at = 1; at < whole.Length - 1; at++)
        {
            var isBreak = whole[at] is ' ' or '_' or ',' or '/' or '(' or '[' or ':' or '.' or '-';
            var endsWord = char.IsLetter(whole[at - 1]) || char.IsNumber(whole[at - 1]) || whole[at - 1] is ')' or '*';
            if (
                isBreak
                && endsWord
                && new Heading(index, text, whole[..at], null).WithRemarks(whole[at..]) is { } parted
            )
            {
                yield return parted;
            }
        }
    }

    /// <summary>The ways of reading a heading that starts with its unit.</summary>
    public static IEnumerable<Heading> WithUnitFirst(int index, string text) =>
        Enumerable
            .Range(1, text.Length <= Longest ? Math.Max(text.Length - 2, 0) : 0)
            .Where(at => text[at] is ' ' or '_' && UnitText.LooksLikeUnit(text[..at]))
            .Select(at => new Heading(index, text, text[(at + 1)..], text[..at].Replace('_', ' ')));

    private static Heading Whole(int index, string text, string whole) =>
        whole switch
        {
            [.. var name, '%'] => new Heading(index, text, name, "%"),
            [.., '%', ')' or ']'] => new Heading(index, text, whole, "%"),
            _ => new Heading(index, text, whole, null),
        };

    /// <summary>
    /// This heading with the remarks in what follows its name, or null where that is more than remarks.
    /// </summary>
    private Heading? WithRemarks(string rest)
    {
        rest = rest.TrimStart(' ', '_', ',', '/', ':', '.', '-');
        rest = rest.StartsWith("in_", StringComparison.OrdinalIgnoreCase) ? rest[3..] : rest;

        List<string> bracketed = [.. Brackets().Matches(rest).Select(match => match.Value)];
        var bare = Brackets().Replace(rest, "").Trim(' ', ',');
        if (bare.Length > 0 && UnitText.LooksLikeUnit(rest))
        {
            return this with { Remark = MassText.Bare(rest) };
        }

        var hasOnlyRemarks =
            bare.Length > 0 ? UnitText.LooksLikeUnit(bare) || Basis.IsGloss(bare) : bracketed.Count > 0;
        if (!hasOnlyRemarks)
        {
            return null;
        }

        List<string> parts =
        [
            .. bracketed
                .Where(part => !Flags.Is(part))
                .Append(bare)
                .Where(part => part.Length > 0)
                .Select(MassText.Bare),
        ];
        var glosses = parts.FindAll(Basis.IsGloss);
        parts.RemoveAll(glosses.Contains);

        // "(thousands) [t]" is one unit in two pieces, and must be understood or refused as a whole.
        var units = parts.FindAll(part => UnitText.LooksLikeUnit(part) || UnitText.IsMultiplier(part));
        units = units.Count > 0 ? units : [.. parts.TakeLast(1)];
        return this with
        {
            Remark = units.Count > 0 ? string.Join(' ', units) : null,
            Words = [.. parts.Except(units), .. glosses],
        };
    }

    [GeneratedRegex(@"\((?:[^()]|\([^()]*\))*\)|\[[^\[\]]*\]")]
    private static partial Regex Brackets();
}
