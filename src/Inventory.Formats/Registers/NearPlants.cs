using Inventory.Compilation;
using Inventory.Tables;
using Inventory.Text;

namespace Inventory.Formats.Registers;

/// <summary>
/// Looks through exports once more for plants whose id or name is near that of a listed plant which they lack.
/// </summary>
internal static class NearPlants
{
    private const int MostPlants = 10;
    private const int MostMatches = 3;

    /// <summary>A shorter text is found inside too many names by chance.</summary>
    private const int ShortestPart = 4;

    /// <summary>Two ids that differ over a longer stretch are no slips of each other.</summary>
    private const int LongestDifference = 6;

    /// <summary>An id of this length may have two slips, and a shorter one only one.</summary>
    private const int LongId = 8;

    /// <summary>For each of the first few plants, its nearest matches as "'id' (name)".</summary>
    public static Dictionary<string, List<string>> Find(List<FacilityRecord> missing, List<RegisterFile> exports)
    {
        List<SoughtPlant> sought = [.. missing.Take(MostPlants).Select(plant => new SoughtPlant(plant))];
        if (sought.Count > 0)
        {
            exports.ForEach(export => Search(export, sought));
        }

        return sought.ToDictionary(plant => plant.Facility, plant => plant.Matches(), StringComparer.OrdinalIgnoreCase);
    }

    private static void Search(RegisterFile export, List<SoughtPlant> sought)
    {
        using var table = Table.Open(export.Reading, new Diagnostics());
        if (table is null)
        {
            return;
        }

        table.Choice.Keep([export.Register.Id], new RecentIds().Add, "seen");
        while (table.Read())
        {
            var id = table.Text(export.Register.Id);
            var name = table.Text(RegisterLayout.Name);
            var idKey = Names.Key(id);
            var nameKey = Names.Key(name);
            foreach (var plant in sought)
            {
                if (plant.DistanceTo(idKey, nameKey) is { } distance)
                {
                    plant.Add(new Match(distance, name.Length > 0 ? $"{Prose.Quote(id)} ({name})" : Prose.Quote(id)));
                }
            }
        }
    }

    private static bool Contains(string whole, string part) =>
        part.Length >= ShortestPart && whole.Contains(part, StringComparison.Ordinal);

    /// <summary>The number of slips that turn one id into the other, or null where that takes too many.</summary>
    private static int? CountSlips(string sought, string found)
    {
        // Ids share long beginnings and endings, so only what lies between them is compared.
        var start = sought.AsSpan().CommonPrefixLength(found);
        var end = CommonSuffixLength(sought.AsSpan(start), found.AsSpan(start));
        if (Math.Max(sought.Length, found.Length) - start - end > LongestDifference)
        {
            return null;
        }

        var slips = Names.Distance(sought[start..^end], found[start..^end]);
        var mostSlips = sought.Length >= LongId ? 2 : 1;
        return slips <= mostSlips ? slips : null;
    }

    private static int CommonSuffixLength(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        var length = 0;
        while (length < Math.Min(a.Length, b.Length) && a[^(length + 1)] == b[^(length + 1)])
        {
            length++;
        }

        return length;
    }

    private readonly record struct Match(int Distance, string Text);

    /// <summary>A listed plant, with the nearest matches so far.</summary>
    private sealed class SoughtPlant(FacilityRecord plant)
    {
        private readonly string id = Names.Key(plant.Facility);
        private readonly string name = Names.Key(plant.Name ?? "");
        private List<Match> nearest = [];

        public string Facility => plant.Facility;

        /// <summary>How far a plant of the export is from this one, or null where it is not near.</summary>
        public int? DistanceTo(string otherId, string otherName)
        {
            var isInName = Contains(otherName, name) || Contains(otherName, id);
            if (isInName || Contains(otherId, id) || Contains(id, otherId))
            {
                return 0;
            }

            return CountSlips(id, otherId);
        }

        public void Add(Match match)
        {
            var ranked = nearest
                .Union([match])
                .OrderBy(its => its.Distance)
                .ThenBy(its => its.Text, StringComparer.Ordinal);
            nearest = [.. ranked.Take(MostMatches)];
        }

        public List<string> Matches() => nearest.ConvertAll(match => match.Text);
    }

    /// <summary>Remembers the latest ids in fixed memory, so that a plant's further rows cost nothing.</summary>
    private sealed class RecentIds
    {
        private const int Slots = 1 << 18;

        private readonly int[] hashes = new int[Slots];

        /// <summary>Remembers an id, and tells whether it is new.</summary>
        public bool Add(ReadOnlySpan<char> id)
        {
            var hash = string.GetHashCode(id);
            var slot = hash & (Slots - 1);
            var isNew = hashes[slot] != hash;
            hashes[slot] = hash;
            return isNew;
        }
    }
}
