namespace Inventory.LifeCycle.Models;

/// <summary>ICF's factors for Canada, from the energy tables of its Appendix B.</summary>
internal sealed class CanadaModel() : LifeCycleModel("canada-2005")
{
    private const string Steel = "steel";
    private const string Tires = "tires";

    public override IReadOnlyList<OverrideKind> Takes { get; } =
    [
        OverrideKind.Electricity,
        OverrideKind.Grid,
        OverrideKind.Retention,
        OverrideKind.SteelRecovery,
        OverrideKind.GasCollection,
    ];

    public override IReadOnlyList<string> Grids => [CanadaGrid.ProductionWeighted, .. Data.Items("grid")];

    private Breakdown Collection => Data.Stated("waste", "collection");

    public override Breakdown Derive(string material, Pathway pathway, GhgOverrides overrides, FactorCase which)
    {
        var decay = new CanadaDecay(Data, material);
        var emissions = pathway switch
        {
            Pathway.Recycling => Recycle(material, overrides),
            Pathway.Composting => decay.Composting(),
            Pathway.AnaerobicDigestion => decay.Decays ? Breakdown.None : Collection,
            Pathway.Combustion => Burn(material, overrides),
            _ => decay.Landfilling(
                Collection + Data.Stated("waste", pathway.Id()),
                which.Landfill,
                overrides.GasCollection
            ),
        };
        return which.WithoutSinks ? emissions.Without(GhgComponent.ForestCarbon, GhgComponent.StoredCarbon) : emissions;
    }

    /// <summary>The open loop: a material earns the credit of each product that it is made into.</summary>
    private Breakdown Recycle(string material, GhgOverrides overrides)
    {
        var credit = Breakdown.Weighted(
            Data.Mix("made-into", material) is { Count: > 0 } products ? products : [(material, 1)],
            Product
        );
        return Data.Items("shredding").Contains(material)
            ? credit
                + Breakdown.Of(
                    GhgComponent.ProcessEnergy,
                    Data.Parameter("shredding", material).EnergyUse()
                        * CanadaGrid.For(Data, material, Recycled, overrides)
                )
            : credit;

        Breakdown Product(string product)
        {
            if (Data.Mix("average", product) is { Count: > 0 } kinds)
            {
                return Breakdown.Weighted(kinds, Product) * (1 / kinds.Sum(kind => kind.Share));
            }

            // Tissue has energy tables of its own. In all else the report treats it as the fine paper that it is made
            // from.
            var like = product == "tissue" ? "fine-paper" : product;
            var retention = GhgOverrides.For(overrides.Retention, material, like);
            Breakdown By(string route) => Made(product, route, CanadaGrid.For(Data, like, route, overrides));
            return Recycling(like, By(Virgin), By(Recycled), retention) + ForestCarbon(like, retention);
        }
    }

    /// <summary>
    /// Exhibit 2-4: the carbon in the trees that a tonne of virgin paper takes, for the paper that is retained.
    /// </summary>
    private Breakdown ForestCarbon(string paper, Fraction? retention)
    {
        var step = Data.Mix("forest", paper).ToDictionary();
        if (step.Count == 0)
        {
            return Breakdown.None;
        }

        var felled = step["carbon"] / (step["reaches-mill"] * step["leaves-mill"]) * Co2e.PerCarbon;
        return Breakdown.Of(
            GhgComponent.ForestCarbon,
            Co2ePerTonne.FromTonnesPerTonne(
                -felled * (retention?.Ratio ?? (step["leaves-sorting"] * step["leaves-recycling-mill"]))
            )
        );
    }

    private Breakdown Burn(string material, GhgOverrides overrides)
    {
        if (material == Tires)
        {
            // In a cement kiln, tyres stand in for coal of the same heat.
            var heat = EnergyPerTonne.FromGigajoulesPerTonne(
                Data.Parameter("tire-energy").In("MJ") / Data.Parameter("tire-mass").In("kg")
            );
            return Collection
                + Breakdown.Of(
                    GhgComponent.Combustion,
                    (heat * Data.Coefficient(Tires)) - (heat * Data.Coefficient("coal"))
                );
        }

        if (Data.Mix("content", material) is { Count: > 0 } content)
        {
            return Collection + Breakdown.Weighted(content, Burnt);
        }

        // The report prints neither the carbon nor the heat content of what burns.
        var burnt = Burnt(material);
        return burnt.Parts.ContainsKey(GhgComponent.Combustion) ? Breakdown.None : Collection + burnt;

        Breakdown Burnt(string part) =>
            part == Steel
                ? RecoveredSteel(Recycle(Steel, overrides), overrides)
                : Data.Components(part, Pathway.Combustion).Without(GhgComponent.Transport);
    }
}
