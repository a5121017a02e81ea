using System.Globalization;
using Inventory.Data;
using OneOf;

namespace Inventory.Tiers;

/// <summary>The defaults of the EMEP/EEA air pollutant emission inventory guidebook 2016.</summary>
public static class Guidebook
{
    /// <summary>Chapter 2.C.7.a, copper production: Tables 3.1 to 3.6.</summary>
    public static FactorSet Copper { get; } =
        new(
            "2C7a",
            "EMEP/EEA Guidebook 2016",
            [.. Read("factors.csv").Select(ToFactor)],
            [.. Read("efficiencies.csv").Select(ToEfficiency)]
        )
        {
            DeviceNames = Read("device-names.csv").ToDictionary(row => row["name"], row => row["device"]),
        };

    private static List<EmbeddedRow> Read(string name) => EmbeddedTable.Read(typeof(Guidebook).Assembly, name);

    private static Factor ToFactor(EmbeddedRow row) =>
        new(PollutantNamed(row["pollutant"]), ValueOf(row), row["technology"])
        {
            Interval = row.OptionalNumber("lower") is { } lower ? new Interval(lower, row.Number("upper")) : null,
            Reference = row["reference"] is "" ? null : row["reference"],
            Source = SourceOf(row),
        };

    /// <summary>A row without a unit holds a notation key.</summary>
    private static OneOf<FactorValue, NotationKey> ValueOf(EmbeddedRow row)
    {
        if (row["unit"] is "")
        {
            return Enum.Parse<NotationKey>(row["value"]);
        }

        return FactorValue.From(row.Number("value"), UnitOf(row["unit"]));
    }

    private static DeviceEfficiency ToEfficiency(EmbeddedRow row) =>
        new(row["device"], TargetNamed(row["target"]), Percent(row["efficiency"]))
        {
            Lower = OptionalPercent(row["lower"]),
            Upper = OptionalPercent(row["upper"]),
            Reference = row["reference"],
            Source = SourceOf(row),
        };

    // The Guidebook prints some efficiencies as "more than", and the bound is taken for the figure.
    private static Fraction Percent(string printed) =>
        Fraction.FromPercent(double.Parse(printed.TrimStart('>'), CultureInfo.InvariantCulture));

    private static Fraction? OptionalPercent(string printed) => printed is "" ? null : Percent(printed);

    private static OneOf<Pollutant, SizeClass> TargetNamed(string name) =>
        Enum.TryParse<SizeClass>(name, out var size) ? size : PollutantNamed(name);

    private static Pollutant PollutantNamed(string name) =>
        Pollutant.Find(name) ?? throw new InvalidOperationException($"Unknown pollutant {name}.");

    private static Source SourceOf(EmbeddedRow row) => new($"Guidebook 2016, Table {row["table"]}");

    private static Unit UnitOf(string printed) =>
        printed switch
        {
            "g/Mg" => Unit.GramPerTonne,
            "µg/Mg" => Unit.MicrogramPerTonne,
            "µg I-TEQ/Mg" => Pollutant.PCDDF.FactorUnit,
            "% of PM2.5" => Unit.PercentOfPM25,
            _ => throw new InvalidOperationException($"Unknown unit {printed}."),
        };
}
