using Inventory.Text;

namespace Inventory.Bat;

/// <summary>The two units in which levels are published, and the words of the outputs.</summary>
internal static class BatUnits
{
    private static readonly Unit Milligrams = Unit.Milligram.Per(Unit.NormalCubicMetre).Written("mg/Nm3");
    private static readonly Unit Nanograms = Unit.Nanogram.Per(Unit.NormalCubicMetre).Written("ng I-TEQ/Nm3");

    public static Unit Of(string pollutant) => pollutant == Pollutant.PCDDF.Id ? Nanograms : Milligrams;

    public static Concentration From(double value, string symbol)
    {
        var unit = new[] { Milligrams, Nanograms }.Single(known => known.Symbol == symbol);
        return Concentration.FromMilligramsPerNm3(value * (unit.Scale / Milligrams.Scale));
    }

    /// <summary>The number of <paramref name="unit"/> in a concentration.</summary>
    public static double In(this Concentration value, Unit unit) =>
        value.MilligramsPerNm3 * (Milligrams.Scale / unit.Scale);

    /// <summary>The verdict as outputs write it.</summary>
    public static string Id(this Verdict verdict) =>
        verdict switch
        {
            Verdict.Below => "below",
            Verdict.Within => "within",
            Verdict.Above => "above",
            _ => "not-assessed",
        };

    public static string Id(this PermitVerdict verdict) =>
        verdict switch
        {
            PermitVerdict.Met => "met",
            PermitVerdict.Exceeded => "exceeded",
            _ => "not-assessed",
        };

    public static string Id(this PermitAveraging averaging) =>
        averaging == PermitAveraging.HalfHourly ? "half-hourly" : Names.Id(averaging.ToString());

    public static string Id(this MeasurementStatus status) =>
        status switch
        {
            MeasurementStatus.StartUp => "start-up",
            MeasurementStatus.ShutDown => "shut-down",
            _ => Names.Id(status.ToString()),
        };
}
