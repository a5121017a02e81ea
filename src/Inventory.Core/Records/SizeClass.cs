namespace Inventory;

/// <summary>The size classes by which dust is abated.</summary>
public enum SizeClass
{
    /// <summary>Over 10 µm: TSP less PM10.</summary>
    Large,

    /// <summary>From 2.5 to 10 µm: PM10 less PM2.5.</summary>
    Coarse,

    /// <summary>Under 2.5 µm: PM2.5.</summary>
    Fine,
}

/// <summary>How the fractions of dust are made of size classes.</summary>
internal static class SizeClasses
{
    /// <summary>The classes that make up TSP, PM10 or PM2.5. Any other pollutant has none.</summary>
    public static SizeClass[] In(Pollutant pollutant) =>
        pollutant switch
        {
            _ when pollutant == Pollutant.TSP => [SizeClass.Large, SizeClass.Coarse, SizeClass.Fine],
            _ when pollutant == Pollutant.PM10 => [SizeClass.Coarse, SizeClass.Fine],
            _ when pollutant == Pollutant.PM25 => [SizeClass.Fine],
            _ => [],
        };
}
