using Inventory.Text;
using OneOf;

namespace Inventory.Recalculations;

/// <summary>Why a cell changed.</summary>
public enum Cause
{
    /// <summary>Production, or its division among technologies and plants.</summary>
    Activity,

    /// <summary>An emission factor, or the key that stands in its place.</summary>
    Factor,

    /// <summary>A device or its efficiency.</summary>
    Abatement,

    /// <summary>A plant's report or measurement, or copper's share of it.</summary>
    PlantReport,

    /// <summary>The tier, or another rule of the calculation.</summary>
    Method,

    /// <summary>The old version lacks the year.</summary>
    YearAdded,

    /// <summary>The new version lacks the year.</summary>
    YearDropped,
}

/// <summary>One cell that differs between two versions of an inventory.</summary>
/// <param name="Year">The calendar year.</param>
/// <param name="Pollutant">The pollutant, or null for the activity.</param>
/// <param name="Old">The cell as it was, or null where it was blank or absent.</param>
/// <param name="New">The cell as it is, or null where it is blank or absent.</param>
/// <param name="Causes">
/// All that apply. A submission has no trace, and so shows none but an added or dropped year.
/// </param>
public sealed record Recalculation(
    int Year,
    Pollutant? Pollutant,
    OneOf<Mass, NotationKey>? Old,
    OneOf<Mass, NotationKey>? New,
    IReadOnlyList<Cause> Causes
)
{
    /// <summary>The unit in which Annex I reports the cell.</summary>
    public Unit Unit => Pollutant?.Unit ?? Unit.Kilotonne;

    /// <summary>New less old, where both are numbers, to the last digit that files carry of either.</summary>
    public Mass? Change
    {
        get
        {
            if (Old?.Amount is not { } old || New?.Amount is not { } now)
            {
                return null;
            }

            return Mass.FromGrams(Difference(old.Grams, now.Grams));
        }
    }

    /// <summary>The change in percent of the old number, where that is not zero.</summary>
    public double? Percent
    {
        get
        {
            if (Old?.Amount is not { } old || Change is not { } change)
            {
                return null;
            }

            var percent = change.Grams / Math.Abs(old.Grams) * 100;
            return double.IsFinite(percent) ? percent : null;
        }
    }

    /// <summary>The pollutant's id, or <c>activity</c>.</summary>
    internal string Subject => Pollutant?.Id ?? "activity";

    /// <summary>"activity; plant report".</summary>
    internal string CauseText => string.Join("; ", Causes.Select(NameOf));

    // These are ids: programs read them in the column "cause", so they are never reworded.
    private static string NameOf(Cause cause) =>
        cause switch
        {
            Cause.Activity => "activity",
            Cause.Factor => "factor",
            Cause.Abatement => "abatement",
            Cause.PlantReport => "plant report",
            Cause.Method => "method",
            Cause.YearAdded => "year added",
            _ => "year dropped",
        };

    private static double Difference(double old, double now)
    {
        static int Exponent(double value) => (int)Math.Floor(Math.Log10(Math.Abs(value)));

        if (old == now)
        {
            return 0;
        }

        // The leading digits that both figures share cancel out, and leave the difference with that many fewer.
        var cancelled = Exponent(Math.Max(Math.Abs(old), Math.Abs(now))) - Exponent(now - old);
        return Numbers.Round(now - old, Math.Clamp(Numbers.FileDigits - cancelled, 1, Numbers.FileDigits));
    }
}
