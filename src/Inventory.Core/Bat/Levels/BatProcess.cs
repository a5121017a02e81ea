using System.Text.RegularExpressions;
using Inventory.Data;
using Inventory.Text;

namespace Inventory.Bat;

/// <summary>A process whose gas is measured: one that the levels know, or the user's own.</summary>
/// <param name="Id">The name in outputs.</param>
/// <param name="Technology">The technology that it implies.</param>
/// <param name="Group">
/// The group under which levels may name it. Null for a process that the levels do not know.
/// </param>
internal sealed partial record BatProcess(string Id, string? Technology, string? Group)
{
    private const int MostSlips = 2;

    private static readonly List<EmbeddedRow> Rows = EmbeddedTable.Read(
        typeof(BatProcess).Assembly,
        "bat-processes.csv"
    );

    private static readonly Dictionary<string, BatProcess> ByKey = Rows.SelectMany(
            row => row["aliases"].Split('|').Append(row["id"]),
            (row, name) => (Names.Key(name), FromRow(row))
        )
        .ToDictionary();

    public static IEnumerable<string> Ids => Rows.Select(row => row["id"]);

    public bool IsKnown => Group is not null;

    /// <summary>
    /// The process of a name as typed. "Anode furnace 2" is an anode furnace, and is <paramref name="numbered"/>.
    /// </summary>
    public static BatProcess Named(string name, out bool numbered)
    {
        if (ByKey.TryGetValue(Names.Key(name), out var process))
        {
            numbered = false;
            return process;
        }

        numbered = ByKey.TryGetValue(Names.Key(Number().Replace(name, "")), out process);
        return process ?? new BatProcess(Names.Id(name), null, null);
    }

    /// <summary>
    /// The id that a name misses by a slip of the keyboard. "Drying furnace" is another process, and no slip. An id of
    /// one word is too short to tell.
    /// </summary>
    public static string? Misspelt(string name)
    {
        var key = Names.Key(name);
        return Ids.FirstOrDefault(id => id.Contains('-') && Names.Distance(key, Names.Key(id)) <= MostSlips);
    }

    /// <summary>A plain "smelter" is the primary or the secondary one.</summary>
    public BatProcess Of(string? technology) =>
        Id == "smelter" && technology is Technologies.Primary or Technologies.Secondary ? ByKey[technology + Id] : this;

    private static BatProcess FromRow(EmbeddedRow row) =>
        new(row["id"], row["technology"] is "" ? null : row["technology"], row["group"]);

    /// <summary>What numbers a unit at the end of its name: "2", "no. 2", "(B)" or "IV".</summary>
    [GeneratedRegex(
        @"[\s_#(-]*(\bno\.?\s*)?(\d+|\b[a-z]|\b[ivx]+)\)?\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.RightToLeft
    )]
    private static partial Regex Number();
}
