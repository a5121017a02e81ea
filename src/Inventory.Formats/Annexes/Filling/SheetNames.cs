using Inventory.Text;

namespace Inventory.Formats.Annexes.Filling;

/// <summary>Names many sheets in a message.</summary>
internal static class SheetNames
{
    /// <summary>"1990–2021 and 'Summary'".</summary>
    public static string List(IEnumerable<string> names)
    {
        var distinct = names.Distinct().ToList();
        var items = distinct.Where(name => !IsYear(name)).Select(Prose.Quote).ToList();
        if (distinct.Exists(IsYear))
        {
            items.Insert(0, Prose.Ranges(distinct.Where(IsYear).Select(int.Parse)));
        }

        return Prose.List(items, most: 8);
    }

    private static bool IsYear(string name) => name.Length == 4 && name.All(char.IsAsciiDigit);
}
