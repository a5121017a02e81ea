namespace Inventory.Bat;

/// <summary>Whether a stack has kept to a limit of its permit.</summary>
public enum PermitVerdict
{
    /// <summary>There are no valid values for the limit's periods, or they leave a doubt.</summary>
    NotAssessed,

    /// <summary>Enough of the year's periods are at or under the limit.</summary>
    Met,

    /// <summary>Too many of the year's periods are above the limit.</summary>
    Exceeded,
}

/// <summary>The periods of one day, month or year that are above a limit.</summary>
/// <param name="Date">The day, or the first day with a value.</param>
/// <param name="Count">How many periods are above.</param>
/// <param name="Highest">The highest of them, after the permit's uncertainty.</param>
/// <param name="Start">The minute of the day at which that one starts, if it is an hour or a half-hour.</param>
internal sealed record Exceedance(DateOnly Date, int Count, Concentration Highest, int? Start)
{
    /// <summary>The highest of them as it was measured.</summary>
    public required Concentration Measured { get; init; }
}

/// <summary>One limit at one stack in one calendar year, with its verdict: a row of <c>permits.csv</c>.</summary>
public sealed record PermitResult
{
    internal PermitResult(Permit permit, string facility, string stack)
    {
        Permit = permit;
        Facility = facility;
        Stack = stack;
        Pollutant = BatNames.PollutantOrOwn(permit.Pollutant);
    }

    /// <summary>The limit.</summary>
    public Permit Permit { get; }

    /// <summary>The plant, as the measurements spell it.</summary>
    public string Facility { get; }

    /// <summary>The stack, or the process where the measurements name no stack.</summary>
    public string Stack { get; }

    /// <summary>The pollutant, under the name that <see cref="BatPeriod.Pollutant"/> has.</summary>
    public string Pollutant { get; }

    /// <summary>The year, or null where the stack has no measurements of the pollutant at all.</summary>
    public int? Year { get; internal init; }

    /// <summary>How many periods of the year have a valid average.</summary>
    public int Periods { get; internal init; }

    /// <summary>How many of those are above the limit.</summary>
    public int Above { get; internal init; }

    /// <summary>The highest average after the permit's uncertainty is taken off, or null without any period.</summary>
    public Concentration? Worst { get; internal init; }

    /// <summary>The verdict.</summary>
    public PermitVerdict Verdict { get; internal init; }

    /// <summary>Why there is no verdict, as a clause. It is null where there is one.</summary>
    internal string? Obstacle { get; init; }

    internal IReadOnlyList<Exceedance> Exceedances { get; init; } = [];

    internal Unit Unit => BatUnits.Of(Pollutant);
}
