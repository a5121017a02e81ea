using Inventory.Bat;
using Inventory.Reports.Documents;
using Inventory.Reports.Language;

namespace Inventory.Reports.Workings;

/// <summary>Writes the figures of permits, loads and yearly reports so that they open to their derivations.</summary>
internal sealed class StackFigures(WorkingList workings)
{
    /// <summary>The unit in which a pollutant's masses are shown.</summary>
    public static Unit MassUnitOf(string pollutant) => pollutant == Pollutant.PCDDF.Id ? Unit.Milligram : Unit.Kilogram;

    public static string Amount(Mass mass, string pollutant) =>
        Printed.WithUnit(Printed.Rounded(mass.In(MassUnitOf(pollutant))), MassUnitOf(pollutant));

    /// <summary>A mass with all its digits, for a derivation.</summary>
    public static string Kilograms(Mass mass) => Printed.Exact(mass.In(Unit.Kilogram), Unit.Kilogram.Symbol);

    public static Phrase VerdictOf(PermitVerdict verdict)
    {
        Phrase words = $"{Wording.Spaced(verdict.Id())}";
        return verdict == PermitVerdict.Exceeded ? Phrase.Alarming(words) : words;
    }

    public WorkingId Of(PermitResult result)
    {
        var permit = result.Permit;
        var title = $"The {permit.Averaging.Id()} limit for {result.Pollutant} at {result.Facility}, {result.Stack}";
        var working = new Working(title, Wording.Spaced(result.Verdict.Id()))
            .Note(result.Obstacle is { } obstacle ? $"There is no verdict, because {obstacle}." : null)
            .Input("limit", PermitRules.LimitOf(permit), $"{permit.Source}")
            .Input("share of periods that must meet it", $"{permit.Share}")
            .Input("uncertainty, as a share of the limit", $"{permit.Uncertainty}")
            .Input("periods with a valid average", Printed.Count(result.Periods))
            .Input("periods above the limit", Printed.Count(result.Above));
        return workings.Add(working);
    }

    public WorkingId Of(SiteLoad site)
    {
        var working = new Working($"Load of {site.Pollutant} at {site.Facility}, {site.Year}", Kilograms(site.Amount));
        foreach (var load in site.Stacks)
        {
            var times =
                $"concentration × flow over {StackYears.Hours(load.Hours.TotalMinutes)}, "
                + $"of which {StackYears.Hours(load.FilledHours.TotalMinutes)} take the mean";
            working.Input(load.Stack, Kilograms(load.Amount), times);
        }

        var report = site.Reported is { } reported
            ? $"The plant reported {Kilograms(reported)} for its whole site."
            : null;
        return workings.Add(working.Note(report).SumOfInputs());
    }

    public WorkingId Of(BatReport report)
    {
        string Milligrams(Concentration value) => Printed.Exact(value.MilligramsPerNm3, "mg/Nm³");

        var title = $"{report.Reported.Id} of {report.Facility} at the upper end of BAT, {report.Year}";
        var working = new Working(title, Kilograms(report.AmountAtUpper))
            .Input("reported for the whole site", Kilograms(report.Amount))
            .Input("gas volume", Printed.Exact(report.GasVolume.Nm3, "Nm³"))
            .Input("highest upper end for the technology", Milligrams(report.Upper))
            .Step(new WorkingStep("mean concentration", Milligrams(report.Concentration), "[1] ÷ [2]"))
            .ResultOf("amount at the upper end", "[2] × [3]");
        return workings.Add(working);
    }

    /// <summary>The sum of the falls of some plants, which reported one pollutant in one year.</summary>
    public WorkingId OfFall(IReadOnlyList<BatReport> reports, Mass fall)
    {
        var working = new Working($"Fall of {reports[0].Reported.Id} at BAT, {reports[0].Year}", Kilograms(fall));
        foreach (var report in reports)
        {
            var origin = $"the report above the amount at the upper end × the category's share of {report.Share}";
            working.Input(report.Facility, Kilograms(report.Fall), origin, Of(report));
        }

        return workings.Add(working.SumOfInputs());
    }
}
