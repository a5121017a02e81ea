namespace Inventory.LifeCycle.Models;

/// <summary>What a material's decay does in a compost pile and in a landfill.</summary>
internal sealed class CanadaDecay(Publication data, string material)
{
    private readonly Breakdown printed = data.Components(material, Pathway.Landfilling);

    public bool Decays => printed.Parts.ContainsKey(GhgComponent.Methane);

    /// <summary>Diesel for turning the piles, and the soil carbon of Exhibit 6-3.</summary>
    public Breakdown Composting()
    {
        var soil =
            (
                data.Parameter("soil-carbon", "restored").Emissions()
                * data.Parameter("soil-carbon", "not-passive").Ratio()
            ) + data.Parameter("soil-carbon", "humus").Emissions();
        return new([
            (GhgComponent.Handling, data.Parameter("compost-turning").EnergyUse() * data.Coefficient("diesel")),
            (GhgComponent.StoredCarbon, soil * -1),
        ]);
    }

    /// <summary>
    /// The methane yields are not printed. They are taken from the landfill without collection, which is the one
    /// case that is not derived; the share that is collected gives the other three.
    /// </summary>
    public Breakdown Landfilling(Breakdown operations, LandfillGas gas, Fraction? efficiency)
    {
        if (!Decays)
        {
            return operations;
        }

        if (gas == LandfillGas.NoCollection)
        {
            return Breakdown.None;
        }

        var uncollected =
            data.Factors(new FactorCase { WithoutSinks = true, Landfill = LandfillGas.NoCollection })
                .Single(factor => factor.Material == material && factor.Pathway == Pathway.Landfilling)
                .Value.GetValueOrDefault() - operations.Total;
        var usual = data.Parameter("gas-collection").Ratio();
        var captured = efficiency?.Ratio ?? usual;
        var collectingNationally = data.Parameter("landfills-collecting").Ratio();
        var generatingNationally = collectingNationally * data.Parameter("collectors-generating").Ratio();
        var (collecting, generating) = gas switch
        {
            LandfillGas.Flaring => (1, 0),
            LandfillGas.EnergyRecovery => (1, 1),
            _ => (collectingNationally, generatingNationally),
        };
        return operations
            + new Breakdown([
                (GhgComponent.Methane, uncollected * (1 - (collecting * captured))),
                (
                    GhgComponent.AvoidedElectricity,
                    printed[GhgComponent.AvoidedElectricity] * (generating / generatingNationally * captured / usual)
                ),
                (GhgComponent.StoredCarbon, printed[GhgComponent.StoredCarbon]),
            ]);
    }
}
