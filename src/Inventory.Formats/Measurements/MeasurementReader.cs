using Inventory.Bat;
using Inventory.Compilation;
using Inventory.Tables;
using Inventory.Tables.Accounts;
using Inventory.Tables.Files;
using Inventory.Tables.Parsing;
using Inventory.Text;
using Columns = Inventory.Formats.Measurements.MeasurementColumns;

namespace Inventory.Formats.Measurements;

/// <summary>A row as a measurement, with the steps by which its cells became that.</summary>
/// <param name="Measurement">The measurement.</param>
/// <param name="Written">Its date and time as they were written.</param>
/// <param name="Averaging">Its averaging.</param>
internal sealed record MeasuredRow(Measurement Measurement, Moment Written, AveragingText Averaging)
{
    /// <summary>The conversion of its concentration, or null where it has none.</summary>
    public Conversion? Conversion { get; init; }

    public TypedFlow? Flow { get; init; }
}

/// <summary>Streams the rows of a <c>measurements</c> table into the series of a BAT assessment.</summary>
/// <remarks>
/// Release 1.0.0 passed over flows, uncertainties, rows without a value and gases in ppm that have no level. A file that
/// it read must still be read, so a fault in any of those is a warning, and no error.
/// </remarks>
internal sealed class MeasurementReader
{
    private const int MostRemembered = 1000;

    private readonly Table table;
    private readonly TimeCells times;
    private readonly StatusCells statuses;
    private readonly TwinRows twinRows;
    private readonly Dictionary<string, AveragingText> averagings = [];
    private readonly Dictionary<string, Parameter> parameters = [];
    private bool hasNormalised;

    private MeasurementReader(Table table)
    {
        this.table = table;
        times = new TimeCells(table);
        statuses = new StatusCells(table);
        twinRows = new TwinRows(table, "are taken for one stack", heading =>
            Names.Key(heading) == "source" && !table.Has(Columns.Stack)
        );

        SampleMeans.Accept(table);
        table.Ending += statuses.Close;
        table.Ending += CheckRemarksOnNormalising;
    }

    /// <summary>What the name in the column of pollutants is.</summary>
    private enum Parameter
    {
        /// <summary>A pollutant that has a level, or that a footnote names.</summary>
        Assessed,
        Flow,
        Other,
    }

