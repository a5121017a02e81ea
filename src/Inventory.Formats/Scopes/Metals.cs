using Inventory.Data;
using Inventory.Formats.Submissions;
using Inventory.Text;

namespace Inventory.Formats.Scopes;

/// <summary>Finds the metals that a label names.</summary>
internal static class Metals
{
    private static readonly Lazy<Dictionary<string, string>> NfrByWord = new(ReadWords);

    /// <summary>The categories of the metals that a label names, and the label's other words.</summary>
    public static (List<string> Categories, List<string> OtherWords) In(string label)
    {
        var words = Names.Id(label).Split('-').ToLookup(NfrByWord.Value.ContainsKey);
        return ([.. words[true].Select(word => NfrByWord.Value[word]).Distinct()], [.. words[false]]);
    }

    /// <summary>Whether a label names a metal only as what its product is made from, or is free of.</summary>
    public static bool IsAside(string label)
    {
        var words = Names.Id(label).Split('-');
        var first = Array.FindIndex(words, NfrByWord.Value.ContainsKey);
        if (first < 0)
        {
            return false;
        }

        var isRawMaterial = words.AsSpan(0, first).Contains("from");
        return isRawMaterial || words.ElementAtOrDefault(first + 1) == "free";
    }

    /// <summary>Whether a label names a metal other than copper, and not copper too.</summary>
    public static bool IsOther(string label) =>
        In(label).Categories is [_, ..] named && !named.Contains(Sectors.CopperCode);

    private static Dictionary<string, string> ReadWords()
    {
        var nfrByWord = new Dictionary<string, string>();
        foreach (var row in EmbeddedTable.Read(typeof(Metals).Assembly, "metals.csv"))
        {
            var otherWords = row["words"].Split('|', StringSplitOptions.RemoveEmptyEntries);
            foreach (var word in otherWords.Prepend(row["metal"]))
            {
                nfrByWord.Add(word, row["nfr"]);
            }
        }

        return nfrByWord;
    }
}
