using Inventory.Bat;
using Inventory.Formats.Output;

namespace Inventory.Formats.Results;

/// <summary>A BAT assessment period by period, and summed up for each stack.</summary>
internal static class BatTables
{
    public static OutputTable Periods(BatAssessment assessment) =>
        new(
            [
                "facility",
                "stack",
                "process",
                "pollutant",
                "date",
                "value",
                "unit",
                "lower",
                "upper",
                "verdict",
                "basis",
            ],
            assessment.Periods.Select(p =>
                new Field[]
                {
                    p.Facility,
                    p.Stack,
                    p.Process,
                    p.Pollutant,
                    $"{p.Date:O}",
                    p.Value.In(p.Unit),
                    p.Unit.Symbol,
                    p.Lower?.In(p.Unit),
                    p.Upper?.In(p.Unit),
                    p.Verdict.Id(),
                    p.Basis,
                }
            )
        );

    /// <summary>One line for each pollutant at each stack of one plant.</summary>
    public static OutputTable Stacks(IEnumerable<StackSummary> stacks) =>
        new(
            [
                "stack",
                "process",
                "pollutant",
                "level",
                "assessed",
                "above",
                "not assessed",
                "short days",
                "worst",
                "upper",
                "unit",
                "on",
                "verdict",
            ],
            stacks
                .Select(stack => (stack, p: stack.Worst))
                .Select(its =>
                    new Field[]
                    {
                        its.p.Stack,
                        its.p.Process,
                        its.p.Pollutant,
                        its.p.Level,
                        its.stack.Assessed,
                        its.stack.Above,
                        its.stack.NotAssessed,
                        its.stack.DaysWithTooFewValues,
                        its.p.Value.In(its.p.Unit),
                        its.p.Upper?.In(its.p.Unit),
                        its.p.Unit.Symbol,
                        $"{its.p.Date:O}",
                        its.p.Verdict.Id(),
                    }
                )
        );
}
