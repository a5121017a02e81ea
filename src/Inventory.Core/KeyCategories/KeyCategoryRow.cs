namespace Inventory.KeyCategories;

/// <summary>What categories are ranked by.</summary>
public enum Assessment
{
    /// <summary>The emission in one year.</summary>
    Level,

    /// <summary>The change since a base year, up or down.</summary>
    Trend,
}

/// <summary>One category's place in the ranking of one pollutant.</summary>
/// <param name="Pollutant">The pollutant.</param>
/// <param name="Assessment">What is ranked.</param>
/// <param name="Nfr">The category's code.</param>
/// <param name="Share">Its part of all categories' emissions, or of all their changes.</param>
/// <param name="Cumulative">Its share and those of the categories before it.</param>
/// <param name="IsKey">Whether it is needed to reach 80 %.</param>
public sealed record KeyCategoryRow(
    Pollutant Pollutant,
    Assessment Assessment,
    string Nfr,
    Fraction Share,
    Fraction Cumulative,
    bool IsKey
);
