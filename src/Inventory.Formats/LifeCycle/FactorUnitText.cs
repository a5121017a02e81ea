using System.Text.RegularExpressions;
using Inventory.LifeCycle;
using Inventory.Text;

namespace Inventory.Formats.LifeCycle;

/// <summary>The units of greenhouse gas factors as people and the publications write them.</summary>
internal static partial class FactorUnitText
{
    public static string Remedy =>
        $"Use {Prose.List(FactorUnit.All.Select(unit => $"'{unit.Symbol}'"), "or")}. "
        + "A bare ton may be a tonne or a short ton.";

    /// <summary>The unit, or null. Without the name of a gas, it is one of CO2e.</summary>
    public static FactorUnit? Parse(string text) =>
        FactorUnit.All.FirstOrDefault(unit => Key(unit.Symbol) == Key(text));

    /// <summary>"g CO2e/kWh" as "g /kWh".</summary>
    public static string WithoutGas(string text) => Gas().Replace(text, "");

    private static string Key(string text)
    {
        // EPA writes MTCE and MTCO2E, in which MT is a metric ton. Elsewhere Mt is a million of them.
        var isEpaSpelling = text.Contains("MTCO", StringComparison.Ordinal);
        var parts = WithoutGas(text).Replace("per", "/", StringComparison.OrdinalIgnoreCase).Split('/');
        return string.Join('/', parts.Select(part => MassKey(part, isEpaSpelling)));
    }

    private static string MassKey(string mass, bool isEpaSpelling) =>
        Names.Key(mass) switch
        {
            "mt" when isEpaSpelling => "t",
            "tonne" or "tonnes" or "metricton" => "t",
            "mtce" or "tce" => "tc",
            "shorttons" => "shortton",
            var key => key,
        };

    [GeneratedRegex("e?CO[2₂](?:[- ]?eq?)?", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Gas();
}
