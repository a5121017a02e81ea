using Inventory.Data;
using Inventory.Text;

namespace Inventory.Bat;

/// <summary>The names of what is measured, of statuses and of the footnotes' conditions, as people type them.</summary>
internal static class BatNames
{
    /// <summary>What stands for the pollutant in a row that gives only a stack's flow.</summary>
    public const string Flow = "flow";

    private static readonly List<EmbeddedRow> Rows = EmbeddedTable.Read(typeof(BatNames).Assembly, "bat-names.csv");
    private static readonly Dictionary<string, string> PollutantsByKey = Index("pollutant");
    private static readonly Dictionary<string, string> ConditionsByKey = Index("condition");
    private static readonly Dictionary<string, MeasurementStatus> StatusesByKey = IndexStatuses();
    private static readonly Dictionary<string, string> FlowsByKey = Index("flow");

    /// <summary>The pollutants that have a level.</summary>
    public static List<string> Pollutants { get; } = Ids("pollutant");

    /// <summary>The conditions. A set of them is a number with the bit of each one's position.</summary>
    public static List<string> Conditions { get; } = Ids("condition");

    /// <summary>The Decision's name for a pollutant, else its id in Annex I, else null. "Dust (TSP)" is dust.</summary>
    public static string? FindPollutant(string name)
    {
        var inAnnexI = Pollutant.Find(name)?.Id;
        var inDecision = PollutantsByKey.GetValueOrDefault(Names.Key(inAnnexI ?? name));
        return inDecision ?? inAnnexI ?? FindWithGloss(name);
    }

    /// <summary>The name that outputs give a pollutant: ours, or else the user's own.</summary>
    public static string PollutantOrOwn(string name) => FindPollutant(name) ?? name.Trim();

    public static bool IsFlow(string name) => FlowsByKey.ContainsKey(Names.Key(name));

    /// <summary>The status that a word or its usual short form stands for, or null.</summary>
    public static MeasurementStatus? FindStatus(string word) =>
        StatusesByKey.TryGetValue(Names.Key(word), out var status) ? status : null;

    public static int Bit(string condition) => 1 << Conditions.IndexOf(condition);

    /// <summary>The set of conditions in a text, and the first part of it that names none.</summary>
    public static (int Set, string? Unknown) FindConditions(string text)
    {
        var set = 0;
        var parts = text.Replace(" and ", "+", StringComparison.OrdinalIgnoreCase)
            .Split(['+', ',', ';', '|', '&'], StringSplitOptions.TrimEntries);
        foreach (var part in parts)
        {
            var key = Names.Key(part);
            if (ConditionsByKey.TryGetValue(key, out var id))
            {
                set |= Bit(id);
            }
            else if (key is not ("" or "none" or "no" or "na" or "normal"))
            {
                return (set, part);
            }
        }

        return (set, null);
    }

    /// <summary>The pollutant of a name with brackets, if they only repeat it or say "total" or "as C".</summary>
    private static string? FindWithGloss(string name)
    {
        if (name.Trim().TrimEnd(')').Split('(') is not [var head, var gloss] || FindPollutant(head) is not { } found)
        {
            return null;
        }

        var addsNothing = found == FindPollutant(gloss) || Names.Key(gloss) is "total" or "asc";
        return addsNothing ? found : null;
    }

    private static List<string> Ids(string kind) =>
        [.. Rows.Where(row => row["kind"] == kind).Select(row => row["id"])];

    private static Dictionary<string, MeasurementStatus> IndexStatuses()
    {
        var byId = Enum.GetValues<MeasurementStatus>().ToDictionary(status => status.Id());
        return Index("status").ToDictionary(word => word.Key, word => byId[word.Value]);
    }

    private static Dictionary<string, string> Index(string kind) =>
        Rows.Where(row => row["kind"] == kind)
            .SelectMany(row => row["aliases"].Split('|').Append(row["id"]), (row, name) => (Names.Key(name), row["id"]))
            .ToDictionary();
}
