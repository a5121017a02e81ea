using Inventory.Bat;
using Inventory.Tables;
using Inventory.Tables.Layouts;

namespace Inventory.Formats.Measurements;

/// <summary>The columns of the <c>measurements</c> table.</summary>
internal static class MeasurementColumns
{
    public static readonly (string, Bat.Averaging)[] Averagings =
    [
        ("daily|day|daily average|daily mean|DA|24 h|24 hours|24-hour", Bat.Averaging.Daily),
        ("period|periodic|sampling period|sampling-period average|period average|SP", Bat.Averaging.Period),
        ("sample|samples|single sample|spot sample|run", Bat.Averaging.Sample),
        ("hourly|hour|hourly average|hourly mean|1 h|1 hour|60 min", Bat.Averaging.Hourly),
        (
            "half-hourly|half-hour|half-hourly average|half-hourly mean|half-hour average|30 min|30 minutes|0.5 h",
            Bat.Averaging.HalfHourly
        ),
    ];

    public static Column Facility { get; } =
        new("facility", Holds.Text, "facility_id", "plant", "site", "installation") { IsId = true };

    public static Column Process { get; } = new("process", Holds.Text, "process_id");

    public static Column Pollutant { get; } = new("pollutant", Holds.Text, "parameter", "substance", "component");

    public static Column Date { get; } =
        new("date", Holds.Date, "datetime", "date and time", "timestamp", "day", "sampling date");

    /// <summary>The time of day, where it has a column of its own.</summary>
    public static Column Time { get; } = new("time", Holds.Text, "time of day", "start time");

    /// <summary>"Time" with no date beside it holds both.</summary>
    public static Column Timestamp { get; } = new("time", Holds.Date, "start time", "start");

    public static Column Concentration { get; } =
        new("concentration", Holds.Amount, "conc", "value", "result") { Of = Pollutant, IsRate = true };

    public static Column Unit { get; } = new("unit", Holds.Text, "units", "concentration_unit");

    public static Column Technology { get; } = new("technology", Holds.Text) { Resembles = Technologies.IsBuiltIn };

    public static Column Stack { get; } =
        new("stack", Holds.Text, "stack_id", "stack_name", "emission point", "chimney") { IsId = true };

    public static Column Averaging { get; } =
        new("averaging", Holds.Text, "averaging period", "averaging time")
        {
            Resembles = text => TableValues.Choose(text, Averagings) is not null,
        };

    public static Column Temperature { get; } = new("temperature", Holds.SmallNumber, "temp", "gas temperature");

    public static Column Pressure { get; } = new("pressure", Holds.SmallNumber, "gas pressure", "absolute pressure");

    public static Column Moisture { get; } =
        new("moisture", Holds.SmallNumber, "moisture content", "water vapour", "H2O");

    public static Column Condition { get; } = new("condition", Holds.Text, "conditions");

    public static Layout[] Layouts { get; } = [With(Date, Time), With(Timestamp)];

    private static Layout With(Column date, params Column[] more) =>
        new(
            "measurements",
            [Facility, Process, Pollutant, date, Concentration],
            [Unit, Technology, Stack, Averaging, Temperature, Pressure, Moisture, Condition, .. more]
        )
        {
            Spreads = [new Spread(Pollutant, Concentration, name => BatNames.FindPollutant(name) is not null)],
        };
}
