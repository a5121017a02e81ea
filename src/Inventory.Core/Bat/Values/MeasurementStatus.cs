namespace Inventory.Bat;

/// <summary>The state of the monitor or the plant during a measurement. Only valid values enter an average.</summary>
public enum MeasurementStatus
{
    /// <summary>The plant ran normally, and the value can be trusted.</summary>
    Valid,

    /// <summary>The value cannot be trusted. A load fills its time with the mean.</summary>
    Invalid,

    /// <summary>The monitor was being calibrated. A load fills its time with the mean.</summary>
    Calibration,

    /// <summary>The monitor was being serviced. A load fills its time with the mean.</summary>
    Maintenance,

    /// <summary>The plant stood still. It adds nothing to a load.</summary>
    Off,

    /// <summary>The plant was starting. The value counts in a load.</summary>
    StartUp,

    /// <summary>The plant was stopping. The value counts in a load.</summary>
    ShutDown,
}

internal static class MeasurementStatuses
{
    /// <summary>Whether a figure with this status tells what the stack emitted, and so counts in a load.</summary>
    public static bool IsMeasured(this MeasurementStatus status) =>
        status is MeasurementStatus.Valid or MeasurementStatus.StartUp or MeasurementStatus.ShutDown;
}
