using Inventory.Text;
using OneOf;

namespace Inventory.Tables.Parsing;

/// <summary>The unit of a concentration.</summary>
/// <param name="Mass">The unit of the mass in a cubic metre.</param>
/// <param name="IsNormal">Whether the cubic metre is a normal one (Nm³), and not one at the stack's conditions.</param>
internal sealed record ConcentrationUnit(Unit Mass, bool IsNormal);

/// <summary>Reads units. Each method gives the unit, or what is wrong with it and the remedy.</summary>
internal static class UnitText
{
    public static OneOf<Unit, string> Copper(string text) => MassText.Parse(text, MassOf.Copper);

    public static OneOf<Unit, string> Material(string text) => MassText.Parse(text, MassOf.Material);

    public static OneOf<Unit, string> Release(string text) => MassText.Parse(text, MassOf.Release);

    /// <summary>A mass for a mass of copper, or a share of PM2.5.</summary>
    public static OneOf<Unit, string> Factor(string text) => Ratio(text, MassOf.Copper);

    /// <summary>A mass for a mass of throughput.</summary>
    public static OneOf<Unit, string> StepFactor(string text) => Ratio(text, MassOf.Material);

    public static OneOf<ConcentrationUnit, string> Concentration(string text)
    {
        var parts = Halves(text);
        var normal = parts is var (_, volume) ? IsNormalVolume(volume) : null;
        return normal is null
            ? $"{Prose.Quote(text)} is not a unit of concentration that is known here. "
                + "Use mg/Nm3, µg/Nm3 or ng/Nm3, or mg/m3 at the stack's conditions."
            : MassText
                .Parse(parts.GetValueOrDefault().Top, MassOf.Trace)
                .MapT0(mass => new ConcentrationUnit(mass, normal.Value));
    }

    /// <summary>
    /// A stack measurement's unit, which for organic compounds may name the carbon that is weighed: mg C/Nm3.
    /// </summary>
    public static OneOf<ConcentrationUnit, string> Measured(string text) => Concentration(WithoutCarbon(text));

    /// <summary>Whether a piece of a heading or a title is meant as a unit, even one that is then refused.</summary>
    public static bool LooksLikeUnit(string text)
    {
        var bare = WithoutCarbon(MassText.Bare(text));
        var top = Halves(bare)?.Top ?? bare;
        return bare.Length is > 0 and <= 40
            && (
                bare.StartsWith('%')
                || IsMass(bare)
                || IsMass(top)
                || Names.Key(top)
                    is "percent"
                        or "pct"
                        or "m"
                        or "h"
                        or "nm3"
                        or "m3"
                        or "c"
                        or "degc"
                        or "k"
                        or "kpa"
                        or "hpa"
                        or "pa"
                        or "mbar"
                        or "bar"
                        or "ft"
                        or "vol"
                        or "ppm"
                        or "scfm"
                        or "acfm"
                        or "days"
                        or "minutes"
            );
    }

    /// <summary>Whether a remark that is no unit may still change the size of a figure, as "thousands" does.</summary>
    public static bool HintsAtScale(string text) =>
        text.Any(char.IsNumber)
        || Array.Exists(["thous", "mill", "mio", "tsd", "ths", "kilo", "ton", "hundred", "%", "/", "index"], word =>
            text.Contains(word, StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>Whether a text says that figures are in thousands or millions.</summary>
    public static bool IsMultiplier(string text) =>
        text is "1000" or "1 000" or "1,000" or "'000" or "000"
        || Array.Exists(["thousand", "million", "x 1000", "× 1000", "1000 Nm", "10³"], word =>
            text.Contains(word, StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>"t" and "dry" for "t (dry)", or null for a text that does not end in a remark in brackets.</summary>
    public static (string Unit, string Remark)? WithoutRemark(string text) =>
        text is [.., ')' or ']'] && text.LastIndexOfAny(['(', '[']) is > 0 and var open
            ? (text[..open].TrimEnd(), text[(open + 1)..^1].Trim())
            : null;

    /// <summary>Whether a volume is Nm³ (true), m³ (false) or neither.</summary>
    public static bool? IsNormalVolume(string text) =>
        Names
            .Key(text)
            .Replace("iteq", "", StringComparison.Ordinal)
            .Replace("teq", "", StringComparison.Ordinal) switch
        {
            "nm3" or "m3n" or "mn3" or "nm3dry" or "nm3drygas" or "m3ndry" or "m3in" => true,
            "m3" => false,
            _ => null,
        };

    private static string WithoutCarbon(string text) =>
        text.Replace("g C/", "g/", StringComparison.Ordinal).Replace("gC/", "g/", StringComparison.Ordinal);

    private static bool IsMass(string text) => MassText.IsMeantAsMass(Basis.Split(text).Others);

    private static OneOf<Unit, string> Ratio(string text, MassOf of)
    {
        if (
            (MassText.Bare(text).StartsWith('%') ? "percent" + Names.Key(text) : Names.Key(text))
            is "percent"
                or "percentofpm2.5"
                or "percentpm2.5"
                or "percentofpm25"
        )
        {
            return Unit.PercentOfPM25;
        }

        if (Halves(text) is not var (top, bottom))
        {
            return $"{Prose.Quote(text)} is not the unit of a factor. "
                + "Use a mass for a mass of copper, such as g/t, g/Mg or µg I-TEQ/t, or '% of PM2.5' for BC.";
        }

        // Under the line, only the megagram makes sense.
        var per = MassText.Parse(bottom.StartsWith("mg", StringComparison.Ordinal) ? "M" + bottom[1..] : bottom, of);
        var mass = MassText.Parse(top, top.StartsWith("Mg", StringComparison.Ordinal) ? MassOf.Release : MassOf.Trace);
        return mass.IsT1 ? mass.AsT1
            : per.IsT1 ? per.AsT1
            : mass.AsT0.Symbol == "Mg"
                ? $"{Prose.Quote(text)} starts with Mg, a tonne. Write mg for milligrams, or t for tonnes."
            : (
                top.Contains("TEQ", StringComparison.OrdinalIgnoreCase)
                    ? mass.AsT0.Written($"{mass.AsT0} I-TEQ")
                    : mass.AsT0
            ).Per(per.AsT0);
    }

    // "g/t", "g per tonne", "g t-1", "g_per_t".
    private static (string Top, string Bottom)? Halves(string text)
    {
        var bare = MassText
            .Bare(text)
            .Replace("PCDD/F", "", StringComparison.OrdinalIgnoreCase)
            .Replace("_per_", "/", StringComparison.OrdinalIgnoreCase)
            .Replace(" per ", "/", StringComparison.OrdinalIgnoreCase);
        if (bare.Split('/', StringSplitOptions.TrimEntries) is [var top, var bottom])
        {
            return (top, bottom);
        }

        var last = bare.LastIndexOfAny([' ', '·']);
        return last > 0 && bare[(last + 1)..] is var power && power is [.., '-' or '⁻', '1' or '¹' or '3' or '³']
            ? (bare[..last], power[..^2].TrimEnd('^') + (power[^1] is '3' or '³' ? "3" : ""))
            : null;
    }
}
