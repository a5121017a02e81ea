using Inventory.Text;

namespace Inventory.LifeCycle;

/// <summary>Matches the names of materials whatever their letter case, spaces, plural or British spelling.</summary>
internal static class MaterialNames
{
    /// <summary>The id among <paramref name="materials"/> that a name stands for, or null.</summary>
    public static string? Find(string name, IEnumerable<string> materials)
    {
        var key = Key(name);
        return materials.FirstOrDefault(material => Key(material) == key);
    }

    private static string Key(string name) =>
        Names
            .Key(name)
            .Replace("aluminium", "aluminum", StringComparison.Ordinal)
            .Replace("tyre", "tire", StringComparison.Ordinal)
            .TrimEnd('s');
}
