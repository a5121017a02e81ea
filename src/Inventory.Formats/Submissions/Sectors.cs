using Inventory.Formats.Annexes.Layout;
using Inventory.Submissions;
using Inventory.Text;

namespace Inventory.Formats.Submissions;

/// <summary>The sectors that a reader keeps, and their codes as flat files write them.</summary>
internal sealed class Sectors(params string[] codes)
{
    public const string CopperCode = "2C7a";

    public static Sectors Copper { get; } = new(CopperCode);

    public static Sectors CopperAndCombustion { get; } = new(CopperCode, "1A2b");

    public static Sectors All { get; } = new();

    public bool Has(string code) => this == All || codes.Contains(code);

    /// <summary>
    /// The code of "N14 2C7a" or "2.C.7.a", or the name of a total. Copper was 2 C 5 a in NFR09; the 2C5 of later lists
    /// is lead.
    /// </summary>
    public static (string Code, RowKind Kind) Parse(string text)
    {
        var name = text is ['N' or 'n', >= '0' and <= '9', >= '0' and <= '9', ' ' or '_', .. var rest] ? rest : text;
        return NfrRow.CodeOf(name) switch
        {
            null => (name, Names.Key(name) is "nationaltotal" or "total" ? RowKind.NationalTotal : RowKind.Other),
            "2C5a" => (CopperCode, RowKind.Category),

            // In NFR09, whose codes have spaces, the memo item is 7 B, and 6 B is waste water.
            var code => (
                code,
                name == "7 B" || (name != "6 B" && NfrRow.IsOutsideTotal(code)) ? RowKind.Other : RowKind.Category
            ),
        };
    }
}
