using Inventory.Text;
using OneOf;

namespace Inventory;

/// <summary>How much of a pollutant, or of a size class of dust, a device removes.</summary>
/// <param name="Device">The device's id.</param>
/// <param name="Target">
/// What is removed. TSP stands for all three size classes and PM10 for the two finer ones, unless the device has a row
/// for a finer fraction.
/// </param>
/// <param name="Efficiency">The part removed, from 0 to 1.</param>
public sealed record DeviceEfficiency(string Device, OneOf<Pollutant, SizeClass> Target, Fraction Efficiency)
{
    /// <summary>The device's id in lower case, with hyphens.</summary>
    public string Device
    {
        get;
        init => field = Names.Id(value);
    } = Names.Id(Device);

    /// <summary>The lower bound of the efficiency's 95 % interval.</summary>
    public Fraction? Lower { get; init; }

    /// <summary>The upper bound of the efficiency's 95 % interval.</summary>
    public Fraction? Upper { get; init; }

    /// <summary>The study behind the efficiency.</summary>
    public string? Reference { get; init; }

    /// <summary>The file and row, or the publication and table.</summary>
    public Source Source { get; init; } = Source.InMemory;

    internal string TargetName => Target.Match(pollutant => pollutant.Id, NameOf);

    /// <summary>Whether another row is for the same device and target.</summary>
    internal bool HasSameSubject(DeviceEfficiency other) => other.Device == Device && other.Target.Equals(Target);

    internal static string NameOf(SizeClass size) =>
        size switch
        {
            SizeClass.Large => "dust > 10 µm",
            SizeClass.Coarse => "dust 2.5–10 µm",
            _ => "dust < 2.5 µm",
        };
}
