using Inventory.Bat;
using Inventory.Compilation;
using Inventory.Tables;
using Inventory.Tables.Accounts;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;
using Columns = Inventory.Formats.Measurements.MeasurementColumns;

namespace Inventory.Formats.Measurements;

/// <summary>Streams the rows of a <c>measurements</c> table into a BAT assessment.</summary>
internal sealed class MeasurementReader(Table table)
{
    private const int MostRemembered = 1000;

    private readonly Column date = table.Has(Columns.Date) ? Columns.Date : Columns.Timestamp;
    private readonly Dictionary<string, Averaging> averagings = [];
    private readonly Dictionary<string, bool> matters = [];
    private readonly TwinRows sources = new(table, "are taken for one stack", heading =>
        Names.Key(heading) == "source" && !table.Has(Columns.Stack)
    );
    private bool hasNormalised;

    /// <summary>
    /// The assessment of some files together, or null after errors in the log. The <paramref name="plants"/> of a
    /// project give missing technologies.
    /// </summary>
    public static BatAssessment? Assess(
        IReadOnlyList<InputFile> files,
        BatLevels levels,
        IReadOnlyList<FacilityRecord> plants,
        Diagnostics log
    )
    {
        var own = new Diagnostics();
        var result = BatAssessment.Of(files.SelectMany(file => Read(file, own)), levels, plants, own);
        own.Errors.ForEach(log.Add);

        // An assessment carries the findings. Without one, they may still explain the errors.
        log.AddRange(result.Value is BatAssessment ? [] : own.Findings);
        return result.Value as BatAssessment;
    }

    /// <summary>Reads a file for its faults and findings alone.</summary>
    public static void Check(InputFile file, Diagnostics log) => _ = Read(file, log).Count();

    private static IEnumerable<Measurement> Read(InputFile file, Diagnostics log)
    {
        using var table = Table.Open(file, log, Columns.Layouts);
        if (table is null)
        {
            yield break;
        }

        var reader = new MeasurementReader(table);
        table.Ending += reader.Review;
        while (table.Read())
        {
            if (reader.Current() is { } measurement)
            {
                yield return measurement;
            }
        }
    }

    private void Review()
    {
        if (!hasNormalised)
        {
            table.Account.Words.BearOut(ProseAccount.AsMeasured);
        }
    }

    private Measurement? Current()
    {
        var pollutant = table.Required(Columns.Pollutant);
        if (pollutant is not null && !Matters(pollutant) && !IsConvertible())
        {
            table.Skip($"of {Prose.Quote(pollutant)}, which has no BAT level and is not given per Nm3");
            return null;
        }

        if (ReadFigure() is not { } figure)
        {
            return null;
        }

        var (facility, process, moment) = (
            table.Required(Columns.Facility),
            table.Required(Columns.Process),
            table.Date(date)
        );
        sources.Take((facility, process, pollutant));
        var concentration = ReadConcentration(figure);
        var measurement =
            facility is null || process is null || pollutant is null || moment is null || concentration is null
                ? null
                : new Measurement(facility, process, pollutant, moment.Value.Day, concentration.Value)
                {
                    Stack = table.Optional(Columns.Stack),
                    Technology = table.Optional(Columns.Technology),
                    Averaging = ReadAveraging(),
                    Time = ReadTime() ?? moment.Value.Time,
                    IsUnderDetectionLimit = figure.IsUpperBound,
                    Condition = table.Optional(Columns.Condition),
                    Source = table.Source,
                };
        return table.RowIsSound ? measurement : null;
    }

    // A monitor's export also holds oxygen, flow and the like, which must not bar the file. A slip in a name is still
    // shown.
    private bool Matters(string pollutant)
    {
        if (!matters.TryGetValue(pollutant, out var known))
        {
            known =
                BatNames.FindPollutant(pollutant) is { } name
                && (BatNames.Pollutants.Contains(name) || StackMetals.IsNamedByNote(name));
            _ = matters.Count < MostRemembered && matters.TryAdd(pollutant, known);
        }

        return known;
    }

    private bool IsConvertible()
    {
        var unit = table.Text(Columns.Unit) is { Length: > 0 } cell ? cell : table.Units.Over(Columns.Concentration);
        return unit is null
            || UnitText
                .Measured(unit)
                .Match(known => known.IsNormal || table.Text(Columns.Temperature).Length > 0, _ => false);
    }

    // Null for a row that has no value. After an error the row is read on, for its other faults.
    private Figure? ReadFigure()
    {
        var text = table.Text(Columns.Concentration);
        if (
            text is not [>= '0' and <= '9', ..]
            && Names.Key(text) is "nd" or "nn" or "lod" or "loq" or "dl" or "mdl" or "bdl" or "notdetected"
        )
        {
            table.Error(
                Columns.Concentration,
                $"{Prose.Quote(text)} does not say what the detection limit is. Write the limit, as in <0.5."
            );
            return default(Figure);
        }

        var figure = text is "NaN" or "nan" ? default : table.Figure(Columns.Concentration, mayBeNegative: true);
        if (figure.IsLowerBound)
        {
            table.Error(
                Columns.Concentration,
                $"{Prose.Quote(text)} has no upper end, so no average can be formed. "
                    + "Give the figure, or the top of the instrument's range."
            );
        }
        else if (figure.Value is null && table.RowIsSound)
        {
            table.Skip("without a concentration");
            return null;
        }
        else if (figure.Value < 0 && ReadAveraging() is Averaging.Hourly or Averaging.HalfHourly && table.RowIsSound)
        {
            // It may be a monitor's drift or its code for a fault, such as -999. Left out, neither lowers the day's
            // average.
            table.Skip("with a negative concentration", Severity.Warning);
            return null;
        }

        return figure;
    }

    private Concentration? ReadConcentration(Figure figure)
    {
        if (table.Units.Of(figure, Columns.Concentration, Columns.Unit, UnitText.Measured) is not var (value, unit, _))
        {
            return null;
        }

        var mass = Mass.From(value, unit.Mass);
        hasNormalised |= !unit.IsNormal;
        return unit.IsNormal ? Concentration.PerNm3(mass) : GasColumns.Read(table)?.Normalise(mass);
    }

    private Averaging ReadAveraging()
    {
        var text = table.Text(Columns.Averaging);
        if (!averagings.TryGetValue(text, out var averaging))
        {
            averaging = table.Choice(Columns.Averaging, Columns.Averagings, required: false) ?? Averaging.Daily;
            _ = table.RowIsSound && averagings.Count < MostRemembered && averagings.TryAdd(text, averaging);
        }

        return averaging;
    }

    private TimeSpan? ReadTime()
    {
        if (table.Optional(Columns.Time) is not { } text)
        {
            return null;
        }

        // A sheet holds a time of day on the last day of 1899 or as a share of a day, and a sample's time may be a
        // span: 09:00-09:30.
        var clock = text.StartsWith("1899-12-3", StringComparison.Ordinal)
            ? text.Length > 10
                ? text[11..]
                : "00:00"
            : text.Split('-', '–')[0].TrimEnd();
        var time =
            table.IsNumber(Columns.Time) && NumberText.Parse(text)?.WithPoint is >= 0 and <= 1 and var share
                ? TimeSpan.FromSeconds(Math.Round(share * TimeSpan.SecondsPerDay))
                : DateText.Parse($"2000-01-01 {clock}")?.DayFirst?.Time;
        if (time is null)
        {
            table.Error(Columns.Time, $"{Prose.Quote(text)} is not a time of day. Write it as 14:30.");
        }

        return time;
    }
}
