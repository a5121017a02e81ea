using Inventory.Estimation;
using Inventory.Text;

namespace Inventory.Review.Checks;

/// <summary>
/// Holds emission ÷ production against the defaults' 95 % intervals: the nation's, and each plant's report or process
/// model.
/// </summary>
internal sealed class ImpliedFactorCheck() : BuiltInCheck(FindingKind.ImpliedFactor)
{
    public override IEnumerable<Finding> Run(ReviewContext context) =>
        context
            .Years.SelectMany(year => ImpliedFactors.In(year, context.Factors))
            .Where(implied =>
                Tolerance.Above(implied.Value, implied.Expected.Upper)
                || Tolerance.Above(implied.Expected.Lower, implied.Value)
            )
            .Select(Describe);

    private Finding Describe(ImpliedFactor implied)
    {
        var (expected, unit, plant) = (implied.Expected, implied.Unit, implied.Plant);
        var isAbove = implied.Value > expected.Upper;
        var digits = DigitsApart(implied.Value, isAbove ? expected.Upper : expected.Lower);
        var side = isAbove ? "above" : "under";
        var (owner, subject) = plant switch
        {
            null => ("", ""),
            { Basis: Basis.ProcessModel } => ($" of {plant.Facility}'s process model", "a process model is "),
            _ => ($" of {plant.Facility}", "a plant is "),
        };
        var found =
            $"The implied {implied.Pollutant} factor{owner} in {implied.Year} is "
            + $"{InUnit(implied.Value, unit, digits)}, {side} {expected.Whose} 95 % interval of "
            + $"{Numbers.Readable(expected.Lower / unit.Scale, digits)} to {InUnit(expected.Upper, unit, digits)}.";
        var (topic, advice) = (implied.IsAbated && !isAbove, expected.Slip(implied.Value)) switch
        {
            (true, _) => ("under the interval after abatement", "Explain the abatement in the inventory report."),
            (_, { } times) => (
                $"{subject}far {side} the interval: a likely unit slip",
                $"That is about {Numbers.Readable(times)} times too {(isAbove ? "high" : "low")}, "
                    + "a likely unit slip: check the units of the emission and the production."
            ),
            _ => (
                $"{subject}{side} the interval",
                "Check the figures, or explain the difference in the inventory report."
            ),
        };
        return Warn(implied.Year, implied.Pollutant, topic, $"{found} {advice}") with { Facility = plant?.Facility };
    }
}
