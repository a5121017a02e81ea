using Inventory.Tracing;

namespace Inventory.Estimation;

/// <summary>
/// A part of a year's production that has one technology and one chain of devices, at one plant or outside the listed
/// plants.
/// </summary>
public sealed class Stratum
{
    internal Stratum(
        string? technology,
        IReadOnlyList<string> abatement,
        Term production,
        string? facility = null,
        bool isRest = false
    )
    {
        Technology = technology;
        Abatement = abatement;
        Production = production;
        Facility = facility;
        ProductionKind = ProductionKind.Of(technology, abatement);
        Kind = ProductionKind.ToString();
        Label = (facility, isRest) switch
        {
            (not null, _) => $"{facility}, {Kind}",
            (null, true) => $"rest of {Kind}",
            _ => Kind,
        };
    }

    /// <summary>The technology's id, or null where it is unknown.</summary>
    public string? Technology { get; }

    /// <summary>The ids of the devices in series.</summary>
    public IReadOnlyList<string> Abatement { get; }

    /// <summary>The copper produced.</summary>
    public Term Production { get; }

    /// <summary>The plant's id, or null for production outside the listed plants.</summary>
    public string? Facility { get; }

    /// <summary>The technology and devices in words, such as "primary with wet-esp".</summary>
    public string Kind { get; }

    /// <summary>The stratum's name in a trace, such as "north, primary with wet-esp".</summary>
    public string Label { get; }

    /// <summary>Strata of one kind take the same factors.</summary>
    internal ProductionKind ProductionKind { get; }

    internal static Stratum OfUnknownTechnology(Term production) => new(technology: null, abatement: [], production);

    /// <summary>The production of one or more strata.</summary>
    internal static Term Total(IEnumerable<Stratum> strata) => Term.Sum(strata.Select(stratum => stratum.Production));

    /// <summary>The production of one or more strata, as a step of its own if there are several.</summary>
    internal static Term Total(IEnumerable<Stratum> strata, string label) =>
        Term.Sum(strata.Select(stratum => stratum.Production), label);

    /// <summary>Other production with this technology and these devices, which belongs to no plant.</summary>
    internal Stratum Alike(Term production) => new(Technology, Abatement, production);

    /// <summary>The strata in the order of their kinds, with production of unknown technology last.</summary>
    internal static IEnumerable<Stratum> InOrder(IEnumerable<Stratum> strata) =>
        strata
            .OrderBy(stratum => stratum.Technology is null)
            .ThenBy(stratum => stratum.ProductionKind, ProductionKind.Order);
}
