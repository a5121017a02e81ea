using Inventory.Compilation;
using Inventory.Text;

namespace Inventory.Bat;

/// <summary>
/// Checks measurements and sorts them into series as they pass. Each way of writing a series is looked up once.
/// </summary>
internal sealed class SeriesIndex(Diagnostics diagnostics, Func<string, int, string?> technologyOfPlant)
{
    private const int MostErrors = 100;

    private readonly Dictionary<Label, Entry?> entries = [];
    private readonly Dictionary<(string Facility, string Stack, string Process, string Pollutant), Series> series = [];
    private int errorCount;

    /// <summary>The series by plant, stack, process and pollutant.</summary>
    public IEnumerable<Series> All =>
        series
            .OrderBy(its => its.Key.Facility, StringComparer.Ordinal)
            .ThenBy(its => its.Key.Stack, StringComparer.Ordinal)
            .ThenBy(its => its.Key.Process, StringComparer.Ordinal)
            .ThenBy(its => its.Key.Pollutant, StringComparer.Ordinal)
            .Select(its => its.Value);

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
            entries[label] = entry = Resolve(value);
        }

        if (value.Concentration.MilligramsPerNm3 is < 0 or > Tally.Most)
        {
            Refuse(
                value,
                "concentration",
                value.Concentration.MilligramsPerNm3 < 0
                    ? "A concentration cannot be negative. "
                        + "Write 0 for an instrument's drift under zero, and leave an invalid value empty."
                    : $"{value.Concentration} is more than a gas can hold. Check the unit."
            );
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

    private Entry? Resolve(Measurement value)
    {
        var errors = errorCount;
        foreach (
            var (column, text) in new[]
            {
                ("facility", value.Facility),
                ("process", value.Process),
                ("pollutant", value.Pollutant),
            }
        )
        {
            if (!text.Any(char.IsLetterOrDigit))
            {
                Refuse(value, column, $"The row names no {column}. Fill it in.");
            }
        }

        var process = BatProcess.Named(value.Process, out var numbered);
        if (!process.IsKnown && BatProcess.Misspelt(value.Process) is { } meant)
        {
            Refuse(
                value,
                "process",
                $"{Prose.Quote(value.Process)} is not a process that the levels know. Did you mean '{meant}'?"
            );
        }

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

        var named = Technologies.Id(value.Technology);
        if (
            named is not null
            && Route(named) is null
            && Names.Near(named, [Technologies.Primary, Technologies.Secondary], 1) is [var nearest]
            && Names.Distance(named, nearest) <= 2
        )
        {
            Refuse(
                value,
                "technology",
                $"{Prose.Quote(named)} is not a technology that the levels know. Did you mean '{nearest}'?"
            );
        }

        var facility = value.Facility.Trim();
        if (Route(named) is { } stated && Route(process.Id) is { } own && stated != own)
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

        var technology = Route(named) ?? process.Technology ?? Route(technologyOfPlant(facility, value.Date.Year));
        var stack = string.IsNullOrWhiteSpace(value.Stack)
            ? numbered
                ? value.Process.Trim()
                : ""
            : value.Stack.Trim();
        return errorCount > errors
            ? null
            : new Entry(
                Find(
                    facility,
                    stack,
                    process.Of(technology),
                    BatNames.FindPollutant(value.Pollutant) ?? value.Pollutant.Trim()
                ),
                technology,
                conditions
            );
    }

    private Series Find(string facility, string stack, BatProcess process, string pollutant)
    {
        // Cobalt is not carbon monoxide, so a pollutant's case counts.
        var key = (facility.ToUpperInvariant(), stack.ToUpperInvariant(), process.Id, pollutant);
        if (!series.TryGetValue(key, out var found))
        {
            series[key] = found = new Series(facility, stack, process, pollutant);
        }

        found.AlsoWritten(facility, stack);
        return found;
    }

    // A technology of the user's own counts if its name says which it is: "primary-flash".
    private static string? Route(string? technology) =>
        technology?.Split('-').Where(word => word is Technologies.Primary or Technologies.Secondary).ToList()
            is [var only]
            ? only
            : null;

    private void Refuse(Measurement value, string column, string message)
    {
        if (++errorCount <= MostErrors)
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
