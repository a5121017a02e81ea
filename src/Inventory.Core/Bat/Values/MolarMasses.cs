namespace Inventory.Bat;

/// <summary>Converts parts per million by volume to a mass in a normal cubic metre.</summary>
internal static class MolarMasses
{
    /// <summary>The volume of a mole of gas at 273.15 K and 101.3 kPa, in litres.</summary>
    private const double MolarVolume = 22.414;

    /// <summary>The mg/Nm³ that one ppm of a pollutant is, or null where it is not one gas. NOx counts as NO2.</summary>
    public static double? MilligramsPerPpm(string pollutant)
    {
        double? gramsPerMole = BatNames.FindPollutant(pollutant) switch
        {
            "SO2" => 64.066,
            "NOx" => 46.0055,
            "CO" => 28.010,
            _ => null,
        };

        return gramsPerMole / MolarVolume;
    }
}
