using Inventory.Bat;
using Inventory.Tables;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Columns = Inventory.Formats.Measurements.MeasurementColumns;

namespace Inventory.Formats.Measurements;

/// <summary>
/// Takes the rows of a long export that repeat an earlier one but for a plain time, concentration and flow. It knows
/// nothing by itself: it learns each kind of row and each day from a row that <see cref="MeasurementReader"/> has read
/// in full, and only if its own reading of that row is the same.
/// </summary>
internal sealed class MeasurementShortcut
{
    private const int Absent = -1;

    private readonly Table table;
    private readonly TimeCells times;
    private readonly KnownRows<KnownRow>? rows;
    private readonly Dictionary<byte[], DateOnly>.AlternateLookup<ReadOnlySpan<byte>> days;
    private readonly int dateAt;
    private readonly int clockAt;
    private readonly int concentrationAt;
    private readonly int flowAt;
    private DecimalMark? concentrationMark;
    private DecimalMark? flowMark;
    private byte[]? latestText;
    private DateOnly latestDay;

    private MeasurementShortcut(Table table, TimeCells times)
    {
        int PositionOf(Column? column) => column is null ? Absent : table.HeadingOf(column)?.Index ?? Absent;

        this.table = table;
        this.times = times;
        dateAt = PositionOf(times.DateColumn);
        clockAt = PositionOf(times.ClockColumn);
        concentrationAt = PositionOf(Columns.Concentration);
        flowAt = PositionOf(Columns.Flow);
        days = new Dictionary<byte[], DateOnly>(new BytesComparer()).GetAlternateLookup<ReadOnlySpan<byte>>();

        Column[] read = [times.DateColumn, times.ClockColumn ?? Columns.Time, Columns.Concentration, Columns.Flow];
        Column[] unread = [Columns.Temperature, Columns.Pressure, Columns.Moisture];
        var isInCells = !Array.Exists(read, table.Header.Constants.ContainsKey);
        rows = isInCells ? KnownRows<KnownRow>.On(table, read, unread, Take) : null;
    }

    /// <summary>The shortcut through a table, or null where it has none.</summary>
    public static MeasurementShortcut? On(Table table, TimeCells times) =>
        table.Header.Spread is null && new MeasurementShortcut(table, times) is { rows: not null } shortcut
            ? shortcut
            : null;

    /// <summary>Learns from the current row, which has been read in full.</summary>
    /// <param name="row">What it was read as.</param>
    /// <param name="channel">Where it went.</param>
    public void Learn(MeasuredRow row, Channel channel)
    {
        if (row.Conversion is not { RestsOnGas: false } conversion || row.Flow is { Conversion.RestsOnGas: true })
        {
            return;
        }

        concentrationMark = table.DecimalMarks.ProvenFor(Columns.Concentration);
        flowMark = table.DecimalMarks.ProvenFor(Columns.Flow);
        if (!TrySplitStamp(out var day, out var time) || time != row.Written.Time)
        {
            return;
        }

        days[day] = row.Written.Day;
        latestText = null;

        // An uncertainty in percent changes with each value.
        var known = new KnownRow(channel, row.Averaging, conversion.Factor, row.Flow?.Conversion.Factor);
        var expected = new Figures(row.Measurement.Concentration.MilligramsPerNm3, row.Flow?.Flow.Nm3PerHour);
        if (channel.Kind.Uncertainty is null && FiguresOf(known) == expected)
        {
            rows?.Remember(known);
        }
    }

    private ReadOnlySpan<byte> Cell(int index) => index == Absent || rows is null ? [] : rows.Cell(index);

    private bool Take(KnownRow known)
    {
        if (!TrySplitStamp(out var dayText, out var time) || DayOf(dayText) is not { } day)
        {
            return false;
        }

        // A plant's technology may change with the year, and a declaration may leave years out.
        var start = times.StartOf(new Moment(day, time), known.Averaging);
        if (start.Day.Year != known.Channel.Year || FiguresOf(known) is not { } figures)
        {
            return false;
        }

        known.Channel.Add(start.Day, (int?)start.Time?.TotalSeconds, figures.Milligrams, figures.Flow);
        return true;
    }

    // Most rows have the day of the row above.
    private DateOnly? DayOf(ReadOnlySpan<byte> text)
    {
        var isLatest = latestText is not null && text.SequenceEqual(latestText);
        return isLatest || days.TryGetValue(text, out latestText, out latestDay) ? latestDay : null;
    }

    /// <summary>Parts the row's date into the text of its day and its time. It is false where the time is not plain.</summary>
    private bool TrySplitStamp(out ReadOnlySpan<byte> day, out TimeSpan? time)
    {
        var date = Cell(dateAt);
        var parting = clockAt == Absent ? date.LastIndexOfAny((byte)' ', (byte)'T') : Absent;
        day = parting == Absent ? date : date[..parting];
        if (clockAt == Absent && parting == Absent)
        {
            time = null;
            return true;
        }

        var clock = parting == Absent ? Cell(clockAt) : PlainCells.WithoutZone(date[(parting + 1)..]);
        time = PlainCells.Time(clock) is { } second ? TimeSpan.FromSeconds(second) : null;
        return time is not null;
    }

    /// <summary>The row's figures, or null where one is not plain or would need a remark.</summary>
    private Figures? FiguresOf(KnownRow known)
    {
        var milligrams = PlainCells.Number(Cell(concentrationAt), concentrationMark) * known.Factor;
        if (milligrams is not <= Value.MostMilligrams)
        {
            return null;
        }

        if (Cell(flowAt).IsEmpty)
        {
            return new Figures(milligrams.Value, Flow: null);
        }

        var flow = PlainCells.Number(Cell(flowAt), flowMark) * known.FlowFactor;
        return flow is <= Value.MostFlow ? new Figures(milligrams.Value, flow) : null;
    }

    /// <summary>What rows of one kind mean. The factor of the flow is null where no such row has had one.</summary>
    private sealed record KnownRow(Channel Channel, AveragingText Averaging, double Factor, double? FlowFactor);

    private readonly record struct Figures(double Milligrams, double? Flow);
}
