using Inventory.Bat;
using Inventory.Tables.Parsing;

namespace Inventory.Formats.Measurements;

/// <summary>A row as a measurement, with the steps by which its cells became that.</summary>
/// <param name="Measurement">The measurement.</param>
/// <param name="Written">Its date and time as they were written.</param>
/// <param name="Averaging">Its averaging.</param>
internal sealed record MeasuredRow(Measurement Measurement, Moment Written, AveragingText Averaging)
{
    /// <summary>The conversion of its concentration, or null where it has none.</summary>
    public Conversion? Conversion { get; init; }

    public TypedFlow? Flow { get; init; }
}
