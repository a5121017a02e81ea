using Inventory.Estimation;
using Inventory.Tiers.Factors;
using Inventory.Tracing;

namespace Inventory.Tiers.Plants;

/// <summary>A plant's emission of one pollutant, and what it rests on.</summary>
internal sealed record Figure(Term Emission, Basis Basis);

/// <summary>
/// Finds a plant's own figure for a cell: its report, else its process model, else its other fractions of dust,
/// else (if asked for) its implied factor in the years around.
/// </summary>
internal sealed class PlantFigures(EstimationContext context, Rates rates)
{
    private readonly ProcessModel model = new(context.Factors, rates);
    private readonly Dictionary<string, Finding> findings = [];

    public Contribution? Of(Plant plant)
    {
        if ((InItsYear(plant, context.Pollutant) ?? FromOtherYears(plant)) is not { } figure)
        {
            return null;
        }

        if (Note(plant, figure.Basis) is { } note)
        {
            findings[plant.Id] = note with { Facility = plant.Id };
        }

        var technology = plant.Rows.All(row => row.Technology == plant.Rows[0].Technology)
            ? plant.Rows[0].Technology
            : null;
        return new Contribution(figure.Emission, figure.Basis, plant.Production, plant.Id, technology);
    }

    /// <summary>Marks a figure that is used and is not simply a report.</summary>
    public void RaiseFindings(Contribution part)
    {
        if (part.Facility is not null && findings.TryGetValue(part.Facility, out var finding))
        {
            context.Raise(finding);
        }
    }

    private Figure? InItsYear(Plant plant, Pollutant pollutant)
    {
        var isSilent = plant.Reports.Count == 0 && plant.ProcessSteps.Count == 0;
        return isSilent
            ? null
            : Stated(plant, pollutant) ?? (DustFractions.Covers(pollutant) ? Derived(plant, pollutant) : null);
    }

    private Figure? Derived(Plant plant, Pollutant pollutant) =>
        new DustFractions(plant, rates, fraction => Stated(plant, fraction)?.Emission).Derive(pollutant) is { } derived
            ? new Figure(derived, Basis.OtherFraction)
            : null;

    private Figure? Stated(Plant plant, Pollutant pollutant)
    {
        if (plant.Reports.TryGetValue(pollutant, out var report))
        {
            return new Figure(
                plant.Share is { } share
                    ? (report * share).Named($"{pollutant} of {plant.Id}, copper's share")
                    : report,
                Basis.Report
            );
        }

        return plant.ProcessSteps.Count > 0 && model.Of(plant, pollutant) is { } modelled
            ? new Figure(modelled, Basis.ProcessModel)
            : null;
    }

    private Figure? FromOtherYears(Plant plant)
    {
        var pollutant = context.Pollutant;
        if (
            !context.Settings.TimeSeries.PlantGaps
            || plant.Production is not { Value: > 0 } production
            || Nearest(plant, -1) is not var (yearBefore, before)
            || Nearest(plant, 1) is not var (yearAfter, after)
        )
        {
            return null;
        }

        var late = (double)(plant.Year - yearBefore) / (yearAfter - yearBefore);
        Input Weight(int year, double weight) =>
            new(InputKind.Constant, $"weight of {year} in {plant.Year}", weight, Unit.One)
            {
                Identity = new InputIdentity(InputRole.Weight) { FromYear = year, ToYear = plant.Year },
            };
        var factor = ((before * Weight(yearBefore, 1 - late)) + (after * Weight(yearAfter, late))).Named(
            $"implied factor of {plant.Id} in {plant.Year}",
            pollutant.FactorUnit,
            "interpolation"
        );
        return new Figure((production * factor).Named($"{pollutant} of {plant.Id}", pollutant.Unit), Basis.OtherYears);
    }

    private (int Year, Term Factor)? Nearest(Plant silent, int direction)
    {
        var history = silent.History;
        for (
            var i = history.Count(other => other.Year < silent.Year) + direction;
            i >= 0 && i < history.Count;
            i += direction
        )
        {
            var plant = history[i];
            if (plant.Production is { Value: > 0 } production && InItsYear(plant, context.Pollutant) is { } figure)
            {
                return (
                    plant.Year,
                    (figure.Emission / production).Named(
                        $"implied factor of {plant.Id} in {plant.Year}",
                        context.Pollutant.FactorUnit,
                        "6"
                    )
                );
            }
        }

        return null;
    }

    private Finding? Note(Plant plant, Basis basis) =>
        basis switch
        {
            Basis.OtherYears => new Finding(
                "filled-report",
                Severity.Note,
                $"{plant.Id} is silent on {context.Pollutant}, so its own implied factor is interpolated from "
                    + "the years around. Ask the plant for the figure."
            )
            {
                Topic = "a plant's implied factor is interpolated",
            },
            Basis.ProcessModel => ProcessModel.Describe(plant, context.Pollutant),
            _ => null,
        };
}
