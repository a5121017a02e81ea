using Inventory.Data;

namespace Inventory;

/// <summary>The codes of the source categories, as Annex I writes them.</summary>
internal static class NfrCodes
{
    /// <summary>Combustion in the non-ferrous metal industry.</summary>
    public const string Combustion = "1A2b";

    /// <summary>The categories that make up the national total.</summary>
    public static IReadOnlyList<string> All =>
        field ??= [
            .. EmbeddedTable
                .Read(typeof(NfrCodes).Assembly, "nfr-codes.csv")
                .SelectMany(row => row["codes"].Split(' ')),
        ];

    /// <summary>The usual form of a code: "2.c.7.A" gives "2C7a". It is null for a code that is not known.</summary>
    public static string? Find(string text)
    {
        var bare = string.Concat(text.Where(letter => letter != '.' && !char.IsWhiteSpace(letter)));
        return All.FirstOrDefault(code => code.Equals(bare, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>The usual form of a code, or the text as it is where it is none.</summary>
    public static string? Normal(string? text) =>
        text is null || text == Category.Default.Nfr ? text : Find(text) ?? text;
}
