using Inventory.Formats.Annexes.Layout;
using Inventory.Formats.SharedColumns;
using Inventory.Formats.Submissions;
using Inventory.Tables;
using Inventory.Tables.Accounts;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Formats.Scopes;

/// <summary>Sets aside the rows of other metals than copper, by a table's column <c>nfr</c> or <c>metal</c>.</summary>
internal sealed class MetalScope
{
    public static readonly Column Nfr = new("nfr", Holds.Text, "nfr code") { IsIncidental = true, MayBeGrouped = true };
    public static readonly Column Metal = new("metal", Holds.Text, "commodity", "product")
    {
        IsIncidental = true,
        MayBeGrouped = true,
    };

    /// <summary>The words that may stand beside "copper" without making it another product.</summary>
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
    private bool hasOthers;
    private bool followsOther;

    private MetalScope(Table table, Action? onOther)
    {
        this.table = table;
        this.onOther = onOther;
    }

    /// <summary>Whether the table has had rows, and all were of other metals.</summary>
    public bool HasOnlyOthers => hasOthers && !hasCopper;

    /// <summary>Makes a table pass over the rows of other metals.</summary>
    /// <param name="table">The table.</param>
    /// <param name="onOther">Called for each such row.</param>
    public static MetalScope On(Table table, Action? onOther = null)
    {
        var scope = new MetalScope(table, onOther);
        if (table.Has(Nfr) || table.Has(Metal))
        {
            table.Choice.Only(scope.KeepsRow, "of other metals");
        }

        return scope;
    }

    private bool KeepsRow()
    {
        var code = table.Label(Nfr);
        var name = table.Label(Metal);
        var isCopper = IsCopper(code, name);
        if (followsOther && code.Length == 0 && name.Length == 0)
        {
            table.DoubtBlank(Nfr);
            table.DoubtBlank(Metal);
        }

        followsOther = !isCopper;
        if (isCopper)
        {
            hasCopper = true;
        }
        else
        {
            hasOthers = true;
            onOther?.Invoke();
        }

        return isCopper;
    }

    // A row is copper's unless it says otherwise. The column of codes may hold a metal's name too.
    private bool IsCopper(string codeText, string name)
    {
        if (CodeIn(codeText) is { } code)
        {
            return IncludesCopper(code, codeText) && !RulesOutCopper(name, hasCopperCode: true);
        }

        return !RulesOutCopper(codeText, hasCopperCode: false) && !RulesOutCopper(name, hasCopperCode: false);
    }

    // "2.C.7.a Copper production" has its code first.
    private static string? CodeIn(string text) =>
        CellText.IsBlank(text) ? null : NfrRow.CodeOf(text) ?? NfrRow.CodeOf(text.Split(' ')[0]);

    private bool IncludesCopper(string code, string text)
    {
        if (Sectors.Parse(code).Code == Sectors.CopperCode)
        {
            return true;
        }

        var isBroader = Sectors.CopperCode.StartsWith(code, StringComparison.Ordinal);
        if (isBroader)
        {
            Doubt(text, "names more than copper");
        }

        return isBroader;
    }

    private bool RulesOutCopper(string name, bool hasCopperCode)
    {
        if (CellText.IsBlank(name))
        {
            return false;
        }

        if (!hasCopperCode && Metals.IsOther(name) && !Metals.IsAside(name))
        {
            DoubtSettingAside(name);
            return true;
        }

        if (table.File.Declared.Lists(name))
        {
            return true;
        }

        if (!NamesOnlyCopper(name))
        {
            Doubt(name, "may be something else than copper production");
        }

        return false;
    }

    private bool NamesOnlyCopper(string name)
    {
        var (categories, otherWords) = Metals.In(name);
        var hasTechnologies = table.Has(CommonColumns.Technology);
        return categories is [Sectors.CopperCode]
            && otherWords.TrueForAll(word =>
                SameAsCopper.Contains(word) || (hasTechnologies && Technologies.IsBuiltIn(word))
            );
    }

    private void DoubtSettingAside(string name)
    {
        // Beside factors, a column "metal" may only repeat the pollutant.
        var isPollutant =
            Pollutant.Find(name) is { } pollutant && pollutant == Pollutant.Find(table.Text(CommonColumns.Pollutant));
        if (!isPollutant && !Metals.In(name).OtherWords.Exists(MayBeOfCopper.Contains))
        {
            return;
        }

        var why = isPollutant ? "that is their pollutant too" : "they may be of copper too";
        var text = $"the rows of {Prose.Quote(name)} are set aside as another metal's, although {why}";
        table.Leftovers.Add(Leftover.Unused(name, text));
    }

    private void Doubt(string text, string why) =>
        table.Leftovers.AddDoubt(text, $"the rows of {Prose.Quote(text)} are read as copper's, although that {why}");
}
