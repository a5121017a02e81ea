using Inventory.Text;

namespace Inventory.LifeCycle.Models;

/// <summary>EPA's 2005 factors for copper wire, from its 14 fuel tables.</summary>
internal sealed class Epa2005Model() : CopperLoopModel("epa-2005")
{
    public override IReadOnlyList<OverrideKind> Takes { get; } =
    [
        OverrideKind.Electricity,
        OverrideKind.HeatRate,
        OverrideKind.RecycledContent,
        OverrideKind.Retention,
        OverrideKind.ScrapMix,
    ];

    public override Breakdown Derive(string material, Pathway pathway, GhgOverrides overrides, FactorCase which) =>
        pathway switch
        {
            Pathway.SourceReduction => SourceReduction(material, overrides, which),
            Pathway.Recycling => Recycling(material, overrides),
            _ => Data.Stated(material, pathway.Id()),
        };

    public override Breakdown Route(string item, string route, GhgOverrides overrides)
    {
        if (overrides.Electricity is not { } delivered)
        {
            return Made(item, route);
        }

        // The tables count electricity as the fuel burnt for it, so a factor per kWh is spread over that fuel.
        var perFuel = delivered.KilogramsPerGigajoule / HeatRate(overrides).KilowattHours;
        return Made(item, route, Co2ePerEnergy.FromKilogramsPerGigajoule(perFuel));
    }

    public override IEnumerable<Finding> Caveats(GhgOverrides overrides)
    {
        if (overrides is { Electricity: not null, FuelPerKilowattHour: null })
        {
            yield return new Finding(
                FindingKind.GhgAssumption,
                Severity.Note,
                "EPA counts electricity as the fuel burnt to generate it, and prints no heat rate. "
                    + $"A kWh is taken as {Numbers.Readable(HeatRate(overrides).Btu, 7)} Btu of it (Dumas 2006). "
                    + "Override heat-rate to change that."
            )
            {
                Topic = "heat rate",
            };
        }
    }

    private Energy HeatRate(GhgOverrides overrides) =>
        overrides.FuelPerKilowattHour ?? Energy.FromBtu(Data.Parameter("heat-rate").In("Btu/kWh"));
}
