using OneOf;

namespace Inventory.Tables.Parsing;

/// <summary>A text that is meant as a unit, taken apart.</summary>
/// <param name="Text">The whole of it.</param>
internal sealed record UnitMention(string Text)
{
    /// <summary>The unit, or null where the text is none.</summary>
    public object? Unit { get; private init; }

    /// <summary>What is wrong with it and the remedy, where it is no unit.</summary>
    public string? Fault { get; private init; }

    /// <summary>The element that the mass is counted as, if it names one.</summary>
    public Basis? Basis { get; init; }

    /// <summary>The pollutant that it names after the mass, as "kg SO2" does.</summary>
    public Pollutant? Substance { get; private init; }

    /// <summary>A remark in brackets after the unit, or null.</summary>
    public string? Words { get; private init; }

    /// <summary>Whether a text that is no unit may still change the size of a figure.</summary>
    public bool MayBeUnit { get; private init; }

    /// <summary>Takes a text apart, and reads its unit with one of the methods of <see cref="UnitText"/>.</summary>
    public static UnitMention Of<T>(string text, Func<string, OneOf<T, string>> parse)
        where T : class
    {
        var (basis, rest) = Basis.Split(text);
        var mention = new UnitMention(text) { Basis = basis, Substance = SubstanceIn(rest) };
        if (parse(rest).TryPickT0(out var unit, out var fault))
        {
            return mention with { Unit = unit };
        }

        // "t (dry)" is in tonnes. "t (thousands)" and "t (kg)" are not.
        if (
            UnitText.WithoutRemark(rest) is var (bare, words)
            && !UnitText.MayChangeSize(words)
            && parse(bare).TryPickT0(out unit, out _)
        )
        {
            return mention with { Unit = unit, Words = words };
        }

        return mention with
        {
            Fault = fault,
            MayBeUnit = UnitText.MayChangeSize(text),
        };
    }

    private static Pollutant? SubstanceIn(string text)
    {
        if (text.Contains('%'))
        {
            return null;
        }

        var numerator = text.Replace("PCDD/F", "dioxins", StringComparison.OrdinalIgnoreCase)
            .Split('/')[0]
            .Split(" per ")[0];
        var afterMass = numerator.Split([' ', '_', '(', ')']).Skip(1).Where(word => word is not ("as" or ""));
        return afterMass.Select(Pollutant.Find).OfType<Pollutant>().FirstOrDefault();
    }
}
