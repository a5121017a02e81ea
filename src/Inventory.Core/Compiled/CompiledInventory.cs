using Inventory.Confidentiality;
using Inventory.Estimation;

namespace Inventory;

/// <summary>The result of a compilation: every cell with its trace, and the findings.</summary>
public sealed record CompiledInventory
{
    internal CompiledInventory(ProjectSettings settings, FactorBook factors)
    {
        Settings = settings;
        Factors = factors;
    }

    /// <summary>The country's code.</summary>
    public string Country => Settings.Country;

    /// <summary>The source category, as Annex I writes it.</summary>
    public string Nfr => Factors.Defaults.Nfr;

    /// <summary>The choices that it was compiled under.</summary>
    public ProjectSettings Settings { get; internal init; }

    /// <summary>The factors that were in force.</summary>
    public FactorBook Factors { get; internal init; }

    /// <summary>The historical years, earliest first.</summary>
    public IReadOnlyList<CompiledYear> Years { get; internal init; } = [];

    /// <summary>The projected years, by scenario and then year. They are in no historical output.</summary>
    public IReadOnlyList<CompiledYear> Projections { get; internal init; } = [];

    /// <summary>The pollutants for which this is a key category.</summary>
    public IReadOnlyList<Pollutant> KeyCategories { get; internal init; } = [];

    /// <summary>
    /// Where each report of each site has gone, whichever category it is in. A public inventory leaves out the reports
    /// that were split by confidential production.
    /// </summary>
    public IReadOnlyList<SiteBalanceRow> SiteBalance { get; internal init; } = [];

    /// <summary>What the expert should know, warnings first.</summary>
    public IReadOnlyList<Finding> Findings { get; internal init; } = [];

    /// <summary>Whether confidential production has been withheld.</summary>
    public bool IsPublic { get; internal init; }

    /// <summary>The cells of all historical years.</summary>
    public IEnumerable<Cell> Cells => Years.SelectMany(year => year.Cells);

    internal Category Category => Category.Of(Nfr);

    /// <summary>Each plant in each of its years, whether the year was compiled or not. A public inventory has none.</summary>
    internal IReadOnlyList<Plant> ListedPlants { get; init; } = [];

    /// <summary>What its public form must withhold. A public inventory has no secrets left.</summary>
    internal Secrets Secrets { get; init; } = Secrets.None;

    /// <summary>One historical cell.</summary>
    /// <exception cref="KeyNotFoundException">The inventory lacks the year.</exception>
    public Cell this[int year, Pollutant pollutant]
    {
        get
        {
            var found = Years.FirstOrDefault(candidate => candidate.Year == year)
                ?? throw new KeyNotFoundException($"The inventory has no year {year}.");
            return found[pollutant];
        }
    }

    /// <summary>
    /// The inventory as it may be published. Emissions are unchanged. Confidential production is C, and the
    /// derivations, parts and findings that would give it away are left out. The finding <c>confidential-revealed</c>
    /// says where the emissions do so by themselves.
    /// </summary>
    /// <returns>A copy for which <see cref="IsPublic"/> is true. This inventory stays as it is.</returns>
    public CompiledInventory ToPublic()
    {
        var published = IsPublic || Secrets.IsEmpty ? this : PublicForm.Of(this);
        return published with
        {
            IsPublic = true,
            SiteBalance = [.. SiteBalance.Where(row => !row.IsConfidential)],
            ListedPlants = [],
        };
    }
}
