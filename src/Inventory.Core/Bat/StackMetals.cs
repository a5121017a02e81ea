using Inventory.Text;

namespace Inventory.Bat;

/// <summary>
/// The metals measured at one stack, for the footnotes that expect less dust where the dust is rich in them.
/// </summary>
internal sealed class StackMetals(IEnumerable<(Series Series, List<Tally> Averages)> stack)
{
    /// <summary>Metals are measured about once a year, so a result speaks for that long before and after.</summary>
    private const int ValidDays = 366;

    private readonly Dictionary<string, List<Tally>> byMetal = stack
        .Where(its => IsNamedByNote(its.Series.Pollutant))
        .GroupBy(its => its.Series.Pollutant, its => its.Averages)
        .ToDictionary(
            metal => metal.Key,
            metal =>
                metal
                    .SelectMany(averages => averages)
                    .GroupBy(values => values.First)
                    .Select(day => day.MaxBy(values => values.LeastMean)!)
                    .OrderBy(values => values.First)
                    .ToList()
        );

    public static bool IsNamedByNote(string pollutant) =>
        BatLevel.All.Any(level => level.Notes.Any(note => note.When == pollutant));

    /// <summary>
    /// "Pb 1.4 mg/Nm3 on 2024-03-05" for each metal whose result nearest to the day is over its footnote's value.
    /// </summary>
    public List<string> Over(BatLevel level, DateOnly date)
    {
        var over = new List<string>();
        foreach (var note in level.Notes)
        {
            if (
                byMetal.TryGetValue(note.When, out var results)
                && Nearest(results, date) is { } result
                && Tolerance.Above(result.LeastMean, note.Value!.Value)
            )
            {
                over.Add(
                    $"{note.When} {Numbers.Format(result.LeastMean, 4)} {BatUnits.Of(note.When)} on {result.First:O}"
                );
            }
        }

        return over;
    }

    private static Tally? Nearest(List<Tally> results, DateOnly date)
    {
        var at = results.BinarySearch(
            new Tally(Averaging.Daily, date),
            Comparer<Tally>.Create((a, b) => a.First.CompareTo(b.First))
        );
        var next = at < 0 ? ~at : at;
        return results[Math.Max(next - 1, 0)..Math.Min(next + 1, results.Count)]
            .Where(result => Gap(result) <= ValidDays)
            .MinBy(result => (Gap(result), -result.LeastMean));

        int Gap(Tally result) => Math.Abs(result.First.DayNumber - date.DayNumber);
    }
}
