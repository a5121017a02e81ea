using Inventory.Compilation;
using Inventory.Text;

namespace Inventory.Bat;

/// <summary>
/// Checks measurements and sorts them into series as they pass. Each way of writing a series is looked up once.
/// </summary>
internal sealed class SeriesIndex(Diagnostics diagnostics, Func<string, int, string?> technologyOfPlant)
{
    private const int MostErrors = 100;
    private const int MostSlips = 2;

    private readonly Dictionary<Label, Entry?> entries = [];
    private readonly Dictionary<(string Facility, string Stack, string Process, string Pollutant), Series> series = [];
    private int errorCount;

    /// <summary>The series by plant, stack, process and pollutant.</summary>
    public IEnumerable<Series> All =>
        series
            .OrderBy(pair => pair.Key.Facility, StringComparer.Ordinal)
            .ThenBy(pair => pair.Key.Stack, StringComparer.Ordinal)
            .ThenBy(pair => pair.Key.Process, StringComparer.Ordinal)
            .ThenBy(pair => pair.Key.Pollutant, StringComparer.Ordinal)
            .Select(pair => pair.Value);

    public void Add(Measurement value)
    {
        var label = new Label(
            value.Facility,
            value.Stack,
            value.Process,
            value.Pollutant,
            value.Technology,
            value.Condition,
            value.Date.Year
        );
        if (!entries.TryGetValue(label, out var entry))
        {
            entry = Resolve(value);
            entries[label] = entry;
        }

        if (value.Concentration.MilligramsPerNm3 < 0)
        {
            Refuse(
                value,
                "concentration",
                "A concentration cannot be negative. "
                    + "Write 0 for an instrument's drift under zero, and leave an invalid value empty."
            );
        }
        else if (value.Concentration.MilligramsPerNm3 > Tally.Most)
        {
            Refuse(value, "concentration", $"{value.Concentration} is more than a gas can hold. Check the unit.");
        }
        else if (value.Time < TimeSpan.Zero || value.Time > TimeSpan.FromDays(1))
        {
            Refuse(value, "date", "The time of day must be from 00:00 to 24:00.");
        }
        else
        {
            entry?.Series.Add(value, entry.Technology, entry.Conditions);
        }
    }

    /// <summary>What the names on a row stand for, or null if one of them is refused.</summary>
    private Entry? Resolve(Measurement value)
    {
        var errorsBefore = errorCount;
        RequireName(value, "facility", value.Facility);
        RequireName(value, "process", value.Process);
        RequireName(value, "pollutant", value.Pollutant);
        var process = ProcessOf(value, out var numbered);
        var conditions = ConditionsOf(value);
        var facility = value.Facility.Trim();
        var technology = StatedTechnology(value, process)
            ?? process.Technology
            ?? Route(technologyOfPlant(facility, value.Date.Year));
        if (errorCount > errorsBefore)
        {
            return null;
        }

        // "Anode furnace 2" names a stack as well as a process.
        var impliedStack = numbered ? value.Process.Trim() : "";
        var stack = string.IsNullOrWhiteSpace(value.Stack) ? impliedStack : value.Stack.Trim();
        var pollutant = BatNames.FindPollutant(value.Pollutant) ?? value.Pollutant.Trim();
        return new Entry(Find(facility, stack, process.Of(technology), pollutant), technology, conditions);
    }

    private void RequireName(Measurement value, string column, string name)
    {
        if (!name.Any(char.IsLetterOrDigit))
        {
            Refuse(value, column, $"The row names no {column}. Fill it in.");
        }
    }

    private BatProcess ProcessOf(Measurement value, out bool numbered)
    {
        var process = BatProcess.Named(value.Process, out numbered);
        if (!process.IsKnown && BatProcess.Misspelt(value.Process) is { } meant)
        {
            Refuse(
                value,
                "process",
                $"{Prose.Quote(value.Process)} is not a process that the levels know. Did you mean '{meant}'?"
            );
        }

        return process;
    }

    private int ConditionsOf(Measurement value)
    {
        var (conditions, unknown) = BatNames.FindConditions(value.Condition ?? "");
        if (unknown is not null)
        {
            Refuse(
                value,
                "condition",
                $"{Prose.Quote(unknown)} is not a condition that a footnote "
                    + $"names.{Names.Suggestion(unknown, BatNames.Conditions)} Use "
                    + $"{Prose.List(BatNames.Conditions, "or")}, or leave it empty."
            );
        }

        return conditions;
    }

    /// <summary>Primary or secondary, if the row says which.</summary>
    private string? StatedTechnology(Measurement value, BatProcess process)
    {
        if (Technologies.Id(value.Technology) is not { } named)
        {
            return null;
        }

        var stated = Route(named);
        if (stated is null && MisspeltTechnology(named) is { } nearest)
        {
            Refuse(
                value,
                "technology",
                $"{Prose.Quote(named)} is not a technology that the levels know. Did you mean '{nearest}'?"
            );
        }

        if (stated is not null && Route(process.Id) is { } own && stated != own)
        {
            diagnostics.Add(
                new Finding(
                    FindingKind.BatTechnology,
                    Severity.Warning,
                    $"Rows of {process.Id} have the technology {stated}, "
                        + "and take its levels where the two differ. Correct the process or the technology."
                )
                {
                    Topic = "process and technology disagree",
                }
            );
        }

        return stated;
    }

    private static string? MisspeltTechnology(string name) =>
        Names
            .Near(name, [Technologies.Primary, Technologies.Secondary], most: 1)
            .Find(nearest => Names.Distance(name, nearest) <= MostSlips);

    private Series Find(string facility, string stack, BatProcess process, string pollutant)
    {
        // Cobalt is not carbon monoxide, so a pollutant's case counts.
        var key = (facility.ToUpperInvariant(), stack.ToUpperInvariant(), process.Id, pollutant);
        if (!series.TryGetValue(key, out var found))
        {
            found = new Series(facility, stack, process, pollutant);
            series[key] = found;
        }

        found.AlsoWritten(facility, stack);
        return found;
    }

    // A technology of the user's own counts if its name says which it is: "primary-flash".
    private static string? Route(string? technology)
    {
        var routes = technology?.Split('-').Where(word => word is Technologies.Primary or Technologies.Secondary);
        return routes?.ToList() is [var only] ? only : null;
    }

    private void Refuse(Measurement value, string column, string message)
    {
        errorCount++;
        if (errorCount <= MostErrors)
        {
            diagnostics.Error(
                value.Source,
                column,
                errorCount < MostErrors ? message : $"{message} Later faults of this kind are not listed."
            );
        }
    }

    private readonly record struct Label(
        string Facility,
        string? Stack,
        string Process,
        string Pollutant,
        string? Technology,
        string? Condition,
        int Year
    );

    private sealed record Entry(Series Series, string? Technology, int Conditions);
}
