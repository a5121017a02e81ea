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
    private readonly Dictionary<string, bool> isAssessed = [];
    private readonly TwinRows twinRows = new(table, "are taken for one stack", heading =>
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
        var own = log.ForPart();
        var result = BatAssessment.Of(files.SelectMany(file => Read(file, own)), levels, plants, own);
        own.Errors.ForEach(log.Add);
        if (result.TryPickT0(out var assessment, out _))
        {
            return assessment;
        }

        // An assessment carries its findings. Without one they go to the log, where they may explain the errors.
        log.AddRange(own.Findings);
        return null;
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
        table.Ending += reader.CheckRemarksOnNormalising;
        while (table.Read())
        {
            if (reader.ReadRow() is { } measurement)
            {
                yield return measurement;
            }
        }
    }

    private void CheckRemarksOnNormalising()
    {
        if (!hasNormalised)
        {
            table.Account.Words.BearOut(ProseAccount.AsMeasured);
        }
    }

    private Measurement? ReadRow()
    {
        var pollutant = table.Required(Columns.Pollutant);
        if (pollutant is not null && !IsAssessed(pollutant) && !IsConvertible())
        {
            table.Skip($"of {Prose.Quote(pollutant)}, which has no BAT level and is not given per Nm3");
            return null;
        }

        if (ReadFigure() is not { } figure)
        {
            return null;
        }

        var facility = table.Required(Columns.Facility);
        var process = table.Required(Columns.Process);
        var moment = table.Date(date);
        twinRows.Take((facility, process, pollutant));
        var concentration = ReadConcentration(figure);
        if (facility is null || process is null || pollutant is null || moment is null || concentration is null)
        {
            return null;
        }

        var measurement = new Measurement(facility, process, pollutant, moment.Value.Day, concentration.Value)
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

    // A monitor's export also holds oxygen, flow and the like, whose units must not make the file an error. Such rows
    // are
    // skipped with a note, so a mistyped name is still seen.
    private bool IsAssessed(string pollutant)
    {
        if (isAssessed.TryGetValue(pollutant, out var answer))
        {
            return answer;
        }

        var name = BatNames.FindPollutant(pollutant);
        answer = name is not null && (BatNames.Pollutants.Contains(name) || StackMetals.IsNamedByNote(name));
        if (isAssessed.Count < MostRemembered)
        {
            isAssessed[pollutant] = answer;
        }

        return answer;
    }

    private bool IsConvertible()
    {
        var cell = table.Text(Columns.Unit);
        var unit = cell.Length > 0 ? cell : table.Units.Over(Columns.Concentration);
        if (unit is null)
        {
            return true;
        }

        return UnitText
            .Measured(unit)
            .Match(known => known.IsNormal || table.Text(Columns.Temperature).Length > 0, _ => false);
    }

    private static bool SaysNotDetected(string text)
    {
        var isNumber = text is [>= '0' and <= '9', ..];
        return !isNumber
            && Names.Key(text) is "nd" or "nn" or "lod" or "loq" or "dl" or "mdl" or "bdl" or "notdetected";
    }

    /// <summary>
    /// Null for a row that is skipped. After an error there is a figure, so that the row's other faults are found.
    /// </summary>
    private Figure? ReadFigure()
    {
        var text = table.Text(Columns.Concentration);
        if (SaysNotDetected(text))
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
            return figure;
        }

        if (figure.Value is null && table.RowIsSound)
        {
            table.Skip("without a concentration");
            return null;
        }

        // A monitor's negative value is drift, or its code for a fault, such as -999. It must not lower the day's
        // average.
        var isNegativeReading = figure.Value < 0 && ReadAveraging() is Averaging.Hourly or Averaging.HalfHourly;
        if (isNegativeReading && table.RowIsSound)
        {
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
        if (averagings.TryGetValue(text, out var averaging))
        {
            return averaging;
        }

        averaging = table.Choice(Columns.Averaging, Columns.Averagings, required: false) ?? Averaging.Daily;
        if (table.RowIsSound && averagings.Count < MostRemembered)
        {
            averagings[text] = averaging;
        }

        return averaging;
    }

    private TimeSpan? ReadTime()
    {
        if (table.Optional(Columns.Time) is not { } text)
        {
            return null;
        }

        var time = TimeAsShareOfDay(text) ?? DateText.Parse($"2000-01-01 {ClockIn(text)}")?.DayFirst?.Time;
        if (time is null)
        {
            table.Error(Columns.Time, $"{Prose.Quote(text)} is not a time of day. Write it as 14:30.");
        }

        return time;
    }

    /// <summary>A sheet's cell without a time format holds noon as 0.5.</summary>
    private TimeSpan? TimeAsShareOfDay(string text)
    {
        var share = table.IsNumber(Columns.Time) ? NumberText.Parse(text)?.WithPoint : null;
        return share is >= 0 and <= 1 ? TimeSpan.FromSeconds(Math.Round(share.Value * TimeSpan.SecondsPerDay)) : null;
    }

    private static string ClockIn(string text)
    {
        // A sheet's cell with a time format holds a moment on one of the last two days of 1899.
        if (text.StartsWith("1899-12-3", StringComparison.Ordinal))
        {
            var dateLength = "1899-12-31".Length;
            return text.Length > dateLength ? text[(dateLength + 1)..] : "00:00";
        }

        // A sample's time may be a span, such as 09:00-09:30. Its start is used.
        return text.Split('-', '–')[0].TrimEnd();
    }
}
