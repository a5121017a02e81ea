using Inventory.Text;

namespace Inventory;

/// <summary>The ids of the Guidebook's technologies. Any other id names one of the user's own.</summary>
public static class Technologies
{
    /// <summary>Copper from ore concentrate.</summary>
    public const string Primary = "primary";

    /// <summary>Copper from scrap.</summary>
    public const string Secondary = "secondary";

    private const string Unknown = "unknown";

    /// <summary>The words of a name that do not tell one technology from another.</summary>
    private static readonly string[] Fillers =
    [
        "copper",
        "cu",
        "production",
        "produced",
        "of",
        "smelting",
        "smelter",
        "output",
    ];

    /// <summary>What is left, without the fillers, of a name that stands for all technologies.</summary>
    private static readonly string[] Totals =
    [
        "",
        "total",
        "national",
        "national-total",
        "all",
        "all-technologies",
        "sum",
    ];

    /// <summary>
    /// The id of a technology as typed ("Primary copper production"), or null for a blank or a total.
    /// </summary>
    internal static string? Id(string? name)
    {
        var id = Names.Id(name ?? "");
        var core = string.Join('-', id.Split('-').Where(word => !Fillers.Contains(word)));
        if (core == Unknown || Totals.Contains(core))
        {
            return null;
        }

        return core is Primary or Secondary ? core : id;
    }

    /// <summary>
    /// Whether a name as typed says that a row's technology is not known, which makes it a part and not the total.
    /// </summary>
    internal static bool IsUnknown(string? name) =>
        Names.Id(name ?? "").Split('-').Contains(Unknown) && Id(name) is null;

    /// <summary>Whether a name as typed is one of the Guidebook's two.</summary>
    internal static bool IsBuiltIn(string name) => Id(name) is Primary or Secondary;

    /// <summary>Each known technology once, in the order in which they are added up.</summary>
    internal static List<string> Among(IEnumerable<string?> ids) =>
        [.. ids.OfType<string>().Distinct().Order(StringComparer.Ordinal)];

    /// <summary>Device ids in one order, since devices in series multiply.</summary>
    internal static IReadOnlyList<string> DeviceIds(IEnumerable<string> names) =>
        [.. names.Select(Names.Id).Order(StringComparer.Ordinal)];

    /// <summary>Primary or secondary, if an id says which, as "primary-flash" does.</summary>
    internal static string? RouteOf(string? id)
    {
        var routes = id?.Split('-').Where(word => word is Primary or Secondary);
        return routes?.ToList() is [var only] ? only : null;
    }
}
