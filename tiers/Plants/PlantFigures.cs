using Inventory.Estimation;
using Inventory.Tiers.Factors;
using Inventory.Tracing;

namespace Inventory.Tiers.Plants;

/// <summary>
/// Finds a plant's own figure for a cell: its report, else its process model, else its other fractions of dust,
/// else (if asked for) its implied factor in the years around.
/// </summary>
internal sealed class PlantFigures(EstimationContext context, Rates rates)
{
    private readonly ProcessModel model = new(context.Factors, rates);

    /// <summary>What there is to say about each plant's figure, should it be used.</summary>
    private readonly Dictionary<string, Finding> findings = [];

    /// <summary>The plant's part of the cell, or null where it has no figure of its own.</summary>
    public Contribution? Of(Plant plant)
    {
        if ((InItsYear(plant) ?? FromOtherYears(plant)) is not { } figure)
        {
            return null;
        }

        if (PlantFindings.About(plant, context.Pollutant, figure.Basis) is { } finding)
        {
            findings[plant.Id] = finding;
        }

        return new Contribution(figure.Emission, figure.Basis, plant.Production, plant.Id, OnlyTechnology(plant));
    }

    /// <summary>Marks a figure that is used and is not simply a report.</summary>
    public void RaiseFindings(Contribution part)
    {
        if (part.Facility is not null && findings.TryGetValue(part.Facility, out var finding))
        {
            context.Raise(finding);
        }
    }

    private static string? OnlyTechnology(Plant plant)
    {
        var first = plant.Rows[0].Technology;
        return plant.Rows.All(row => row.Technology == first) ? first : null;
    }

    private Figure? InItsYear(Plant plant)
    {
        if (plant.Reports.Count == 0 && plant.ProcessSteps.Count == 0)
        {
            return null;
        }

        return Stated(plant, context.Pollutant) ?? FromOtherFractions(plant);
    }

    private Figure? Stated(Plant plant, Pollutant pollutant) =>
        Figure.Of(plant.ReportOf(pollutant), Basis.Report) ?? Figure.Of(model.Of(plant, pollutant), Basis.ProcessModel);

    private Figure? FromOtherFractions(Plant plant)
    {
        if (!DustFractions.Covers(context.Pollutant))
        {
            return null;
        }

        var fractions = new DustFractions(plant, rates, fraction => Stated(plant, fraction)?.Emission);
        return Figure.Of(fractions.Derive(context.Pollutant), Basis.OtherFraction);
    }

    private Figure? FromOtherYears(Plant plant)
    {
        if (!context.Settings.TimeSeries.PlantGaps)
        {
            return null;
        }

        var gap = new PlantGap(plant, context.Pollutant, other =>
            other.IsCountedElsewhere(context.Pollutant) ? null : InItsYear(other)?.Emission
        );
        return Figure.Of(gap.Interpolate(), Basis.OtherYears);
    }

    /// <summary>A plant's emission of one pollutant, and what it rests on.</summary>
    private sealed record Figure(Term Emission, Basis Basis)
    {
        public static Figure? Of(Term? emission, Basis basis) => emission is null ? null : new Figure(emission, basis);
    }
}
