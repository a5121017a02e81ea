using Inventory.Data;

namespace Inventory.Bat;

/// <summary>A footnote to a level. Its values are in mg/Nm³.</summary>
internal abstract record BatNote
{
    /// <summary>The footnote in a row of <c>bat-notes.csv</c>.</summary>
    public static BatNote Of(EmbeddedRow row) =>
        row["effect"] switch
        {
            "lower-end" => new MetalNote(row["when"], row.Number("value")),
            "upper" => new UpperEndNote(row["when"], row.Number("value")),
            "excluded" => new ExclusionNote(row["when"]),
            var effect => throw new InvalidOperationException($"A footnote cannot have the effect '{effect}'."),
        };
}

/// <summary>Dust is expected near the lower end of its level where a metal is over a threshold.</summary>
internal sealed record MetalNote(string Metal, double Threshold) : BatNote;

/// <summary>A footnote that applies to values which state one of <see cref="BatNames.Conditions"/>.</summary>
internal abstract record ConditionNote(string Condition) : BatNote
{
    /// <summary>Whether a set of conditions has this footnote's.</summary>
    public bool IsAmong(int conditions) => (conditions & BatNames.Bit(Condition)) != 0;
}

/// <summary>Under its condition, the level has another upper end.</summary>
internal sealed record UpperEndNote(string Condition, double Upper) : ConditionNote(Condition);

/// <summary>Under its condition, the level does not cover the gas.</summary>
internal sealed record ExclusionNote(string Condition) : ConditionNote(Condition);
