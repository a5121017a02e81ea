using Inventory.Estimation;
using Inventory.Text;

namespace Inventory.Compilation;

/// <summary>Finds the devices of a process step that leave the step's pollutant as it is.</summary>
internal static class IdleDevices
{
    /// <summary>A warning for each known device of the row that has no efficiency for its pollutant.</summary>
    public static IEnumerable<Finding> Of(ProcessStepRecord row, ThroughputModel model, FactorBook factors) =>
        model
            .Abatement.Where(device => factors.HasDevice(device) && !Abates(device, row.Pollutant, factors))
            .Select(device => Warning(row, device));

    private static bool Abates(string device, Pollutant pollutant, FactorBook factors)
    {
        // Dust is abated by size class, and black carbon as PM2.5 is.
        var classes = SizeClasses.In(pollutant == Pollutant.BC ? Pollutant.PM25 : pollutant);
        if (classes.Length == 0)
        {
            return factors.Passing(device, pollutant) is not null;
        }

        return classes.Any(size => factors.Passing(device, size) is not null);
    }

    private static Finding Warning(ProcessStepRecord row, string device)
    {
        const string Topic = "a device that does not abate the pollutant";
        var message =
            $"{row.Source} names the device {Prose.Quote(device)}, which has no efficiency for {row.Pollutant} "
            + "and so removes none of it. Give the efficiency in a devices table, or take the device out of the row.";
        return FindingKind.NoEfficiency.Warning(Topic, message, row.Year, row.Pollutant, row.Facility);
    }
}
