using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Tables.Layouts;

/// <summary>A heading, parted into its name and what follows it: "Production [kt]", "production_kt", "Production, 1000 t".</summary>
/// <param name="Index">Its position in the row.</param>
/// <param name="Text">The whole heading.</param>
/// <param name="Name">The part that names the column.</param>
/// <param name="Remark">A unit or another remark, or null.</param>
internal sealed record Heading(int Index, string Text, string Name, string? Remark)
{
    public string Key { get; } = Names.Key(Name);

    /// <summary>The ways of reading each heading of a row.</summary>
    public static Heading[][] Readings(string[] cells) => [.. cells.Select((text, i) => Readings(i, text).ToArray())];

    /// <summary>The ways of reading a heading, the whole of it first.</summary>
    public static IEnumerable<Heading> Readings(int index, string text)
    {
        if (text.Length is 0 or > 120)
        {
            yield break;
        }

        var whole = text.TrimEnd('*', ':', ' ');
        yield return whole.EndsWith('%')
            ? new Heading(index, text, whole[..^1], "%")
            : new Heading(
                index,
                text,
                whole,
                whole.EndsWith("%)", StringComparison.Ordinal) || whole.EndsWith("%]", StringComparison.Ordinal)
                    ? "%"
                    : null
            );
        for (var at = 1; at < whole.Length - 1; at++)
        {
            if (
                whole[at] is ' ' or '_' or ',' or '/' or '(' or '[' or ':' or '.' or '-'
                && (char.IsLetter(whole[at - 1]) || char.IsNumber(whole[at - 1]) || whole[at - 1] is ')' or '*')
            )
            {
                var rest = whole[at..].TrimStart(' ', '_', ',', '/', ':', '.', '-');
                rest = rest.StartsWith("in_", StringComparison.OrdinalIgnoreCase) ? rest[3..] : rest;
                if (Flags.Is(rest) && rest is ['(' or '[', ..])
                {
                    yield return new Heading(index, text, whole[..at], null);
                }
                else if (rest is ['(', .., ')'] or ['[', .., ']'] || UnitText.LooksLikeUnit(rest))
                {
                    yield return new Heading(index, text, whole[..at], MassText.Bare(rest));
                }
            }
        }
    }
}
