using Inventory.Estimation;
using Inventory.Text;
using OneOf;

namespace Inventory.Compilation;

/// <summary>Finds the devices of a process step that leave the step's pollutant as it is.</summary>
internal static class IdleDevices
{
    /// <summary>A warning for each known device of the row that has no efficiency for its pollutant.</summary>
    public static IEnumerable<Finding> Of(ProcessStepRecord row, ThroughputModel model, FactorBook factors)
    {
        var targets = TargetsOf(row.Pollutant);
        bool IsIdle(string device) => Array.TrueForAll(targets, target => factors.Passing(device, target) is null);
        return model.Abatement.Where(factors.HasDevice).Where(IsIdle).Select(device => Warning(row, device));
    }

    // Dust and black carbon are abated by size class.
    private static OneOf<Pollutant, SizeClass>[] TargetsOf(Pollutant pollutant) =>
        pollutant switch
        {
            _ when pollutant == Pollutant.TSP => [SizeClass.Large, SizeClass.Coarse, SizeClass.Fine],
            _ when pollutant == Pollutant.PM10 => [SizeClass.Coarse, SizeClass.Fine],
            _ when pollutant == Pollutant.PM25 || pollutant == Pollutant.BC => [SizeClass.Fine],
            _ => [pollutant],
        };

    private static Finding Warning(ProcessStepRecord row, string device) =>
        new(
            FindingKind.NoEfficiency,
            Severity.Warning,
            $"{row.Source} names the device {Prose.Quote(device)}, which has no efficiency for {row.Pollutant} "
                + "and so removes none of it. Give the efficiency in a devices table, or take the device out of the row."
        )
        {
            Year = row.Year,
            Pollutant = row.Pollutant,
            Facility = row.Facility,
            Topic = "a device that does not abate the pollutant",
        };
}
