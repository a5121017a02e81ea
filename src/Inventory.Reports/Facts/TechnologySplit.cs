using Inventory.Tracing;

namespace Inventory.Reports.Facts;

/// <summary>The groups into which the report divides production, in the order in which it shows them.</summary>
internal enum TechnologyGroup
{
    Primary,
    Secondary,

    /// <summary>All technologies that the country has named itself.</summary>
    Other,
    Unknown,

    /// <summary>All production of a year whose division a public inventory withholds.</summary>
    Withheld,
}

/// <summary>What one group produced in one year.</summary>
/// <param name="Year">The year.</param>
/// <param name="Group">The group.</param>
/// <param name="Kilotonnes">Its production.</param>
/// <param name="Percent">Its share of national production.</param>
/// <param name="Sum">The calculation, or null where this is all of the year's production.</param>
internal sealed record ProductionPart(
    CompiledYear Year,
    TechnologyGroup Group,
    double Kilotonnes,
    double Percent,
    Term? Sum
);

/// <summary>Each historical year's production by technology.</summary>
internal sealed class TechnologySplit
{
    public TechnologySplit(IReadOnlyList<CompiledYear> years)
    {
        Parts = [.. KnownMasses.OfProduction(years).SelectMany(Divide)];
        Groups = [.. Parts.Select(part => part.Group).Distinct().Order()];
        var technologies = years.SelectMany(year => year.Activity.Strata).Select(stratum => stratum.Technology);
        var others = technologies.Where(id => GroupOf(id) == TechnologyGroup.Other).Distinct().ToList();
        OnlyOtherTechnology = others is [var only] ? only : null;
    }

    /// <summary>The parts of the years that have a figure, by year and then by group.</summary>
    public List<ProductionPart> Parts { get; }

    /// <summary>The groups that occur.</summary>
    public List<TechnologyGroup> Groups { get; }

    /// <summary>The id of the technology behind <see cref="TechnologyGroup.Other"/>, if there is just one.</summary>
    public string? OnlyOtherTechnology { get; }

    public static TechnologyGroup GroupOf(string? technology) =>
        technology switch
        {
            null => TechnologyGroup.Unknown,
            Technologies.Primary => TechnologyGroup.Primary,
            Technologies.Secondary => TechnologyGroup.Secondary,
            _ => TechnologyGroup.Other,
        };

    private static IEnumerable<ProductionPart> Divide(DatedMass production)
    {
        var year = production.Year;
        var national = production.Mass.In(Unit.Kilotonne);
        var groups = year.Activity.Strata.ToLookup(stratum => GroupOf(stratum.Technology), its => its.Production);
        if (groups.Count < 2)
        {
            var undivided = year.IsAbridged ? TechnologyGroup.Withheld : TechnologyGroup.Unknown;
            var only = groups.FirstOrDefault()?.Key ?? undivided;
            yield return new ProductionPart(year, only, national, Percent: 100, Sum: null);
            yield break;
        }

        foreach (var group in groups.OrderBy(group => group.Key))
        {
            var sum = Term.Sum(group).Named("sum", Unit.Kilotonne);
            yield return new ProductionPart(year, group.Key, sum.Value, 100 * sum.Value / national, sum);
        }
    }
}
