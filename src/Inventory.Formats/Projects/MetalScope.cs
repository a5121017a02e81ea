using Inventory.Formats.Annexes.Layout;
using Inventory.Formats.Submissions;
using Inventory.Tables;
using Inventory.Tables.Accounts;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Formats.Projects;

/// <summary>Sets aside the rows of other metals than copper, by a table's column <c>nfr</c> or <c>metal</c>.</summary>
internal sealed class MetalScope
{
    public static readonly Column Nfr = new("nfr", Holds.Text, "nfr code") { IsIncidental = true, MayBeGrouped = true };
    public static readonly Column Metal = new("metal", Holds.Text, "commodity", "product")
    {
        IsIncidental = true,
        MayBeGrouped = true,
    };

    private static readonly string[] SameAsCopper =
    [
        "refined",
        "metal",
        "production",
        "of",
        "unwrought",
        "cathode",
        "cathodes",
        "smelter",
        "output",
        "total",
    ];

    /// <summary>Products of copper. Beside these, another metal may be a by-product or an impurity.</summary>
    private static readonly string[] MayBeOfCopper = ["cathode", "cathodes", "anode", "anodes", "blister", "matte"];

    private readonly Table table;
    private readonly Action? onOther;
    private bool hasCopper;
    private bool wasCopper = true;

    private MetalScope(Table table, Action? onOther)
    {
        this.table = table;
        this.onOther = onOther;
    }

    /// <summary>Whether the table has had rows, and all were of other metals.</summary>
    public bool HasOnlyOthers
    {
        get => field && !hasCopper;
        private set;
    }

    /// <summary>Makes a table pass over the rows of other metals.</summary>
    /// <param name="table">The table.</param>
    /// <param name="onOther">Called for each such row.</param>
    public static MetalScope On(Table table, Action? onOther = null)
    {
        var scope = new MetalScope(table, onOther);
        if (table.Has(Nfr) || table.Has(Metal))
        {
            table.Choice.Only(scope.IsCopper, "of other metals");
        }

        return scope;
    }

    private bool IsCopper()
    {
        var (code, name) = (table.Label(Nfr), table.Label(Metal));
        var byCode = ByCode(code);
        var isCopper = byCode != false && (ByName(name, isCoded: byCode == true) ?? true);
        if (code.Length + name.Length == 0 && !wasCopper)
        {
            table.DoubtBlank(Nfr);
            table.DoubtBlank(Metal);
        }

        if (!isCopper)
        {
            onOther?.Invoke();
        }

        wasCopper = isCopper;
        hasCopper |= isCopper;
        HasOnlyOthers = true;
        return isCopper;
    }

    private bool? ByCode(string text)
    {
        if (CellText.IsBlank(text))
        {
            return null;
        }

        // "2.C.7.a Copper production" has its code first.
        var code = NfrRow.CodeOf(text) ?? NfrRow.CodeOf(text.Split(' ')[0]);
        return code is null
            ? ByName(text, isCoded: false)
            : Sectors.Parse(code).Code == Sectors.CopperCode || IsBroader(code, text);
    }

    private bool IsBroader(string code, string text)
    {
        var isBroader = Sectors.CopperCode.StartsWith(code, StringComparison.Ordinal);
        if (isBroader)
        {
            Doubt(text, "names more than copper");
        }

        return isBroader;
    }

    private bool? ByName(string text, bool isCoded)
    {
        if (CellText.IsBlank(text))
        {
            return null;
        }

        // Beside factors, a column "metal" may only repeat the pollutant.
        var isPollutant =
            Pollutant.Find(text) is { } pollutant && pollutant == Pollutant.Find(table.Text(CommonColumns.Pollutant));
        if (Metals.IsOther(text) && !Metals.IsAside(text) && !isCoded)
        {
            if (isPollutant || Metals.In(text).OtherWords.Intersect(MayBeOfCopper).Any())
            {
                var why = isPollutant ? "that is their pollutant too" : "they may be of copper too";
                table.Leftovers.Add(
                    Leftover.Unused(
                        text,
                        $"the rows of {Prose.Quote(text)} are set aside as another metal's, although {why}"
                    )
                );
            }

            return false;
        }

        if (table.File.Declared.Lists(text))
        {
            return false;
        }

        var (categories, words) = Metals.In(text);
        var isTechnologyKnown = table.Has(CommonColumns.Technology);
        words.RemoveAll(word => SameAsCopper.Contains(word) || (isTechnologyKnown && Technologies.IsBuiltIn(word)));
        if (categories is not [Sectors.CopperCode] || words.Count > 0)
        {
            Doubt(text, "may be something else than copper production");
        }

        return null;
    }

    private void Doubt(string text, string why) =>
        table.Leftovers.AddDoubt(text, $"the rows of {Prose.Quote(text)} are read as copper's, although that {why}");
}
