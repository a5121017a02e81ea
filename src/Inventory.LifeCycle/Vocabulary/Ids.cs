using System.Text.Json;

namespace Inventory.LifeCycle;

/// <summary>
/// The names that files give to the members of an enum: <c>SourceReduction</c> is <c>source-reduction</c>.
/// </summary>
internal static class Ids
{
    public static string Id<T>(this T member)
        where T : struct, Enum => Of<T>.ByMember[member];

    public static IEnumerable<string> All<T>()
        where T : struct, Enum => Enum.GetValues<T>().Select(Id);

    /// <summary>The member with an id from one of our own tables.</summary>
    public static T Parse<T>(string id)
        where T : struct, Enum => Of<T>.ByMember.Single(pair => pair.Value == id).Key;

    private static class Of<T>
        where T : struct, Enum
    {
        public static readonly Dictionary<T, string> ByMember = Enum.GetValues<T>()
            .ToDictionary(member => member, member => JsonNamingPolicy.KebabCaseLower.ConvertName(member.ToString()));
    }
}
