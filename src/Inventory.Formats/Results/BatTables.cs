using Inventory.Bat;
using Inventory.Formats.Output;

namespace Inventory.Formats.Results;

/// <summary>The tables of the checks on stacks: BAT, permits, loads and yearly reports.</summary>
internal static class BatTables
{
    /// <summary>The CSV files for which there is data.</summary>
    public static IEnumerable<OutputFile> Files(StackChecks checks)
    {
        if (checks.Measured is { Periods.Count: > 0 } assessment)
        {
            yield return OutputFile.Csv(OutputNames.Bat, () => Periods(assessment.Periods));
        }

        if (checks.Measured?.Permits is [_, ..] permits)
        {
            yield return OutputFile.Csv(OutputNames.Permits, () => Permits(permits));
        }

        if (checks.Measured?.Loads is [_, ..] loads)
        {
            yield return OutputFile.Csv(OutputNames.Loads, () => Loads(loads));
        }

        if (checks.Reports.Count > 0)
        {
            yield return OutputFile.Csv(OutputNames.BatReports, () => Reports(checks.Reports));
        }
    }

    public static OutputTable Periods(IEnumerable<BatPeriod> periods) =>
        OutputTable.Of(
            periods,
            ("facility", period => period.Facility),
            ("stack", period => period.Stack),
            ("process", period => period.Process),
            ("pollutant", period => period.Pollutant),
            ("date", period => $"{period.Date:O}"),
            ("value", period => period.Value.In(period.Unit)),
            ("unit", period => period.Unit.Symbol),
            ("lower", period => period.Lower?.In(period.Unit)),
            ("upper", period => period.Upper?.In(period.Unit)),
            ("verdict", period => period.Verdict.Id()),
            ("basis", period => period.Basis)
        );

    /// <summary>One line for each pollutant at each stack of one plant.</summary>
    public static OutputTable Stacks(IEnumerable<StackSummary> stacks) =>
        OutputTable.Of(
            stacks,
            ("stack", stack => stack.Worst.Stack),
            ("process", stack => stack.Worst.Process),
            ("pollutant", stack => stack.Worst.Pollutant),
            ("level", stack => stack.Worst.Level),
            ("assessed", stack => stack.Assessed),
            ("above", stack => stack.Above),
            ("not assessed", stack => stack.NotAssessed),
            ("short days", stack => stack.DaysWithTooFewValues),
            ("worst", stack => stack.Worst.Value.In(stack.Worst.Unit)),
            ("upper", stack => stack.Worst.Upper?.In(stack.Worst.Unit)),
            ("unit", stack => stack.Worst.Unit.Symbol),
            ("on", stack => $"{stack.Worst.Date:O}"),
            ("verdict", stack => stack.Worst.Verdict.Id())
        );

    public static OutputTable Permits(IEnumerable<PermitResult> results) =>
        OutputTable.Of(
            results,
            ("facility", result => result.Facility),
            ("stack", result => result.Stack),
            ("pollutant", result => result.Pollutant),
            ("year", result => result.Year),
            ("averaging", result => result.Permit.Averaging.Id()),
            ("limit", result => result.Permit.Limit.In(result.Unit)),
            ("unit", result => result.Unit.Symbol),
            ("percent", result => result.Permit.Share.Percent),
            ("periods", result => result.Periods),
            ("above", result => result.Above),
            ("worst", result => result.Worst?.In(result.Unit)),
            ("verdict", result => result.Verdict.Id())
        );

    public static OutputTable Loads(IEnumerable<StackLoad> loads) =>
        OutputTable.Of(
            loads,
            ("facility", load => load.Facility),
            ("stack", load => load.Stack),
            ("year", load => load.Year),
            ("pollutant", load => load.Pollutant),
            ("amount", load => load.Amount.In(Unit.Kilogram)),
            ("unit", _ => Unit.Kilogram.Symbol),
            ("hours", load => load.Hours.TotalHours),
            ("filled_hours", load => load.FilledHours.TotalHours)
        );

    /// <summary>The concentrations are in mg/Nm³ for every pollutant, since the unit column is that of the amounts.</summary>
    public static OutputTable Reports(IEnumerable<BatReport> reports) =>
        OutputTable.Of(
            reports,
            ("facility", report => report.Facility),
            ("year", report => report.Year),
            ("pollutant", report => report.Pollutant),
            ("amount", report => report.Amount.In(Unit.Kilogram)),
            ("unit", _ => Unit.Kilogram.Symbol),
            ("gas_volume", report => report.GasVolume.Nm3),
            ("concentration", report => report.Concentration.MilligramsPerNm3),
            ("upper", report => report.Upper.MilligramsPerNm3),
            ("amount_at_upper", report => report.AmountAtUpper.In(Unit.Kilogram))
        );
}
