using OneOf;

namespace Inventory;

/// <summary>The four steps of the Guidebook's process model.</summary>
public enum ProcessStep
{
    /// <summary>Roasting or drying of concentrate.</summary>
    RoastingOrDrying,

    /// <summary>Smelting.</summary>
    Smelting,

    /// <summary>Converting.</summary>
    Converting,

    /// <summary>Fire refining.</summary>
    FireRefining,
}

/// <summary>One source of one pollutant in a plant's process model.</summary>
/// <param name="Facility">The id of a listed plant.</param>
/// <param name="Year">The calendar year, from 1900 to 2100.</param>
/// <param name="Step">The step.</param>
/// <param name="Pollutant">The pollutant.</param>
/// <param name="Model">How the emission is worked out.</param>
public sealed record ProcessStepRecord(
    string Facility,
    int Year,
    ProcessStep Step,
    Pollutant Pollutant,
    OneOf<ThroughputModel, StackModel> Model
)
{
    /// <summary>The code of the row's category, such as <c>2C5</c>. Null is that of the registered factors: copper.</summary>
    public string? Nfr
    {
        get;
        init => field = NfrCodes.Normal(value);
    }

    /// <summary>Where the row stands.</summary>
    public Source Source { get; init; } = Source.InMemory;
}

/// <summary>An emission as throughput × factor × what passes the devices.</summary>
/// <param name="Throughput">The material that goes through the step.</param>
/// <param name="Factor">The unabated emission for a mass of throughput.</param>
public sealed record ThroughputModel(Mass Throughput, FactorValue Factor)
{
    /// <summary>The ids of the devices that the gas passes in series.</summary>
    public IReadOnlyList<string> Abatement
    {
        get;
        init => field = Technologies.DeviceIds(value);
    } = [];

    /// <summary>The factor's 95 % interval, in its unit.</summary>
    public Interval? Interval { get; init; }
}

/// <summary>An emission as concentration × flow × hours, measured after any abatement.</summary>
/// <param name="Concentration">The mean concentration in the stack.</param>
/// <param name="Flow">The mean flow.</param>
/// <param name="Operation">The operating time in the year, at most 8,784 hours.</param>
public sealed record StackModel(Concentration Concentration, GasFlow Flow, TimeSpan Operation);
