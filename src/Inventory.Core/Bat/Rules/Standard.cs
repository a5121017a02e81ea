using Inventory.Text;

namespace Inventory.Bat;

/// <summary>A level after the footnotes that the conditions of some values call for.</summary>
internal sealed class Standard
{
    /// <param name="level">The level.</param>
    /// <param name="values">The values, of which only the conditions count.</param>
    public Standard(BatLevel level, Mean values)
    {
        var stated = level.ConditionNotes.Where(note => note.IsAmong(values.AnyConditions)).ToList();
        var holding = stated.FindAll(note => note.IsAmong(values.AllConditions));
        var moved = holding.OfType<UpperEndNote>().FirstOrDefault();

        Level = level;
        IsExcluded = holding.Exists(note => note is ExclusionNote);
        HasPartialCondition = holding.Count < stated.Count;
        Upper = moved?.Upper ?? level.Upper.MilligramsPerNm3;
        Remarks =
        [
            .. moved is null ? [] : new[] { $"upper end {Numbers.Format(Upper)} with {moved.Condition}" },
            .. stated
                .Except(holding)
                .Select(note => $"{note.Condition} is not applied, since only some values state it"),
        ];
    }

    public BatLevel Level { get; }

    /// <summary>Whether a footnote takes the gas out of the level's scope.</summary>
    public bool IsExcluded { get; }

    /// <summary>Whether only some of the values state a condition, which is then not applied.</summary>
    public bool HasPartialCondition { get; }

    /// <summary>The upper end in mg/Nm³.</summary>
    public double Upper { get; }

    /// <summary>What the footnotes have done, as clauses.</summary>
    public IReadOnlyList<string> Remarks { get; }

    public Verdict VerdictOn(double milligrams)
    {
        if (Tolerance.Above(milligrams, Upper))
        {
            return Verdict.Above;
        }

        return Level.Lower is { } lower && Tolerance.Above(lower.MilligramsPerNm3, milligrams)
            ? Verdict.Below
            : Verdict.Within;
    }

    public bool IsInUpperHalf(double milligrams) =>
        Tolerance.Above(milligrams, ((Level.Lower?.MilligramsPerNm3 ?? 0) + Upper) / 2);
}
