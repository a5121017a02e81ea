using Inventory.Tables;
using Inventory.Tables.Accounts;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;
using OneOf;
using static Inventory.Formats.Projects.CommonColumns;

namespace Inventory.Formats.Projects;

/// <summary>Reads the plants' process models.</summary>
internal static class ProcessStepsTable
{
    private static readonly Column Step = new("step", Holds.Text, "process step", "process");
    private static readonly Column Throughput = new("throughput", Holds.Amount);
    private static readonly Column ThroughputUnit = new("throughput_unit", Holds.Text);
    private static readonly Column Factor = new("factor", Holds.Amount, "emission factor")
    {
        Of = CommonColumns.Pollutant,
    };
    private static readonly Column FactorUnit = new("factor_unit", Holds.Text);
    private static readonly Column Lower = new("lower", Holds.Amount) { Follows = Factor, Assumes = IsUsualInterval };
    private static readonly Column Upper = new("upper", Holds.Amount) { Follows = Factor, Assumes = IsUsualInterval };
    private static readonly Column Concentration = new("concentration", Holds.Amount)
    {
        Of = CommonColumns.Pollutant,
        IsRate = true,
    };
    private static readonly Column ConcentrationUnit = new("concentration_unit", Holds.Text);
    private static readonly Column Flow = new("flow", Holds.Amount, "gas flow", "flow rate");
    private static readonly Column Hours = new("hours", Holds.Amount, "operating hours");

    public static readonly Layout Layout = new(
        "process-steps",
        [Facility, Year, Step, CommonColumns.Pollutant],
        [
            Throughput,
            ThroughputUnit,
            Factor,
            FactorUnit,
            Abatement,
            Lower,
            Upper,
            Concentration,
            ConcentrationUnit,
            Flow,
            Hours,
            CountryScope.Country,
            MetalScope.Nfr,
            MetalScope.Metal,
        ]
    );

    private static readonly (string, ProcessStep)[] Steps =
    [
        ("roasting|roasting or drying|roasting/drying|roasting and drying|roaster", ProcessStep.RoastingOrDrying),
        ("drying|concentrate drying|dryer", ProcessStep.RoastingOrDrying),
        ("smelting|smelter", ProcessStep.Smelting),
        ("converting|converter|conversion", ProcessStep.Converting),
        ("fire-refining|refining|anode furnace", ProcessStep.FireRefining),
    ];

    public static void Read(InputFile file, ProjectRecords records)
    {
        using var table = Table.Open(file, records.Log, Layout);
        if (table is null)
        {
            return;
        }

        var countries = CountryScope.On(table, records.Country);
        MetalScope.On(table);
        var seen = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        var twins = new TwinRows(table, "are added up");
        var hours = new OperatingHours(table, Step);
        while (table.Read())
        {
            var (id, year, step, pollutant) = (
                table.Required(Facility),
                table.Year(Year),
                table.Choice(Step, Steps),
                table.Pollutant(CommonColumns.Pollutant)
            );
            var model = Model(table);
            twins.Take((id, year, step, pollutant));
            var whole = string.Join('\n', table.Header.Cells.Select((_, i) => table.TextAt(i)));
            if (!seen.TryAdd(whole, table.Row))
            {
                table.Error(
                    null,
                    $"This row repeats row {seen[whole]}. "
                        + "Remove the copy, or tell two equal stacks apart in a column of your own."
                );
            }

            if (
                table.RowIsSound
                && id is not null
                && year is not null
                && step is not null
                && pollutant is not null
                && model is not null
            )
            {
                var row = new ProcessStepRecord(id, year.Value, step.Value, pollutant, model.Value)
                {
                    Source = table.Source,
                };
                hours.Take(row);
                records.ProcessSteps.Add(row);
            }
        }

        countries.Close();
    }

    private static OneOf<ThroughputModel, StackModel>? Model(Table table)
    {
        var wasSound = table.RowIsSound;
        var (byFactor, byStack) = (table.Optional(Factor) is not null, table.Optional(Concentration) is not null);
        if (wasSound && !table.RowIsSound)
        {
            // One of the two cells is there but cannot be read, which has its own error.
            return null;
        }

        if (byFactor == byStack)
        {
            table.Error(
                Factor,
                $"The row has {(byFactor ? "both a factor and" : "neither a factor nor")} a concentration. "
                    + "Give either throughput and factor, or concentration, flow and hours."
            );
            return null;
        }

        return byFactor ? ByFactor(table) : ByStack(table);
    }

    private static OneOf<ThroughputModel, StackModel>? ByFactor(Table table)
    {
        var throughput = table.Units.Of(
            table.Amount(Throughput, required: true),
            Throughput,
            ThroughputUnit,
            UnitText.Material
        );
        var factor = table.Units.Of(table.Amount(Factor, required: true), Factor, FactorUnit, UnitText.StepFactor);
        var interval = CommonColumns.Interval(table, Lower, Upper, factor);
        var (made, per) = (MassText.MaterialOf(throughput?.Written ?? ""), MassText.MaterialOf(factor?.Written ?? ""));
        if (made is not null && per is not null && made != per)
        {
            table.Leftovers.AddDoubt(
                "materials",
                $"a throughput in {Prose.Quote(throughput?.Written ?? "")} is multiplied by a factor in "
                    + $"{Prose.Quote(factor?.Written ?? "")}, which is for another material"
            );
        }

        return throughput is { } mass && factor is { } known
            ? new ThroughputModel(Mass.From(mass.Value, mass.Unit), FactorValue.From(known.Value, known.Unit))
            {
                Abatement = Devices(table),
                Interval = interval,
            }
            : (OneOf<ThroughputModel, StackModel>?)null;
    }

    private static OneOf<ThroughputModel, StackModel>? ByStack(Table table)
    {
        var concentration = table.Units.Of(
            table.Amount(Concentration, required: true),
            Concentration,
            ConcentrationUnit,
            UnitText.Concentration
        );
        var flow = FlowUnit.Read(table, Flow);
        var hours = table.Number(Hours, ["h", "h/a", "h/yr", "h/year", "hours"], required: true);
        if (concentration is { Unit.IsNormal: false })
        {
            table.Error(
                ConcentrationUnit,
                "The flow is in Nm³/h, so the concentration must be for normal conditions too. Give it in mg/Nm3."
            );
        }

        if (Devices(table).Length > 0)
        {
            table.Error(
                Abatement,
                "A concentration is measured after abatement, so devices would count twice. Clear the cell."
            );
        }

        // The rules on records refuse more hours than a year has. The cap only keeps a TimeSpan from overflowing first.
        return concentration is var (value, unit, _) && flow is not null && hours is not null
            ? new StackModel(
                Inventory.Concentration.PerNm3(Mass.From(value, unit.Mass)),
                flow.Value,
                TimeSpan.FromHours(Math.Min(hours.Value, 1e6))
            )
            : (OneOf<ThroughputModel, StackModel>?)null;
    }
}
