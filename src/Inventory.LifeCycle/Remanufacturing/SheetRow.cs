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

    /// <summary>The value in tonnes, gigajoules and cubic metres.</summary>
    public double Base => Value * Unit.Scale;

    /// <summary>What is wrong with the row by itself.</summary>
    public IEnumerable<InputError> Faults()
    {
        if (Kind == SheetKind.ScrapInput ? Item.Length > 0 : Item.Length == 0)
        {
            yield return Fault(
                "item",
                Kind == SheetKind.ScrapInput
                    ? "scrap-input has no item. Leave it blank."
                    : "Name the fuel or the release."
            );
        }
        else if (IsRelease && !Array.Exists(Media, medium => Item.StartsWith(medium, StringComparison.Ordinal)))
        {
            yield return Fault(
                "item",
                $"A release's name starts with {Prose.List(Media, "or")}, as in air-sulfur-oxides."
            );
        }

        if (Kind != SheetKind.GridRelease && (IsFuel || IsRelease) == Route is null)
        {
            yield return Fault(
                "route",
                Route is null
                    ? "Say which route this is for: virgin or recycled."
                    : $"{Kind.Id()} holds for both routes. Leave the route blank."
            );
        }

        var (fits, example) = Kind switch
        {
            SheetKind.EnergyContent when Item == Electricity => (
                Unit is { Of: Measure.Heat, Per: Measure.Power },
                "Btu/kWh"
            ),
            SheetKind.EnergyContent => (
                Unit is { Of: Measure.Heat or Measure.Power, Per: Measure.Mass or Measure.Volume },
                "Btu/lb, Btu/gal or MJ/kg"
            ),
            SheetKind.GridRelease => (Unit is { Of: Measure.Mass, Per: Measure.Power }, "lb/kWh or g/kWh"),
            _ when IsFuel && Item == Electricity => (
                Unit is { Of: Measure.Power, Per: Measure.Mass },
                "kWh/short ton or kWh/t"
            ),
            _ when IsFuel => (Unit.Per == Measure.Mass, "gal/short ton, kg/t or GJ/t"),
            _ => (Unit is { Of: Measure.Mass, Per: Measure.Mass }, "lb/short ton or kg/t"),
        };
        if (!fits)
        {
            yield return Fault("unit", $"{Unit.Symbol} does not fit this row. Use a unit such as {example}.");
        }

        if (Kind == SheetKind.ScrapInput && fits && Base is < 0.1 or > 1000)
        {
            yield return Fault(
                "value",
                $"That is {Numbers.Readable(Base)} t of scrap for a tonne of product. "
                    + "It must be between 0.1 and 1,000: check the unit."
            );
        }
    }

    public InputError Fault(string column, string message) => new(Source, column, message);
}
