using Inventory.Data;

namespace Inventory.Bat;

/// <summary>One published range, and what it applies to.</summary>
internal sealed class BatLevel
{
    private readonly string[] processes;
    private readonly string[] averaging;

    private BatLevel(EmbeddedRow row, List<EmbeddedRow> noteRows)
    {
        Set = SetIds[row["set"]];
        Source = row["source"];
        Pollutant = row["pollutant"];
        Technology = row["technology"] is "" ? null : row["technology"];
        Lower = row.OptionalNumber("lower") is { } lower ? BatUnits.From(lower, row["unit"]) : null;
        Upper = BatUnits.From(row.Number("upper"), row["unit"]);
        processes = row["processes"].Split('|');
        averaging = row["averaging"].Split('|', StringSplitOptions.RemoveEmptyEntries);
        var letters = row["notes"].Split('|');
        var notes = noteRows.Where(note => letters.Contains(note["note"])).Select(BatNote.Of).ToList();
        MetalNotes = [.. notes.OfType<MetalNote>()];
        ConditionNotes = [.. notes.OfType<ConditionNote>()];
    }

    /// <summary>The sets by the names that the command line and the table use.</summary>
    public static IReadOnlyDictionary<string, BatLevels> SetIds { get; } =
        new Dictionary<string, BatLevels>
        {
            ["eu-2016"] = BatLevels.Eu2016,
            ["guidebook-2016"] = BatLevels.Guidebook2016,
        };

    public static IReadOnlyList<BatLevel> All { get; } = Read();

    public BatLevels Set { get; }

    /// <summary>"BAT 39".</summary>
    public string Source { get; }

    public string Pollutant { get; }

    /// <summary>The only technology that the level is for, or null if it is for both.</summary>
    public string? Technology { get; }

    public Concentration? Lower { get; }

    public Concentration Upper { get; }

    public IReadOnlyList<MetalNote> MetalNotes { get; }

    public IReadOnlyList<ConditionNote> ConditionNotes { get; }

    public bool Covers(BatProcess process) => processes.Contains(process.Id) || processes.Contains(process.Group);

    /// <summary>
    /// Whether the level can be compared with a daily average, or else with that of a sampling period.
    /// </summary>
    public bool Takes(bool daily) => averaging.Length == 0 || averaging.Contains(daily ? "daily" : "period");

    private static List<BatLevel> Read()
    {
        var notes = EmbeddedTable.Read(typeof(BatLevel).Assembly, "bat-notes.csv");
        return
        [
            .. EmbeddedTable.Read(typeof(BatLevel).Assembly, "bat-levels.csv").Select(row => new BatLevel(row, notes)),
        ];
    }
}
