using System.Globalization;
using Inventory.Text;

namespace Inventory.Reports;

/// <summary>Numbers and names as a printed report sets them.</summary>
internal static class Wording
{
    /// <summary>What stands in a table where there is nothing to say.</summary>
    public const string Dash = "–";

    private const int LongestName = 120;

    /// <summary>A result: three significant digits unless told otherwise, trailing zeros kept.</summary>
    public static string Rounded(double value, int digits = 3)
    {
        var text = Plain(value, digits);
        var lacking = digits - text.TrimStart('−', '0', '.').Count(char.IsAsciiDigit);
        return value == 0 || lacking <= 0 || text.Contains('e')
            ? text
            : text + (text.Contains('.') ? "" : ".") + new string('0', lacking);
    }

    /// <summary>A figure that was given, or a tick: no trailing zeros.</summary>
    public static string Plain(double value, int digits = 6)
    {
        // Black carbon in kt is often under a millionth, where files turn to an exponent.
        var text = Numbers.Readable(Math.Abs(value), digits);
        text =
            text.Split("e-") is [var significand, var power]
            && int.Parse(power, CultureInfo.InvariantCulture) is <= 10 and var places
                ? "0." + new string('0', places - 1) + significand.Replace(".", "", StringComparison.Ordinal)
                : text;
        return value < 0 ? "−" + text : text;
    }

    /// <summary>"12 %", "3.5 %", or "99.7 %" for what is not quite all.</summary>
    public static string Percent(double percent) =>
        $"{Plain(Math.Abs(percent), Math.Abs(percent) switch { >= 100 => 3, >= 99.995 => 5, >= 99.95 => 4, >= 99.5 => 3, _ => 2 })}\u00a0%";

    /// <summary>Production in kt, to a tenth at least up to 1,000 kt.</summary>
    public static string Kilotonnes(double value) => Rounded(value, value >= 100 ? 4 : 3);

    public static string Sign(double value) =>
        value > 0 ? "+"
        : value < 0 ? "−"
        : "";

    public static string Change(double percent) => Sign(percent) + Percent(percent);

    /// <summary>A number and its unit, which a line never parts.</summary>
    public static string With(string number, Unit unit) => $"{number} {unit}".TrimEnd().Replace(' ', '\u00a0');

    public static string Range(string lower, string upper) => $"{lower} to {upper}";

    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>"lead (Pb)".</summary>
    public static string Named(Pollutant pollutant) => $"{pollutant.Name} ({pollutant.Id})";

    public static string List(IEnumerable<Pollutant> pollutants) =>
        Prose.List(pollutants.Select(pollutant => pollutant.Id));

    public static string Years(IEnumerable<CompiledYear> years) => Prose.Ranges(years.Select(year => year.Year));

    /// <summary>A user's name for something, cut where it would swamp a table.</summary>
    public static string Short(string name, int most = LongestName) =>
        name.Length <= most ? name : name[..(char.IsHighSurrogate(name[most - 2]) ? most - 2 : most - 1)] + "…";

    /// <summary>The unit for a chart or a sentence: that of Annex I, unless the mass is under one of it.</summary>
    public static Unit UnitFor(Pollutant pollutant, Mass mass)
    {
        var units = new[] { Unit.Kilotonne, Unit.Tonne, Unit.Kilogram, Unit.Gram, Unit.Milligram, Unit.Microgram };
        var unit =
            mass.Grams == 0
                ? null
                : Array.Find(units, unit => unit.Scale <= pollutant.Unit.Scale && Math.Abs(mass.In(unit)) >= 1)
                    ?? Unit.Microgram;
        return unit is null ? pollutant.Unit
            : pollutant == Pollutant.PCDDF ? unit.Written($"{unit} I-TEQ")
            : unit;
    }

    public static string Meaning(NotationKey key) =>
        key switch
        {
            NotationKey.NE => "not estimated",
            NotationKey.IE => "included elsewhere",
            NotationKey.C => "confidential",
            NotationKey.NR => "not relevant",
            NotationKey.NA => "not applicable",
            _ => "not occurring",
        };

    /// <summary>"Tier 2", or the cell's key.</summary>
    public static string Method(Cell cell) => cell.Value.IsT1 ? cell.Value.AsT1.ToString() : $"Tier {(int?)cell.Tier}";

    /// <summary>The sentence for a list that is cut, or null for one that is whole.</summary>
    public static string? Cut(int shown, int all, string noun, string where) =>
        all <= shown ? null : $"Only {shown} of the {Prose.Count(all, noun)} are shown here; {where}.";
}
