using Inventory.Data;

namespace Inventory.Bat;

/// <summary>A published set of levels.</summary>
public enum BatLevels
{
    /// <summary>Commission Implementing Decision (EU) 2016/1032, with its averaging periods and footnotes.</summary>
    Eu2016,

    /// <summary>
    /// Tables 4.1 and 4.2 of the EMEP/EEA Guidebook 2016, chapter 2.C.7.a, which predate the Decision.
    /// </summary>
    Guidebook2016,
}

/// <summary>
/// A footnote: <paramref name="When"/> is a condition or a metal, and <paramref name="Value"/> is in mg/Nm³.
/// </summary>
internal sealed record BatNote(string Effect, string When, double? Value);

/// <summary>One published range, and what it applies to.</summary>
internal sealed class BatLevel
{
    private readonly string[] processes;
    private readonly string[] averaging;

    private BatLevel(EmbeddedRow row, List<EmbeddedRow> notes)
    {
        Set = SetIds[row["set"]];
        Source = row["source"];
        Pollutant = row["pollutant"];
        Technology = row["technology"] is "" ? null : row["technology"];
        Lower = row.OptionalNumber("lower") is { } lower ? BatUnits.From(lower, row["unit"]) : null;
        Upper = BatUnits.From(row.Number("upper"), row["unit"]);
        processes = row["processes"].Split('|');
        averaging = row["averaging"].Split('|', StringSplitOptions.RemoveEmptyEntries);
        Notes =
        [
            .. notes
                .Where(note => row["notes"].Split('|').Contains(note["note"]))
                .Select(note => new BatNote(note["effect"], note["when"], note.OptionalNumber("value"))),
        ];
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

    public string? Technology { get; }

    public Concentration? Lower { get; }

    public Concentration Upper { get; }

    public IReadOnlyList<BatNote> Notes { get; }

    public bool Covers(BatProcess process) => processes.Contains(process.Id) || processes.Contains(process.Group);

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
