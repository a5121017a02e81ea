using Inventory.LifeCycle;
using Inventory.Reports.Documents;
using Inventory.Reports.Facts;
using Inventory.Reports.Language;
using Inventory.Tracing;

namespace Inventory.Reports.Workings;

/// <summary>The derivations of what changes when copper is made from scrap instead of ore.</summary>
internal static class ShiftWorkings
{
    private const string Formula = "[1] × ([3] − [2])";

    public static Working Of(RouteShift shift, RouteChange change) =>
        Begin(shift.Pollutant.Id, Printed.Exact(change.Amount, shift.Unit.Symbol))
            .Input(change.Before.Label!, Printed.Exact(change.Before), DerivationText.Origin(change.Before))
            .Input(change.After.Label!, Printed.Exact(change.After), DerivationText.Origin(change.After))
            .ResultOf("change", Formula);

    public static Working OfCarbon(CopperFootprint footprint)
    {
        var change = footprint.ShiftToSecondary(RouteShift.Moved);
        return Begin("life-cycle greenhouse gases", Printed.Exact(change.Tonnes, "t CO2e"))
            .Note(LifeCycleWorkings.Notice)
            .Input("primary copper", LifeCycleWorkings.Exact(footprint.Primary), footprint.Source.Title)
            .Input("secondary copper", LifeCycleWorkings.Exact(footprint.Secondary), footprint.Source.Title)
            .ResultOf("change", Formula);
    }

    private static Working Begin(string what, string result)
    {
        var working = new Working($"Moving 1,000 t from primary to secondary copper: {what}", result);
        return working.Input("copper moved", Printed.Exact(RouteShift.Moved, Unit.Tonne));
    }
}
