using Inventory.Estimation;
using Inventory.Tiers.Factors;
using Inventory.Tracing;

namespace Inventory.Tiers.Plants;

/// <summary>
/// Adds up a plant's process steps. They describe its copper line alone, so the site's share does not scale them.
/// </summary>
internal sealed class ProcessModel(FactorBook factors, Rates rates)
{
    private static readonly Unit MilligramPerNm3 = Unit.Milligram.Per(Unit.NormalCubicMetre);
    private static readonly Unit Nm3PerHour = Unit.NormalCubicMetre.Per(Unit.Hour);

    /// <summary>The plant's modelled emission, or null if it models none of the pollutant.</summary>
    public Term? Of(Plant plant, Pollutant pollutant)
    {
        List<Term> steps =
        [
            .. plant
                .ProcessSteps.Where(row => row.Pollutant == pollutant)
                .Select(row =>
                    (
                        row.Step,
                        Emission: row.Model.Match(
                            model => Throughput(plant, row, model),
                            model => Stack(plant, row, model)
                        )
                    )
                )
                .OrderBy(step => step.Step)
                .ThenBy(step => step.Emission.ToMass().Grams)
                .Select(step => step.Emission.Named($"{pollutant} of {plant.Id}, {Name(step.Step)}", pollutant.Unit)),
        ];
        return steps.Count == 0
            ? null
            : Term.Sum(steps).Named($"{pollutant} of {plant.Id}", pollutant.Unit, "process model");
    }

    /// <summary>
    /// Says which steps stand in for a report, since a model of one step can pass for the whole plant.
    /// </summary>
    public static Finding Describe(Plant plant, Pollutant pollutant)
    {
        List<ProcessStepRecord> rows = [.. plant.ProcessSteps.Where(row => row.Pollutant == pollutant)];
        List<string> absent =
        [
            .. Enum.GetValues<ProcessStep>().Where(step => !rows.Exists(row => row.Step == step)).Select(Name),
        ];
        var start = $"The process model of {plant.Id} stands in for its {pollutant} report";
        if (
            rows.DistinctBy(row => (row.Step, Figures: row.Model.Match<object>(m => (m.Throughput, m.Factor), m => m)))
                .Count() < rows.Count
        )
        {
            return new Finding(
                "repeated-row",
                Severity.Warning,
                $"{start}, and has two equal rows for one step, which are added up. Remove one if it is a copy."
            )
            {
                Topic = "equal rows are added up",
            };
        }

        return new Finding(
            "process-model",
            Severity.Note,
            absent.Count == 0
                ? $"{start}. Describe the model in the inventory report."
                : $"{start}, and has nothing for {string.Join(", ", absent)}. Add any step that emits it."
        )
        {
            Topic = "a model stands in for a report",
        };
    }

    private Term Throughput(Plant plant, ProcessStepRecord row, ThroughputModel model)
    {
        var throughput = new Input(
            InputKind.Production,
            $"throughput of {plant.Id}, {Name(row.Step)}",
            model.Throughput.Tonnes,
            Unit.Tonne
        )
        {
            Identity = Identity(InputRole.Throughput, plant, row),
            Source = row.Source,
            Year = row.Year,
            DrawGroup = $"throughput of {plant.Id}, {Name(row.Step)}",
            Confidential = plant.Rows.Any(its => its.Confidential),
        };

        // The step's own factor for a finer fraction of dust is that of the row with the same throughput and devices.
        Term? Finer(Pollutant fraction) =>
            plant
                .ProcessSteps.Where(other =>
                    other.Step == row.Step
                    && other.Pollutant == fraction
                    && other.Model.Value is ThroughputModel its
                    && its.Throughput == model.Throughput
                    && its.Abatement.SequenceEqual(model.Abatement)
                )
                .ToList()
                is [var twin]
                ? Factor(plant, twin, twin.Model.AsT0)
                : null;

        var technology = plant.Strata.MaxBy(line => line.Production.Value)?.Technology ?? plant.Rows[0].Technology;
        return throughput
            * new Abatement(factors, model.Abatement).Apply(row.Pollutant, Factor(plant, row, model), Finer, fraction =>
                rates.DefaultDust(technology, fraction)
            );
    }

    private static Input Factor(Plant plant, ProcessStepRecord row, ThroughputModel model) =>
        new(
            InputKind.Factor,
            $"{row.Pollutant} factor of {plant.Id}, {Name(row.Step)}",
            model.Factor.Value,
            model.Factor.Unit
        )
        {
            Identity = Identity(InputRole.StepFactor, plant, row) with { Pollutant = row.Pollutant },
            Source = row.Source,
            Interval = model.Interval,
            DrawGroup =
                $"{(Abatement.Dust.Contains(row.Pollutant) ? "dust" : row.Pollutant.Id)} factor of {plant.Id}, "
                + $"{Name(row.Step)}",
        };

    private static Term Stack(Plant plant, ProcessStepRecord row, StackModel model)
    {
        // The rows of one step err together, so that splitting a row does not narrow an interval.
        Input Measured(InputIdentity identity, string what, double value, Unit unit, Fraction? uncertainty)
        {
            var label = $"{what} at {plant.Id}, {Name(row.Step)}";
            return new(InputKind.Report, label, value, unit)
            {
                Identity = identity,
                Source = row.Source,
                Year = row.Year,
                Uncertainty = uncertainty,
                DrawGroup = label,
            };
        }

        // The default uncertainty of a report stands for the whole product, so flow and time count as exact.
        Fraction exact = default;
        var concentration = Measured(
            Identity(InputRole.Concentration, plant, row) with
            {
                Pollutant = row.Pollutant,
            },
            $"{row.Pollutant} concentration",
            model.Concentration.MilligramsPerNm3,
            MilligramPerNm3,
            uncertainty: null
        );
        var flow = Measured(Identity(InputRole.Flow, plant, row), "flow", model.Flow.Nm3PerHour, Nm3PerHour, exact);
        var time = Measured(
            Identity(InputRole.OperatingTime, plant, row),
            "operating time",
            model.Operation.TotalHours,
            Unit.Hour,
            exact
        );
        return concentration * flow * time;
    }

    private static InputIdentity Identity(InputRole role, Plant plant, ProcessStepRecord row) =>
        new(role) { Facility = plant.Id, Step = row.Step };

    private static string Name(ProcessStep step) =>
        step switch
        {
            ProcessStep.RoastingOrDrying => "roasting or drying",
            ProcessStep.Smelting => "smelting",
            ProcessStep.Converting => "converting",
            _ => "fire refining",
        };
}
