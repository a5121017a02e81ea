using Inventory.LifeCycle;

namespace Inventory.Formats.LifeCycle;

/// <summary>An enum's ids as the choices of a column.</summary>
internal static class IdChoices
{
    public static (string Words, T Value)[] Of<T>()
        where T : struct, Enum => Array.ConvertAll(Enum.GetValues<T>(), member => (member.Id(), member));
}
