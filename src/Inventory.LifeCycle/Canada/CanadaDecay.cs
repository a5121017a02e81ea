namespace Inventory.LifeCycle.Models;

/// <summary>What a material's decay does in a compost pile and in a landfill.</summary>
internal sealed class CanadaDecay(Publication data, string material)
{
    private readonly Breakdown printed = data.Components(material, Pathway.Landfilling);

    public bool Decays => printed.Parts.ContainsKey(GhgComponent.Methane);

    /// <summary>Diesel for turning the piles, and the soil carbon of Exhibit 6-3.</summary>
    public Breakdown Composting()
    {
        var restored =
            data.Parameter("soil-carbon", "restored").Emissions()
            * data.Parameter("soil-carbon", "not-passive").Ratio();
        var soil = restored + data.Parameter("soil-carbon", "humus").Emissions();
        return new([
            (GhgComponent.Handling, data.Parameter("compost-turning").EnergyUse() * data.Coefficient("diesel")),
            (GhgComponent.StoredCarbon, soil * -1),
        ]);
    }

    /// <summary>
    /// The report does not print the methane yields. They are taken from its factor for a landfill without collection,
    /// so that factor cannot be derived. The other three kinds of landfill follow from the share that is collected.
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

        var allMethane = PublishedWithoutCollection() - operations.Total;
        var usual = data.Parameter("gas-collection").Ratio();
        var captured = efficiency?.Ratio ?? usual;
        var collectingNationally = data.Parameter("landfills-collecting").Ratio();
        var generatingNationally = collectingNationally * data.Parameter("collectors-generating").Ratio();
        var collecting = gas is LandfillGas.Flaring or LandfillGas.EnergyRecovery ? 1 : collectingNationally;
        var generating = gas switch
        {
            LandfillGas.Flaring => 0,
            LandfillGas.EnergyRecovery => 1,
            _ => generatingNationally,
        };

        // The printed credit for electricity is that of the national mix of landfills, at the usual efficiency.
        var shareOfPrintedCredit = generating / generatingNationally * captured / usual;
        return operations
            + new Breakdown([
                (GhgComponent.Methane, allMethane * (1 - (collecting * captured))),
                (GhgComponent.AvoidedElectricity, printed[GhgComponent.AvoidedElectricity] * shareOfPrintedCredit),
                (GhgComponent.StoredCarbon, printed[GhgComponent.StoredCarbon]),
            ]);
    }

    private Co2ePerTonne PublishedWithoutCollection() =>
        data.Factors(new FactorCase { WithoutSinks = true, Landfill = LandfillGas.NoCollection })
            .Single(factor => factor.Material == material && factor.Pathway == Pathway.Landfilling)
            .Value.GetValueOrDefault();
}
