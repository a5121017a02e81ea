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
        var madeInto = Data.Mix("made-into", material);
        var products = madeInto.Count > 0 ? madeInto : [new MixPart(material, 1)];
        var credit = Breakdown.Weighted(products, product => CreditFor(product, material, overrides));
        if (!Data.Items("shredding").Contains(material))
        {
            return credit;
        }

        var electricity = CanadaGrid.For(Data, material, Recycled, overrides);
        var shredding = Data.Parameter("shredding", material).EnergyUse() * electricity;
        return credit + Breakdown.Of(GhgComponent.ProcessEnergy, shredding);
    }

    /// <summary>The credit for making a product from a tonne of collected material.</summary>
    private Breakdown CreditFor(string product, string material, GhgOverrides overrides)
    {
        var kinds = Data.Mix("average", product);
        if (kinds.Count > 0)
        {
            var sum = Breakdown.Weighted(kinds, kind => CreditFor(kind, material, overrides));
            return sum * (1 / kinds.Sum(kind => kind.Share));
        }

        // Tissue has energy tables of its own. In all else the report treats it as the fine paper that it is made from.
        var treatedAs = product == "tissue" ? "fine-paper" : product;
        var retention = GhgOverrides.For(overrides.Retention, material, treatedAs);
        Breakdown By(string route) => Made(product, route, CanadaGrid.For(Data, treatedAs, route, overrides));

        return Recycling(treatedAs, By(Virgin), By(Recycled), retention) + ForestCarbon(treatedAs, retention);
    }

    /// <summary>
    /// Exhibit 2-4: the carbon in the trees that a tonne of virgin paper takes, for the paper that is retained.
    /// </summary>
    private Breakdown ForestCarbon(string paper, Fraction? retention)
    {
        var step = Data.Mix("forest", paper).ToDictionary(part => part.Name, part => part.Share);
        if (step.Count == 0)
        {
            return Breakdown.None;
        }

        var felled = step["carbon"] / (step["reaches-mill"] * step["leaves-mill"]) * Co2e.PerCarbon;
        var retained = retention?.Ratio ?? (step["leaves-sorting"] * step["leaves-recycling-mill"]);
        return Breakdown.Of(GhgComponent.ForestCarbon, Co2ePerTonne.FromTonnesPerTonne(-felled * retained));
    }

    private Breakdown Burn(string material, GhgOverrides overrides)
    {
        if (material == Tires)
        {
            return Collection + TiresInKiln();
        }

        var content = Data.Mix("content", material);
        if (content.Count > 0)
        {
            return Collection + Breakdown.Weighted(content, Burnt);
        }

        // The factor of a material that burns cannot be derived: the report prints neither its carbon nor its heat.
        var burnt = Burnt(material);
        return burnt.Parts.ContainsKey(GhgComponent.Combustion) ? Breakdown.None : Collection + burnt;

        Breakdown Burnt(string part) =>
            part == Steel
                ? RecoveredSteel(Recycle(Steel, overrides), overrides)
                : Data.Components(part, Pathway.Combustion).Without(GhgComponent.Transport);
    }

    /// <summary>In a cement kiln, tyres take the place of coal with the same heat.</summary>
    private Breakdown TiresInKiln()
    {
        var heat = EnergyPerTonne.FromGigajoulesPerTonne(
            Data.Parameter("tire-energy").In("MJ") / Data.Parameter("tire-mass").In("kg")
        );
        return Breakdown.Of(
            GhgComponent.Combustion,
            (heat * Data.Coefficient(Tires)) - (heat * Data.Coefficient("coal"))
        );
    }
}