    /// <summary>Reads a file into an index. Its faults and findings go to the log.</summary>
    public static void Read(InputFile file, SeriesIndex index, Diagnostics log)
    {
        using var table = Table.Open(file, log, Columns.Layouts);
        if (table is null)
        {
            return;
        }

        var reader = new MeasurementReader(table);
        var shortcut = MeasurementShortcut.On(table, reader.times);
        while (table.Read())
        {
            if (reader.ReadRow() is { } row && index.Add(row.Measurement) is { } channel)
            {
                shortcut?.Learn(row, channel);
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

    /// <summary>The current row, or null for one that is skipped and after an error.</summary>
    private MeasuredRow? ReadRow()
    {
        var pollutant = table.Required(Columns.Pollutant) ?? "";
        var parameter = ParameterOf(pollutant);
        if (parameter == Parameter.Flow)
        {
            return table.Leniently(ReadFlowRow);
        }

        if (parameter == Parameter.Assessed || IsMassPerNormalVolume())
        {
            return ReadValue(pollutant);
        }

        if (MolarMasses.MilligramsPerPpm(pollutant) is not null && StatedUnit() is { PartsPerMillion: not null })
        {
            return table.Leniently(() => ReadValue(pollutant));
        }

        // A monitor's export also holds oxygen and the like, whose units must not make the file an error.
        table.Skip($"of {Prose.Quote(pollutant)}, which has no BAT level and is not given per Nm3");
        return null;
    }

    private Parameter ParameterOf(string pollutant)
    {
        if (parameters.TryGetValue(pollutant, out var parameter))
        {
            return parameter;
        }

        var name = BatNames.PollutantOrOwn(pollutant);
        var isAssessed = name.Length == 0 || BatNames.Pollutants.Contains(name) || StackMetals.IsNamedByNote(name);
        parameter = BatNames.IsFlow(pollutant) ? Parameter.Flow : Parameter.Other;
        parameter = isAssessed ? Parameter.Assessed : parameter;
        if (parameters.Count < MostRemembered)
        {
            parameters[pollutant] = parameter;
        }

        return parameter;
    }

    private string? UnitAsWritten() =>
        table.Text(Columns.Unit) is { Length: > 0 } cell ? cell : table.Units.Over(Columns.Concentration);

    private ConcentrationUnit? StatedUnit() => UnitText.Measured(UnitAsWritten() ?? "").Value as ConcentrationUnit;

    private bool IsMassPerNormalVolume() =>
        StatedUnit() switch
        {
            { PartsPerMillion: null } unit => unit.IsNormal || table.Text(Columns.Temperature).Length > 0,
            _ => UnitAsWritten() is null,
        };

    private MeasuredRow? ReadValue(string pollutant)
    {
        var marks = statuses.Read();
        var figure = marks.HasValue ? ConcentrationCells.ReadFigure(table, marks.Bound) : default;
        if (table.RowIsSound && IsLeftOut(figure, marks))
        {
            return table.Quietly(() => ReadLabels(pollutant, marks));
        }

        // After a fault in the figure the other cells are still read, so that their faults are found too.
        var row = ReadLabels(pollutant, marks);
        twinRows.Take((row?.Measurement.Facility, row?.Measurement.Process, pollutant));
        var conversion = ConcentrationCells.ConversionOf(table, figure, Columns.Concentration, pollutant);
        if (row is null || conversion is not { } known || !table.RowIsSound)
        {
            return null;
        }

        hasNormalised |= known.RestsOnGas;
        var milligrams = figure.Value.GetValueOrDefault() * known.Factor;
        var flow = table.Has(Columns.Flow) && statuses.IsFlowMeasured() ? ReadFlow() : null;
        return row with
        {
            Conversion = known,
            Flow = flow,
            Measurement = row.Measurement with
            {
                Concentration = Concentration.FromMilligramsPerNm3(milligrams),
                IsMissing = false,
                IsUnderDetectionLimit = figure.IsUpperBound,
                Flow = flow?.Flow,
                Uncertainty = table.Has(Columns.Uncertainty) ? ReadUncertainty(milligrams, known) : null,
            },
        };
    }

    private TypedFlow? ReadFlow() =>
        BatNames.FindStatus(table.Text(Columns.Flow)) is null
            ? table.Leniently(() => FlowCells.Read(table, Columns.Flow))
            : null;

    private Concentration? ReadUncertainty(double milligrams, Conversion conversion) =>
        table.Leniently(() => ConcentrationCells.ReadUncertainty(table, milligrams, conversion));

    /// <summary>Whether the row has no figure that can be used. If its status does not say why, it is counted.</summary>
    private bool IsLeftOut(Figure figure, RowMarks marks)
    {
        // A monitor's negative value is drift, or its code for a fault, such as -999. It must not lower an average.
        var isNegativeReading = figure.Value < 0 && ReadAveraging(sample: null).PartOfDay is not null;
        if (marks.Status == MeasurementStatus.Valid && isNegativeReading)
        {
            table.Skip("with a negative concentration", Severity.Warning);
        }
        else if (marks.Status == MeasurementStatus.Valid && figure.Value is null)
        {
            table.Skip("without a concentration");
        }

        return figure.Value is null || isNegativeReading;
    }

    private MeasuredRow? ReadFlowRow()
    {
        var marks = statuses.Read();
        var flow = marks.HasValue ? FlowCells.Read(table, Columns.Concentration) : null;
        var row = ReadLabels(BatNames.Flow, marks);
        return row is null ? null : row with { Measurement = row.Measurement with { Flow = flow?.Flow } };
    }

    /// <summary>The row without its figures, or null after an error.</summary>
    private MeasuredRow? ReadLabels(string pollutant, RowMarks marks)
    {
        var facility = table.Required(Columns.Facility);
        var process = table.Required(Columns.Process);
        var written = times.Read();
        var sample = ReadSample();
        var averaging = ReadAveraging(sample);
        if (facility is null || process is null || written is null)
        {
            return null;
        }

        var start = times.StartOf(written.Value, averaging);
        var measurement = new Measurement(facility, process, pollutant, start.Day, Concentration: default)
        {
            Stack = table.Optional(Columns.Stack),
            Technology = table.Optional(Columns.Technology),
            Condition = table.Optional(Columns.Condition),
            Averaging = averaging.Averaging,
            Length = averaging.Length,
            Time = start.Time,
            Sample = sample,
            Status = marks.Status,
            HasUnknownStatus = marks.IsUnknown,
            IsMissing = true,
            Source = table.Source,
        };

        return new MeasuredRow(measurement, written.Value, averaging);
    }

    private int? ReadSample()
    {
        var text = table.Text(Columns.Sample);
        var number = text.Length > 0 ? Columns.SampleNumber(text) : null;
        if (number is null && !CellText.IsBlank(text) && table.Text(Columns.Averaging).Length == 0)
        {
            table.Leftovers.AddDoubt(
                "samples",
                "the samples have names and no numbers, so each is read as a daily average (give their averaging)"
            );
        }

        return number;
    }

    private AveragingText ReadAveraging(int? sample)
    {
        var text = table.Text(Columns.Averaging);
        if (averagings.TryGetValue(text, out var averaging))
        {
            return averaging;
        }

        if (table.Optional(Columns.Averaging) is null)
        {
            return Unstated(sample);
        }

        if (AveragingText.Parse(text) is not { } parsed)
        {
            var words = AveragingText.Words.Select(choice => choice.Words.Split('|')[0]).ToList();
            table.Error(
                Columns.Averaging,
                $"{Prose.Quote(text)} is not a known averaging.{Names.Suggestion(text, words)} "
                    + $"Use {string.Join(", ", words)}, or a length such as 10 min."
            );
            return default;
        }

        if (averagings.Count < MostRemembered)
        {
            averagings[text] = parsed;
        }

        return parsed;
    }

    private AveragingText Unstated(int? sample)
    {
        if (sample is not null)
        {
            return new AveragingText(Averaging.Sample);
        }

        return new AveragingText(times.AreHours ? Averaging.Hourly : Averaging.Daily);
    }
}
