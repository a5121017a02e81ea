using Inventory.Estimation;
using Inventory.Tiers.Factors;
using Inventory.Tracing;

namespace Inventory.Tiers.Plants;

/// <summary>
/// Adds up a plant's process steps. They describe its line for this metal alone, so the site's share does not scale them.
/// </summary>
internal sealed class ProcessModel(FactorBook factors, Rates rates)
{
    private static readonly Unit MilligramPerNm3 = Unit.Milligram.Per(Unit.NormalCubicMetre);
    private static readonly Unit Nm3PerHour = Unit.NormalCubicMetre.Per(Unit.Hour);

    /// <summary>The plant's modelled emission, or null if it models none of the pollutant.</summary>
    public Term? Of(Plant plant, Pollutant pollutant)
    {
        var byStep = plant.ProcessSteps.Where(row => row.Pollutant == pollutant).ToLookup(row => row.Step);
        if (byStep.Count == 0)
        {
            return null;
        }

        // The order of the rows in the table must change neither the trace nor the last bit of the sum.
        var emissions = byStep
            .OrderBy(rows => rows.Key)
            .SelectMany(rows => rows.Select(row => EmissionOf(plant, row)).OrderBy(term => term.ToMass().Grams));
        return Term.Sum(emissions).Named($"{pollutant} of {plant.Id}", pollutant.Unit, Equations.ProcessModel);
    }

    public static string NameOf(ProcessStep step) =>
        step switch
        {
            ProcessStep.RoastingOrDrying => "roasting or drying",
            ProcessStep.Smelting => "smelting",
            ProcessStep.Converting => "converting",
            _ => "fire refining",
        };

    private Term EmissionOf(Plant plant, ProcessStepRecord row)
    {
        var emission = row.Model.Match(model => ByThroughput(plant, row, model), stack => ByStack(plant, row, stack));
        return emission.Named($"{row.Pollutant} of {Place(plant, row)}", row.Pollutant.Unit);
    }

    private Term ByThroughput(Plant plant, ProcessStepRecord row, ThroughputModel model)
    {
        var label = $"throughput of {Place(plant, row)}";
        var throughput = new Input(InputKind.Production, label, model.Throughput.Tonnes, Unit.Tonne)
        {
            Identity = Identity(InputRole.Throughput, plant, row),
            Source = row.Source,
            Year = row.Year,
            DrawGroup = label,
            Confidential = plant.Rows.Any(line => line.Confidential),
        };

        var mainTechnology = plant.Strata.MaxBy(line => line.Production.Value)?.Technology ?? plant.Rows[0].Technology;
        var abated = new Abatement(factors, model.Abatement).Apply(
            row.Pollutant,
            FactorOf(plant, row, model),
            unabated: fraction => FinerFactor(plant, row.Step, model, fraction),
            profile: fraction => rates.DefaultDust(mainTechnology, fraction)
        );
        return throughput * abated;
    }

    /// <summary>
    /// A step's own factor for a finer fraction of dust: that of its one row with the same throughput and devices.
    /// </summary>
    private static Input? FinerFactor(Plant plant, ProcessStep step, ThroughputModel model, Pollutant fraction)
    {
        var candidates = new List<Input>();
        foreach (var row in plant.ProcessSteps.Where(row => row.Step == step && row.Pollutant == fraction))
        {
            if (row.Model.Value is ThroughputModel other && IsSameStream(model, other))
            {
                candidates.Add(FactorOf(plant, row, other));
            }
        }

        return candidates is [var only] ? only : null;
    }

    private static bool IsSameStream(ThroughputModel first, ThroughputModel second) =>
        first.Throughput == second.Throughput && first.Abatement.SequenceEqual(second.Abatement);

    private static Input FactorOf(Plant plant, ProcessStepRecord row, ThroughputModel model)
    {
        var place = Place(plant, row);
        var drawnAs = Abatement.IsDust(row.Pollutant) ? "dust" : row.Pollutant.Id;
        return new Input(InputKind.Factor, $"{row.Pollutant} factor of {place}", model.Factor.Value, model.Factor.Unit)
        {
            Identity = Identity(InputRole.StepFactor, plant, row, row.Pollutant),
            Source = row.Source,
            Interval = model.Interval,
            DrawGroup = $"{drawnAs} factor of {place}",
        };
    }

    private static Term ByStack(Plant plant, ProcessStepRecord row, StackModel model)
    {
        // The rows of one step err together, so that splitting a row does not narrow an interval.
        Input Measured(InputIdentity identity, string what, double value, Unit unit, Fraction? uncertainty)
        {
            var label = $"{what} at {Place(plant, row)}";
            return new Input(InputKind.Report, label, value, unit)
            {
                Identity = identity,
                Source = row.Source,
                Year = row.Year,
                Uncertainty = uncertainty,
                DrawGroup = label,
            };
        }

        // The default uncertainty of a report stands for the whole product, so flow and time count as exact.
        Input Exact(InputRole role, string what, double value, Unit unit) =>
            Measured(Identity(role, plant, row), what, value, unit, Fraction.FromRatio(0));

        var concentration = Measured(
            Identity(InputRole.Concentration, plant, row, row.Pollutant),
            $"{row.Pollutant} concentration",
            model.Concentration.MilligramsPerNm3,
            MilligramPerNm3,
            uncertainty: null
        );
        var flow = Exact(InputRole.Flow, "flow", model.Flow.Nm3PerHour, Nm3PerHour);
        var time = Exact(InputRole.OperatingTime, "operating time", model.Operation.TotalHours, Unit.Hour);
        return concentration * flow * time;
    }

    /// <summary>"north, smelting".</summary>
    private static string Place(Plant plant, ProcessStepRecord row) => $"{plant.Id}, {NameOf(row.Step)}";

    private static InputIdentity Identity(InputRole role, Plant plant, ProcessStepRecord row, Pollutant? of = null) =>
        new(role)
        {
            Facility = plant.Id,
            Step = row.Step,
            Pollutant = of,
        };
}
