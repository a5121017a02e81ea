namespace Inventory.Bat;

/// <summary>The state of the gas in which a concentration was measured.</summary>
/// <param name="Celsius">Its temperature.</param>
/// <param name="Kilopascals">Its absolute pressure.</param>
/// <param name="MoisturePercent">Its water vapour, in percent of the wet volume.</param>
internal readonly record struct GasConditions(double Celsius, double Kilopascals, double MoisturePercent)
{
    public const double NormalKelvin = 273.15;

    private const double NormalKilopascals = 101.3;

    /// <summary>
    /// The concentration in dry gas at 273.15 K and 101.3 kPa, of the mass that one cubic metre of this gas holds.
    /// </summary>
    public Concentration Normalise(Mass perCubicMetre)
    {
        var forTemperature = (NormalKelvin + Celsius) / NormalKelvin;
        var forPressure = NormalKilopascals / Kilopascals;
        var forMoisture = 100 / (100 - MoisturePercent);
        return Concentration.PerNm3(perCubicMetre * (forTemperature * forPressure * forMoisture));
    }
}
