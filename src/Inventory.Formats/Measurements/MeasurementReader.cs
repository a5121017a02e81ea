using Inventory.Bat;
using Inventory.Compilation;
using Inventory.Tables;
using Inventory.Tables.Accounts;
using Inventory.Tables.Files;
using Inventory.Tables.Parsing;
using Inventory.Text;
using Columns = Inventory.Formats.Measurements.MeasurementColumns;

namespace Inventory.Formats.Measurements;

/// <summary>Streams the rows of a <c>measurements</c> table into the series of a BAT assessment.</summary>
/// <remarks>
/// Release 1.0.0 passed over flows, uncertainties, rows without a value and gases in ppm that have no level. A file that
/// it read must still be read, so a fault in any of those is a warning, and no error.
/// </remarks>
internal sealed class MeasurementReader
{
    private const int MostRemembered = 1000;

    private readonly Table table;
    private readonly LabelCells labels;
    private readonly StatusCells statuses;
    private readonly TwinRows twinRows;
    private readonly Dictionary<string, Parameter> parameters = [];
    private bool hasNormalised;

    private MeasurementReader(Table table, TimeCells times)
    {
        this.table = table;
        labels = new LabelCells(table, times);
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

        var times = new TimeCells(table);
        var reader = new MeasurementReader(table, times);
        var shortcut = MeasurementShortcut.On(table, times);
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
        var otherwise = BatNames.IsFlow(pollutant) ? Parameter.Flow : Parameter.Other;
        parameter = isAssessed ? Parameter.Assessed : otherwise;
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
            return table.Quietly(() => labels.Read(pollutant, marks));
        }

        // After a fault in the figure the other cells are still read, so that their faults are found too.
        var row = labels.Read(pollutant, marks);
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
        var isNegativeReading = figure.Value < 0 && labels.IsPartOfDay();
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
        var row = labels.Read(BatNames.Flow, marks);
        return row is null ? null : row with { Measurement = row.Measurement with { Flow = flow?.Flow } };
    }
}
