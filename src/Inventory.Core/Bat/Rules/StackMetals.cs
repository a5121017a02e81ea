using Inventory.Text;

namespace Inventory.Bat;

/// <summary>A result for a metal that is over the threshold of a footnote, in mg/Nm³.</summary>
internal sealed record HighMetal(string Metal, double Value, DateOnly Date)
{
    /// <summary>"Pb 1.4 mg/Nm3 on 2024-03-05".</summary>
    public override string ToString() => $"{Metal} {Numbers.Format(Value, 4)} {BatUnits.Of(Metal)} on {Date:O}";
}

/// <summary>
/// The metals measured at one stack, for the footnotes that expect less dust where the dust is rich in them.
/// </summary>
internal sealed class StackMetals(IEnumerable<AveragedSeries> stack)
{
    /// <summary>Metals are measured about once a year, so a result is valid for that long before and after.</summary>
    private const int ValidDays = 366;

    private static readonly Comparer<Average> ByDate = Comparer<Average>.Create((a, b) => a.First.CompareTo(b.First));

    private readonly Dictionary<string, List<Average>> byMetal = stack
        .Where(averaged => IsNamedByNote(averaged.Name.Pollutant))
        .GroupBy(averaged => averaged.Name.Pollutant)
        .ToDictionary(metal => metal.Key, metal => HighestOfEachDay(metal.SelectMany(averaged => averaged.Averages)));

    public bool IsEmpty => byMetal.Count == 0;

    public static bool IsNamedByNote(string pollutant) =>
        BatLevel.All.SelectMany(level => level.MetalNotes).Any(note => note.Metal == pollutant);

    /// <summary>Each metal whose result nearest to the day is over the threshold of its footnote.</summary>
    public List<HighMetal> Over(BatLevel level, DateOnly date)
    {
        var over = new List<HighMetal>();
        foreach (var note in level.MetalNotes)
        {
            if (Nearest(note.Metal, date) is { } result && Tolerance.Above(result.Mean.Least, note.Threshold))
            {
                over.Add(new HighMetal(note.Metal, result.Mean.Least, result.First));
            }
        }

        return over;
    }

    private static List<Average> HighestOfEachDay(IEnumerable<Average> results) =>
        [
            .. results
                .GroupBy(result => result.First)
                .Select(day => day.MaxBy(result => result.Mean.Least)!)
                .Order(ByDate),
        ];

    /// <summary>The valid result that is nearest to the day. Of two that are equally near, it is the higher.</summary>
    private Average? Nearest(string metal, DateOnly date)
    {
        if (!byMetal.TryGetValue(metal, out var results))
        {
            return null;
        }

        var found = results.BinarySearch(new Average(Averaging.Daily, date, default), ByDate);
        var next = found < 0 ? ~found : found;
        var neighbours = results[Math.Max(next - 1, 0)..Math.Min(next + 1, results.Count)];
        return neighbours
            .Where(result => DaysAway(result) <= ValidDays)
            .MinBy(result => (DaysAway(result), -result.Mean.Least));

        int DaysAway(Average result) => Math.Abs(result.First.DayNumber - date.DayNumber);
    }
}
