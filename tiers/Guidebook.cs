namespace Inventory.Tiers;

/// <summary>The defaults of the EMEP/EEA air pollutant emission inventory guidebook.</summary>
public static class Guidebook
{
    private const string CopperFolder = "copper";

    /// <summary>Chapter 2.C.7.a, copper production, of the 2016 edition: Tables 3.1 to 3.6.</summary>
    public static FactorSet Copper { get; } = new CategoryFolder(CopperFolder).Read();

    /// <summary>Every category that has tables, with copper first. The others come from the EEA's factor database.</summary>
    public static FactorCatalog Categories { get; } = new(All());

    private static IEnumerable<FactorSet> All()
    {
        yield return Copper;
        foreach (var folder in CategoryFolder.Names().Where(name => name != CopperFolder))
        {
            yield return new CategoryFolder(folder).Read();
        }
    }
}
