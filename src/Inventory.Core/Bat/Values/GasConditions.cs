namespace Inventory.Bat;

/// <summary>The state of the gas in which a concentration was measured.</summary>
/// <param name="Celsius">Its temperature.</param>
/// <param name="Kilopascals">Its absolute pressure.</param>
/// <param name="MoisturePercent">Its water vapour, in percent of the wet volume.</param>
internal readonly record struct GasConditions(double Celsius, double Kilopascals, double MoisturePercent)
{
    public const double NormalKelvin = 273.15;

    private const double NormalKilopascals = 101.3;

    /// <summary>How many cubic metres of this gas hold one normal cubic metre of dry gas.</summary>
    public double Expansion
    {
        get
        {
            var forTemperature = (NormalKelvin + Celsius) / NormalKelvin;
            var forPressure = NormalKilopascals / Kilopascals;
            var forMoisture = 100 / (100 - MoisturePercent);
            return forTemperature * forPressure * forMoisture;
        }
    }
}
