using Inventory.Data;

namespace Inventory;

/// <summary>A source category of the metal industry.</summary>
/// <param name="Nfr">Its code, as Annex I writes it.</param>
/// <param name="Metal">What it produces, in lower case.</param>
/// <param name="Title">Its name in Annex I.</param>
/// <param name="AnnexRow">Its row in the official templates.</param>
internal sealed record Category(string Nfr, string Metal, string Title, int AnnexRow)
{
    private static readonly List<EmbeddedRow> Rows = EmbeddedTable.Read(typeof(Category).Assembly, "metals.csv");

    private static readonly List<Category> All =
    [
        .. Rows.Select(row => new Category(row["nfr"], row["metal"], row["title"], (int)row.Number("annex_row"))),
    ];

    /// <summary>
    /// The product's subject, which a run compiles unless it is told otherwise. The BAT levels and the life-cycle factors
    /// are for this category alone.
    /// </summary>
    public static Category Default => All[0];

    /// <summary>The code of the category that each word for a metal stands for.</summary>
    public static IReadOnlyDictionary<string, string> NfrByWord =>
        field ??= Rows.SelectMany(
                row => row["words"].Split('|', StringSplitOptions.RemoveEmptyEntries).Prepend(row["metal"]),
                (row, word) => (word, row["nfr"])
            )
            .ToDictionary();

    /// <summary>Today's code for each metal's code of NFR 2009.</summary>
    public static IReadOnlyDictionary<string, string> NfrByCodeOf2009 =>
        field ??= Rows.Where(row => row["nfr_2009"] is not "").ToDictionary(row => row["nfr_2009"], row => row["nfr"]);

    public bool IsDefault => Nfr == Default.Nfr;

    /// <summary>The category with a code. Null is the default, and one that is no metal's gets neutral names.</summary>
    public static Category Of(string? nfr) =>
        nfr is null
            ? Default
            : All.Find(known => known.Nfr == nfr)
                ?? Default with
                {
                    Nfr = nfr,
                    Metal = "metal",
                    Title = "Metal production",
                };

    public override string ToString() => $"{Metal} ({Nfr})";
}
