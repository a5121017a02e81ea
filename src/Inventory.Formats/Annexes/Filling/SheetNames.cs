using Inventory.Text;

namespace Inventory.Formats.Annexes.Filling;

/// <summary>Names many sheets in a message.</summary>
internal static class SheetNames
{
    /// <summary>"1990–2021 and 'Summary'".</summary>
    public static string List(IEnumerable<string> names)
    {
        var byKind = names.Distinct().ToLookup(name => name.Length == 4 && name.All(char.IsAsciiDigit));
        return Prose.List(
            byKind[false]
                .Select(Prose.Quote)
                .Prepend(Prose.Ranges(byKind[true].Select(int.Parse)))
                .Where(text => text.Length > 0),
            most: 8
        );
    }
}
