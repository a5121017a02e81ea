namespace Inventory.Text;

/// <summary>Finds the metals that a label names.</summary>
internal static class Metals
{
    /// <summary>The categories of the metals that a label names, and the label's other words.</summary>
    public static (List<string> Categories, List<string> OtherWords) In(string label)
    {
        var words = Names.Id(label).Split('-').ToLookup(Category.NfrByWord.ContainsKey);
        return ([.. words[true].Select(word => Category.NfrByWord[word]).Distinct()], [.. words[false]]);
    }

    /// <summary>The code that a text gives as "2.C.5", "2C5 Lead production" or "lead", or null.</summary>
    public static string? CodeOf(string text) =>
        NfrCodes.Find(text)
        ?? NfrCodes.Find(text.Split(' ')[0])
        ?? (In(text) is ([var only], [] or ["production"]) ? only : null);

    /// <summary>Whether a label names a metal only as what its product is made from, or is free of.</summary>
    public static bool IsAside(string label)
    {
        var words = Names.Id(label).Split('-');
        var first = Array.FindIndex(words, Category.NfrByWord.ContainsKey);
        if (first < 0)
        {
            return false;
        }

        var isRawMaterial = words.AsSpan(0, first).Contains("from");
        return isRawMaterial || words.ElementAtOrDefault(first + 1) == "free";
    }

    /// <summary>Whether a label names a metal, and not that of this category.</summary>
    public static bool IsOtherThan(string nfr, string label) =>
        In(label).Categories is [_, ..] named && !named.Contains(nfr);
}
