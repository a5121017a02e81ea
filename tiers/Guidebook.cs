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
        new(
            Pollutant.Find(row["pollutant"])
                ?? throw new InvalidOperationException($"Unknown pollutant {row["pollutant"]}."),
            row["unit"].Length == 0
                ? Enum.Parse<NotationKey>(row["value"])
                : FactorValue.From(row.Number("value"), UnitOf(row["unit"])),
            row["technology"]
        )
        {
            Interval = row["lower"].Length == 0 ? null : new Interval(row.Number("lower"), row.Number("upper")),
            Reference = row["reference"].Length == 0 ? null : row["reference"],
            Source = SourceOf(row),
        };

    private static DeviceEfficiency ToEfficiency(EmbeddedRow row)
    {
        Fraction Percent(string column) =>
            Fraction.FromPercent(double.Parse(row[column].TrimStart('>'), CultureInfo.InvariantCulture));

        OneOf<Pollutant, SizeClass> target = Enum.TryParse<SizeClass>(row["target"], out var size)
            ? size
            : Pollutant.Find(row["target"])
                ?? throw new InvalidOperationException($"Unknown pollutant {row["target"]}.");
        return new DeviceEfficiency(row["device"], target, Percent("efficiency"))
        {
            Lower = row["lower"].Length == 0 ? null : Percent("lower"),
            Upper = row["upper"].Length == 0 ? null : Percent("upper"),
            Reference = row["reference"],
            Source = SourceOf(row),
        };
    }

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
