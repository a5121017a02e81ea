using Inventory.Reports.Documents;
using Inventory.Reports.Facts;
using Inventory.Reports.Language;
using Inventory.Text;
using Inventory.Tracing;
using Inventory.Uncertainty;

namespace Inventory.Reports.Workings;

/// <summary>
/// Writes the inventory's numbers so that they open to their derivations. Derivations are numbered as they are made, so
/// the order of the calls shows in the file.
/// </summary>
internal sealed class Figures
{
    public Figures(CompiledInventory inventory, UncertaintyAnalysis? uncertainty)
    {
        Traces = new TraceWorkings(inventory, uncertainty, Workings);
        Metal = inventory.Category.Metal;
    }

    public string Metal { get; }

    public WorkingList Workings { get; } = new();

    public TraceWorkings Traces { get; }

    /// <summary>A figure whose derivation no other figure shares.</summary>
    public Phrase WithWorking(string text, Working working) => Phrase.Figure(text, Workings.Add(working));

    /// <summary>Any text about a cell, which opens to the cell's derivation.</summary>
    public Phrase About(Cell cell, string text) => Phrase.Figure(text, Traces.Of(cell));

    /// <summary>A cell's number in the unit of Annex I, or its key, for a table.</summary>
    public Phrase Emission(Cell cell) =>
        About(cell, cell.Value.Match(mass => Printed.Rounded(mass.In(cell.Pollutant.Unit)), key => key.ToString()));

    /// <summary>A cell's number with a unit that suits it, or its key, for a sentence.</summary>
    public Phrase EmissionWithUnit(Cell cell)
    {
        if (cell.Emission is not { } mass)
        {
            return Emission(cell);
        }

        var unit = FittingUnit.For(cell.Pollutant, mass);
        return About(cell, Printed.WithUnit(Printed.Rounded(mass.In(unit)), unit));
    }

    /// <summary>The number of national production in kt, or its key, for a table.</summary>
    public Phrase Production(CompiledYear year) =>
        Phrase.Figure(year.Production.Match(Kilotonnes, key => key.ToString()), Traces.OfProduction(year));

    /// <summary>National production with its unit, for a sentence.</summary>
    public Phrase ProductionWithUnit(DatedMass production) =>
        Phrase.Figure(
            Printed.WithUnit(Kilotonnes(production.Mass), Unit.Kilotonne),
            Traces.OfProduction(production.Year)
        );

    /// <summary>A text about a factor or an efficiency, which opens to its source.</summary>
    public Phrase Factor(Input factor, string text)
    {
        var working = new Working(Prose.Capital(factor.Label ?? ""), Printed.Exact(factor));
        return WithWorking(text, working.Note(DerivationText.Origin(factor)));
    }

    /// <summary>"−12 %", or null where there is no change to give.</summary>
    public Phrase? Change(RelativeChange? change) =>
        change is null ? null : WithWorking(Printed.SignedPercent(change.Percent), Describe(change));

    /// <summary>", 12 % less than in 2005", to follow a figure. It is null where there is no change to give.</summary>
    public Phrase? ComparingClause(RelativeChange? change)
    {
        if (change is null)
        {
            return null;
        }

        var comparison = change.Percent switch
        {
            > 0 => $"{Printed.Percent(change.Percent)} more than",
            < 0 => $"{Printed.Percent(change.Percent)} less than",
            _ => "the same as",
        };
        return $", {WithWorking(comparison, Describe(change))} in {change.From.Year}";
    }

    private static string Kilotonnes(Mass mass) => Printed.Kilotonnes(mass.In(Unit.Kilotonne));

    private Working Describe(RelativeChange change)
    {
        var subject = change.Pollutant?.Id ?? $"{Metal} production";
        WorkingInput InputOf(CompiledYear year) =>
            change.Pollutant is { } pollutant
                ? Traces.EmissionInput(year[pollutant])
                : Traces.ProductionInput(year, Unit.Kilotonne, $"{subject}, {Wording.When(year)}");

        var title = $"Change in {subject} from {change.From.Year} to {Wording.When(change.To)}";
        return new Working(title, Printed.Exact(change.Percent, "%"))
            .Input(InputOf(change.From))
            .Input(InputOf(change.To))
            .ChangeOfInputs();
    }
}
