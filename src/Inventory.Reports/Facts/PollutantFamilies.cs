namespace Inventory.Reports.Facts;

/// <summary>The three runs of pollutants in Annex I.</summary>
internal enum PollutantFamily
{
    MainAndParticulate,
    HeavyMetals,
    PersistentOrganic,
}

internal static class PollutantFamilies
{
    /// <summary>In Annex I the heavy metals begin with Pb, and the organic pollutants with PCDD/F.</summary>
    public static PollutantFamily Of(Pollutant pollutant)
    {
        if (pollutant.Order < Pollutant.Pb.Order)
        {
            return PollutantFamily.MainAndParticulate;
        }

        return pollutant.Order < Pollutant.PCDDF.Order
            ? PollutantFamily.HeavyMetals
            : PollutantFamily.PersistentOrganic;
    }
}
