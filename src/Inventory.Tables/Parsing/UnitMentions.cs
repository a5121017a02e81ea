using OneOf;

namespace Inventory.Tables.Parsing;

/// <summary>Remembers the units of one table, so that the same text is not parsed again in every row.</summary>
internal sealed class UnitMentions
{
    private const int MostRemembered = 1000;

    private readonly Dictionary<(Delegate Parser, string Text), UnitMention> known = [];

    /// <inheritdoc cref="UnitMention.Of"/>
    public UnitMention Of<T>(string text, Func<string, OneOf<T, string>> parse)
        where T : class
    {
        if (known.TryGetValue((parse, text), out var mention))
        {
            return mention;
        }

        mention = UnitMention.Of(text, parse);
        if (known.Count < MostRemembered)
        {
            known.Add((parse, text), mention);
        }

        return mention;
    }
}
