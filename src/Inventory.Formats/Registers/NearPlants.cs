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

    /// <summary>For each of the first few plants, its nearest matches as "'id' (name)".</summary>
    public static Dictionary<string, List<string>> Find(List<FacilityRecord> missing, List<RegisterFile> exports)
    {
        var sought = missing
            .Take(MostPlants)
            .Select(plant =>
                (
                    plant.Facility,
                    Id: Names.Key(plant.Facility),
                    Name: Names.Key(plant.Name ?? ""),
                    Best: new List<(int Distance, string Text)>()
                )
            )
            .ToList();
        foreach (var (reading, register) in sought.Count == 0 ? [] : exports)
        {
            using var table = Table.Open(reading, new Diagnostics());

            // A fixed number of slots remembers the ids that were seen lately, so that most rows cost nothing.
            var seen = new int[1 << 18];
            table?.Choice.Keep(
                [register.Id],
                id =>
                    string.GetHashCode(id) is var hash
                    && Interlocked.Exchange(ref seen[hash & (seen.Length - 1)], hash) != hash,
                "seen"
            );
            while (table is not null && table.Read())
            {
                var (id, name) = (table.Text(register.Id), table.Text(RegisterLayout.Name));
                var (idKey, nameKey) = (Names.Key(id), Names.Key(name));
                foreach (var plant in sought)
                {
                    if (
                        (
                            Holds(nameKey, plant.Name)
                            || Holds(nameKey, plant.Id)
                            || Holds(idKey, plant.Id)
                            || Holds(plant.Id, idKey)
                                ? 0
                                : Slip(plant.Id, idKey)
                        ) is
                        { } distance
                    )
                    {
                        Add(plant.Best, (distance, name.Length > 0 ? $"{Prose.Quote(id)} ({name})" : Prose.Quote(id)));
                    }
                }
            }
        }

        return sought.ToDictionary(
            plant => plant.Facility,
            plant => plant.Best.ConvertAll(match => match.Text),
            StringComparer.OrdinalIgnoreCase
        );
    }

    private static bool Holds(string whole, string part) =>
        part.Length >= 4 && whole.Contains(part, StringComparison.Ordinal);

    // Ids share long beginnings and endings. What lies between is short, if one is a slip for the other.
    private static int? Slip(string a, string b)
    {
        var start = a.AsSpan().CommonPrefixLength(b);
        var end = 0;
        while (end < Math.Min(a.Length, b.Length) - start && a[^(end + 1)] == b[^(end + 1)])
        {
            end++;
        }

        return
            Math.Max(a.Length, b.Length) - start - end <= 6
            && Names.Distance(a[start..^end], b[start..^end]) is var distance
            && distance <= (a.Length >= 8 ? 2 : 1)
            ? distance
            : null;
    }

    private static void Add(List<(int Distance, string Text)> best, (int Distance, string Text) match)
    {
        if (!best.Contains(match))
        {
            best.Add(match);
            best.Sort(
                (x, y) => x.Distance != y.Distance ? x.Distance - y.Distance : string.CompareOrdinal(x.Text, y.Text)
            );
            best.RemoveRange(Math.Min(best.Count, MostMatches), Math.Max(0, best.Count - MostMatches));
        }
    }
}
