using Inventory.Text;

namespace Inventory.LifeCycle;

/// <summary>
/// What a row of a remanufacturing data file gives. The first five are the <see cref="EnergyKind"/>s.
/// </summary>
internal enum SheetKind
{
    MaterialResource,
    Process,
    PreCombustionProcess,
    Transportation,
    PreCombustionTransportation,
    ProcessRelease,
    FuelRelease,
    DefaultGeneration,
    ActualGeneration,
    GridRelease,
    EnergyContent,
    ScrapInput,
}

internal enum SheetRoute
{
    Virgin,
    Recycled,
}

/// <summary>One value of a remanufacturing data file.</summary>
internal sealed record SheetRow(
    SheetKind Kind,
    string Item,
    SheetRoute? Route,
    double Value,
    RatioUnit Unit,
    Source Source
)
{
    public const string Electricity = "electricity";

    private static readonly string[] Media = ["air-", "solid-", "water-"];

    public (SheetKind, string, SheetRoute?) Key => (Kind, Item, Route);

    public bool IsFuel => Kind <= SheetKind.PreCombustionTransportation;

    public bool IsRelease => Kind is >= SheetKind.ProcessRelease and <= SheetKind.GridRelease;

    /// <summary>Whether the row is from a user's file. The published rows have no row number.</summary>
    public bool IsFromUser => Source.Row is not null;

    /// <summary>The value in tonnes, gigajoules and cubic metres.</summary>
    public double Base => Value * Unit.Scale;

    /// <summary>Whether this row is a use of that fuel. A vehicle's fuel has a prefix: rail-diesel is diesel.</summary>
    public bool Burns(string fuel) =>
        Item == fuel || (Kind == SheetKind.Transportation && Item.EndsWith($"-{fuel}", StringComparison.Ordinal));

    /// <summary>What is wrong with the row by itself.</summary>
    public IEnumerable<InputError> Faults() =>
        new[] { FaultOfItem(), FaultOfRoute(), FaultOfUnit() ?? FaultOfValue() }.OfType<InputError>();

    public InputError Fault(string column, string message) => new(Source, column, message);

    private InputError? FaultOfItem()
    {
        if (Kind == SheetKind.ScrapInput)
        {
            return Item.Length == 0 ? null : Fault("item", "scrap-input has no item. Leave it blank.");
        }

        if (Item.Length == 0)
        {
            return Fault("item", "Name the fuel or the release.");
        }

        var namesMedium = Array.Exists(Media, medium => Item.StartsWith(medium, StringComparison.Ordinal));
        return IsRelease && !namesMedium
            ? Fault("item", $"A release's name starts with {Prose.List(Media, "or")}, as in air-sulfur-oxides.")
            : null;
    }

    private InputError? FaultOfRoute()
    {
        // The grid's release may be given for one route or for both.
        if (Kind == SheetKind.GridRelease)
        {
            return null;
        }

        if (IsFuel || IsRelease)
        {
            return Route is null ? Fault("route", "Say which route this is for: virgin or recycled.") : null;
        }

        return Route is null ? null : Fault("route", $"{Kind.Id()} holds for both routes. Leave the route blank.");
    }

    private InputError? FaultOfUnit()
    {
        InputError? Require(bool fits, string examples) =>
            fits ? null : Fault("unit", $"{Unit.Symbol} does not fit this row. Use a unit such as {examples}.");

        return Kind switch
        {
            SheetKind.EnergyContent when Item == Electricity => Require(
                Unit is { Of: Measure.Heat, Per: Measure.Power },
                "Btu/kWh"
            ),
            SheetKind.EnergyContent => Require(
                Unit is { Of: Measure.Heat or Measure.Power, Per: Measure.Mass or Measure.Volume },
                "Btu/lb, Btu/gal or MJ/kg"
            ),
            SheetKind.GridRelease => Require(Unit is { Of: Measure.Mass, Per: Measure.Power }, "lb/kWh or g/kWh"),
            _ when IsFuel && Item == Electricity => Require(
                Unit is { Of: Measure.Power, Per: Measure.Mass },
                "kWh/short ton or kWh/t"
            ),
            _ when IsFuel => Require(Unit.Per == Measure.Mass, "gal/short ton, kg/t or GJ/t"),
            _ => Require(Unit is { Of: Measure.Mass, Per: Measure.Mass }, "lb/short ton or kg/t"),
        };
    }

    private InputError? FaultOfValue()
    {
        if (Kind != SheetKind.ScrapInput || Base is >= 0.1 and <= 1000)
        {
            return null;
        }

        return Fault(
            "value",
            $"That is {Numbers.Readable(Base)} t of scrap for a tonne of product. "
                + "It must be between 0.1 and 1,000: check the unit."
        );
    }
}
