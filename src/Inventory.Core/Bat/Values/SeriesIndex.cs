using Inventory.Compilation;

namespace Inventory.Bat;

/// <summary>Checks measurements and sorts them into series as they pass. Each way of writing a series is looked up once.</summary>
/// <param name="plants">A project's plants, which give the technology where neither a row nor its process does.</param>
/// <param name="log">Takes the faults and findings.</param>
internal sealed class SeriesIndex(IReadOnlyList<FacilityRecord> plants, Diagnostics log)
{
    private const int MostErrors = 100;

    private readonly Dictionary<RowLabel, RowMeaning> meanings = [];
    private readonly Dictionary<(RowLabel Label, ValueKind Kind), Channel> channels = [];
    private readonly Dictionary<(string Facility, string Stack, string Process, string Pollutant), Series> series = [];
    private readonly HashSet<RowLabel> refused = [];
    private int errorCount;

    /// <summary>The series by plant, stack, process and pollutant.</summary>
    public IEnumerable<Series> All =>
        series
            .OrderBy(pair => pair.Key.Facility, StringComparer.Ordinal)
            .ThenBy(pair => pair.Key.Stack, StringComparer.Ordinal)
            .ThenBy(pair => pair.Key.Process, StringComparer.Ordinal)
            .ThenBy(pair => pair.Key.Pollutant, StringComparer.Ordinal)
            .Select(pair => pair.Value);

    /// <summary>Adds a measurement, or raises its faults.</summary>
    /// <returns>Where it went, which takes further values of the same names, kind and year. Null after a fault.</returns>
    public Channel? Add(Measurement value)
    {
        var label = RowLabel.Of(value);
        var meaning = MeaningOf(label);
        var fault = FaultOf(value);

        // A row without a concentration changes no average, so it need not stop the work.
        if (!value.IsMissing)
        {
            Refuse(value, meaning.Faults.Count > 0 && refused.Add(label) ? meaning.Faults : []);
            Refuse(value, fault is null ? [] : [fault]);
        }

        if (fault is not null || meaning.Faults.Count > 0)
        {
            return null;
        }

        var kind = ValueKind.Of(value);
        var channel = ChannelOf(label, kind, meaning);
        var flow = kind.HasImpossibleFlow ? null : value.Flow?.Nm3PerHour;
        channel.Add(value.Date, (int?)value.Time?.TotalSeconds, value.Concentration.MilligramsPerNm3, flow);
        return channel;
    }

    private static RowFault? FaultOf(Measurement value)
    {
        if (value.Concentration.MilligramsPerNm3 < 0)
        {
            return new RowFault(
                "concentration",
                "A concentration cannot be negative. "
                    + "Write 0 for an instrument's drift under zero, and leave an invalid value empty."
            );
        }

        if (value.Concentration.MilligramsPerNm3 > Value.MostMilligrams)
        {
            return new RowFault("concentration", $"{value.Concentration} is more than a gas can hold. Check the unit.");
        }

        if (value.Time < TimeSpan.Zero || value.Time > TimeSpan.FromDays(1))
        {
            return new RowFault("date", "The time of day must be from 00:00 to 24:00.");
        }

        if (value.Length < TimeSpan.FromMinutes(1) || value.Length > TimeSpan.FromDays(1))
        {
            return new RowFault("averaging", "The length of a value must be from 1 minute to 24 hours.");
        }

        return null;
    }

    private RowMeaning MeaningOf(RowLabel label)
    {
        if (!meanings.TryGetValue(label, out var meaning))
        {
            meaning = new RowMeaning(label, plants);
            meanings.Add(label, meaning);
        }

        return meaning;
    }

    private Channel ChannelOf(RowLabel label, ValueKind kind, RowMeaning meaning)
    {
        if (channels.TryGetValue((label, kind), out var channel))
        {
            return channel;
        }

        if (!kind.IsMissing && meaning.Contradiction is { } contradiction)
        {
            log.Add(contradiction);
        }

        var whole = kind with { Technology = meaning.Technology, Conditions = meaning.Conditions };
        channel = SeriesOf(meaning.Name).NewChannel(whole, label.Year);
        channels.Add((label, kind), channel);
        return channel;
    }

    private Series SeriesOf(SeriesName name)
    {
        // Cobalt is not carbon monoxide, so a pollutant's case counts.
        var key = (name.Facility.ToUpperInvariant(), name.Stack.ToUpperInvariant(), name.Process.Id, name.Pollutant);
        series.TryAdd(key, new Series(name));
        series[key].AlsoWritten(name);
        return series[key];
    }

    private void Refuse(Measurement value, IReadOnlyList<RowFault> faults)
    {
        foreach (var (column, message) in faults)
        {
            errorCount++;
            if (errorCount < MostErrors)
            {
                log.Error(value.Source, column, message);
            }
            else if (errorCount == MostErrors)
            {
                log.Error(value.Source, column, $"{message} Later faults of this kind are not listed.");
            }
        }
    }
}
