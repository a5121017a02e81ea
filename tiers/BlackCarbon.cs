using Inventory.Estimation;
using Inventory.Tracing;

namespace Inventory.Tiers;

/// <summary>BC as a share of the year's PM2.5 cell, whichever estimator gave that.</summary>
internal static class BlackCarbon
{
    /// <summary>
    /// Whether this is BC and only shares are needed. A plant's own BC figure, a factor that is a mass, or two shares
    /// within one plant make it a pollutant like any other.
    /// </summary>
    public static bool FollowsPM25(EstimationContext context) =>
        IsShare(context)
        && context.Activity.Strata.All(stratum => ShareOf(context, stratum.Technology) is not null)
        && context.Activity.Plants.All(plant =>
            !HasOwnFigure(plant)
            && !(context.Settings.TimeSeries.PlantGaps && plant.History.Any(HasOwnFigure))
            && plant.Rows.Select(row => ShareOf(context, row.Technology)?.Value.AsT0.Value).Distinct().ToList()
                is [not null]
        );

    /// <summary>Whether this is BC, and its factor for all technologies is a share of PM2.5.</summary>
    public static bool IsShare(EstimationContext context) =>
        context.Pollutant == Pollutant.BC && ShareOf(context, null) is not null;

    /// <summary>The estimate if it is of the tier that asks, so that the trace names the right estimator.</summary>
    public static Estimate? Estimate(EstimationContext context, Tier asking)
    {
        var fine = context.EarlierCells.First(cell => cell.Pollutant == Pollutant.PM25);
        if (fine is not { Trace: { } whole, Tier: { } tier })
        {
            return asking == Tier.One
                ? Estimation.Estimate.Of(fine.Value.AsT1, "BC is a share of PM2.5, which has this key.")
                : null;
        }

        var plants = context.Activity.Plants.ToDictionary(plant => plant.Id, plant => plant.Rows[0].Technology);
        var sources =
            fine.Parts.Count > 0
                ? fine.Parts
                : [new Contribution(whole, Basis.Factor, context.Activity.Production, null, null)];
        List<FactorMatch> shares =
        [
            .. sources
                .Select(part =>
                    ShareOf(context, part.Technology ?? plants.GetValueOrDefault(part.Facility ?? ""))
                    ?? ShareOf(context, null)
                )
                .OfType<FactorMatch>(),
        ];
        tier = tier == Tier.One && shares.Exists(share => share.Origin == FactorOrigin.Own) ? Tier.Two : tier;
        if (tier != asking)
        {
            return null;
        }

        List<Contribution> parts =
        [
            .. sources.Select(
                (part, i) =>
                    part with
                    {
                        Emission = (part.Emission * shares[i].Value.AsT0).Named(
                            sources.Count == 1 ? "BC" : $"BC of {Whose(part)}",
                            Pollutant.BC.Unit,
                            "share of PM2.5"
                        ),
                        Basis = part.Basis is Basis.Report or Basis.ProcessModel ? Basis.OtherFraction : part.Basis,
                    }
            ),
        ];
        return Estimation
            .Estimate.Of(
                Term.Sum(parts.Select(part => part.Emission)),
                tier,
                $"BC is a share of PM2.5, after abatement. {fine.Reason}",
                parts
            )
            .WithRemainder(fine.Remainder);
    }

    private static string? Whose(Contribution part) => part.IsPlantSpecific ? part.Facility : part.Emission.Label;

    private static bool HasOwnFigure(Plant plant) =>
        plant.Reports.ContainsKey(Pollutant.BC) || plant.ProcessSteps.Any(step => step.Pollutant == Pollutant.BC);

    private static FactorMatch? ShareOf(EstimationContext context, string? technology) =>
        context.Factors.Find(technology, Pollutant.BC, context.Year)
            is { Factor.Value.Value: FactorValue { IsShareOfPM25: true } } match
            ? match
            : null;
}
