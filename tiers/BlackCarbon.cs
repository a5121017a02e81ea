using Inventory.Estimation;
using Inventory.Tiers.Factors;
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
        && context.Activity.Plants.All(plant => !HasOwnFigure(context, plant) && HasOneShare(context, plant));

    /// <summary>Whether this is BC, and its factor for all technologies is a share of PM2.5.</summary>
    public static bool IsShare(EstimationContext context) =>
        context.Pollutant == Pollutant.BC && ShareOf(context, technology: null) is not null;

    /// <summary>The estimate of a cell that <see cref="FollowsPM25"/>.</summary>
    /// <param name="context">The cell.</param>
    /// <param name="asking">The tier of the estimator that asks.</param>
    /// <returns>Null if the estimate is of another tier, so that the trace names the right estimator.</returns>
    public static Estimate? FromPM25(EstimationContext context, Tier asking)
    {
        var fine = context.EarlierCells.First(cell => cell.Pollutant == Pollutant.PM25);
        if (fine.Key is { } key)
        {
            return asking == Tier.One ? Estimate.Of(key, "BC is a share of PM2.5, which has this key.") : null;
        }

        var sources = SourcesIn(fine, context);
        if (TierOf(fine, sources) != asking)
        {
            return null;
        }

        var parts = sources.ConvertAll(source => source.ToPart(isOnly: sources.Count == 1));
        var emission = Term.Sum(parts.Select(part => part.Emission));
        var reason = $"BC is a share of PM2.5, after abatement. {fine.Reason}";
        return Estimate.Of(emission, asking, reason, parts).WithRemainder(fine.Remainder);
    }

    /// <summary>The parts of a PM2.5 cell that holds a number, each with the share of its technology.</summary>
    private static List<FinePart> SourcesIn(Cell fine, EstimationContext context)
    {
        var parts = fine.Parts;
        if (parts.Count == 0)
        {
            parts = [new Contribution(fine.Trace!, Basis.Factor, context.Activity.Production, null, null)];
        }

        // All technologies of a plant have the same share, so its first one serves.
        var ofPlants = context.Activity.Plants.ToDictionary(plant => plant.Id, plant => plant.Rows[0].Technology);
        FinePart WithShare(Contribution part)
        {
            var technology = part.Technology ?? ofPlants.GetValueOrDefault(part.Facility ?? "");
            return new FinePart(part, ShareOf(context, technology) ?? ShareOf(context, technology: null)!);
        }

        return [.. parts.Select(WithShare)];
    }

    /// <summary>BC has the tier of PM2.5, but a share of the country's own makes it Tier 2 at least.</summary>
    private static Tier? TierOf(Cell fine, List<FinePart> sources)
    {
        var hasOwnShare = sources.Exists(source => source.Share.Origin == FactorOrigin.Own);
        return fine.Tier == Tier.One && hasOwnShare ? Tier.Two : fine.Tier;
    }

    /// <summary>Whether the plant states its BC in this year, or in any year that a gap may be filled from.</summary>
    private static bool HasOwnFigure(EstimationContext context, Plant plant) =>
        StatesBC(plant) || (context.Settings.TimeSeries.PlantGaps && plant.History.Any(StatesBC));

    private static bool StatesBC(Plant plant) =>
        plant.Reports.ContainsKey(Pollutant.BC) || plant.ProcessSteps.Any(step => step.Pollutant == Pollutant.BC);

    private static bool HasOneShare(EstimationContext context, Plant plant)
    {
        var shares = plant.Rows.Select(row => ShareOf(context, row.Technology)?.Input?.Value);
        return shares.Distinct().ToList() is [not null];
    }

    private static FactorMatch? ShareOf(EstimationContext context, string? technology) =>
        context.Factors.Find(technology, Pollutant.BC, context.Year) is { IsShare: true } match ? match : null;

    /// <summary>A part of the PM2.5 cell, with the share of it that is BC.</summary>
    private sealed record FinePart(Contribution Fine, FactorMatch Share)
    {
        public Contribution ToPart(bool isOnly)
        {
            var whose = Fine.IsPlantSpecific ? Fine.Facility : Fine.Emission.Label;
            var label = isOnly ? "BC" : $"BC of {whose}";
            var isStated = Fine.Basis is Basis.Report or Basis.ProcessModel;
            return Fine with
            {
                Emission = (Fine.Emission * Share.Input!).Named(label, Pollutant.BC.Unit, Equations.ShareOfPM25),
                Basis = isStated ? Basis.OtherFraction : Fine.Basis,
            };
        }
    }
}
