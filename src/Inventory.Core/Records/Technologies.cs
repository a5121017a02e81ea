using Inventory.Text;

namespace Inventory;

/// <summary>The ids of the Guidebook's technologies. Any other id names one of the user's own.</summary>
public static class Technologies
{
    /// <summary>Copper from ore concentrate.</summary>
    public const string Primary = "primary";

    /// <summary>Copper from scrap.</summary>
    public const string Secondary = "secondary";

    /// <summary>
    /// The id of a technology as typed ("Primary copper production"), or null for a blank or a total.
    /// </summary>
    internal static string? Id(string? name)
    {
        var id = Names.Id(name ?? "");
        var core = string.Join(
            '-',
            id.Split('-')
                .Where(word =>
                    word
                        is not (
                            "copper"
                            or "cu"
                            or "production"
                            or "produced"
                            or "of"
                            or "smelting"
                            or "smelter"
                            or "output"
                        )
                )
        );
        return core switch
        {
            "" or "total" or "national" or "national-total" or "all" or "all-technologies" or "sum" or "unknown" =>
                null,
            Primary or Secondary => core,
            _ => id,
        };
    }

    /// <summary>
    /// Whether a name as typed says that a row's technology is not known, which makes it a part and not the total.
    /// </summary>
    internal static bool IsUnknown(string? name) =>
        Names.Id(name ?? "").Split('-').Contains("unknown") && Id(name) is null;

    /// <summary>Whether a name as typed is one of the Guidebook's two.</summary>
    internal static bool IsBuiltIn(string name) => Id(name) is Primary or Secondary;

    /// <summary>Device ids in one order, since devices in series multiply.</summary>
    internal static IReadOnlyList<string> DeviceIds(IEnumerable<string> names) =>
        [.. names.Select(Names.Id).Order(StringComparer.Ordinal)];
}
