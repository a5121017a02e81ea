namespace Inventory.LifeCycle.Models;

/// <summary>
/// WARM 13's metals, from the emissions that it prints for each stage. It prints no fuel mix, but its copper rests
/// on the energy data of EPA 2005, whose fuel tables serve for what the chapter leaves out.
/// </summary>
internal sealed class Warm13Model(Epa2005Model fuelTables) : CopperLoopModel("warm-13")
{
    private const string Steel = "steel-cans";

    public override IReadOnlyList<OverrideKind> Takes => [.. fuelTables.Takes, OverrideKind.SteelRecovery];

    public override Breakdown Derive(string material, Pathway pathway, GhgOverrides overrides, FactorCase which)
    {
        var metals = Data.Mix("composition", material);
        if (metals.Count > 0)
        {
            var shared = overrides with
            {
                RecycledContent = Inherited(overrides.RecycledContent, material),
                Retention = Inherited(overrides.Retention, material),
            };
            return Breakdown.Weighted(metals, metal => Derive(metal, pathway, shared, which));
        }

        return pathway switch
        {
            Pathway.SourceReduction => SourceReduction(material, overrides, which)
                + (Data.Stated(material, "retail") * -1),
            Pathway.Recycling => Recycling(material, overrides),
            Pathway.Combustion when material == Steel => Data.Stated(material, pathway.Id())
                + RecoveredSteel(Recycling(Steel, overrides), overrides),
            _ => Data.Stated(material, pathway.Id()),
        };
    }

    public override Breakdown Route(string item, string route, GhgOverrides overrides)
    {
        var printed = Made(item, route);
        if (printed.Parts.Count == 0)
        {
            return fuelTables.Route(item, route, overrides);
        }

        if (overrides.Electricity is null || item is not (Wire or Ingot))
        {
            return printed;
        }

        return new Breakdown(
            printed.Parts.Select(part => (part.Key, WithOwnElectricity(item, route, part.Key, overrides) ?? part.Value))
        );
    }

    /// <summary>
    /// A component as the fuel tables of EPA 2005 give it, scaled to the energy that WARM prints. It is null for a
    /// component that uses no electricity.
    /// </summary>
    private Co2ePerTonne? WithOwnElectricity(string item, string route, GhgComponent component, GhgOverrides overrides)
    {
        var fuels = fuelTables.Data.FuelUse(item, route).Where(row => row.Component == component).ToList();
        if (!fuels.Exists(row => row.Fuel == Electricity))
        {
            return null;
        }

        var energyInWarm = Data.Parameter(component.Id(), item, route).EnergyUse().GigajoulesPerTonne;
        var energyInTables = fuels.Sum(row => row.Use.GigajoulesPerTonne);
        return fuelTables.Route(item, route, overrides)[component] * (energyInWarm / energyInTables);
    }

    public override IEnumerable<Finding> Caveats(GhgOverrides overrides)
    {
        if (overrides.Electricity is not null)
        {
            yield return new Finding(
                FindingKind.GhgAssumption,
                Severity.Note,
                "WARM 13 prints no fuel mix. Your electricity is applied to copper through the fuel tables of "
                    + "EPA 2005; aluminium and steel keep WARM's electricity."
            )
            {
                Topic = "electricity for copper alone",
            };
        }

        bool IsUsed(ScrapGrade grade) => overrides.ScrapMix.GetValueOrDefault(grade).Ratio > 0;
        if (IsUsed(ScrapGrade.LowGrade) || IsUsed(ScrapGrade.Brass))
        {
            yield return new Finding(
                FindingKind.GhgAssumption,
                Severity.Note,
                "WARM 13 has no low-grade or brass scrap. Their emissions are those of EPA 2005."
            )
            {
                Topic = "scrap grades from EPA 2005",
            };
        }

        foreach (var finding in fuelTables.Caveats(overrides))
        {
            yield return finding;
        }
    }

    // A share given for the mixture holds for each metal in it.
    private static IReadOnlyDictionary<string, Fraction> Inherited(
        IReadOnlyDictionary<string, Fraction> shares,
        string mixture
    ) =>
        shares.TryGetValue(mixture, out var share)
            ? new Dictionary<string, Fraction> { [GhgOverrides.AllMaterials] = share }
            : shares;
}
