namespace Inventory.Reports.Charts;

/// <summary>Neighbouring years that have one value in common.</summary>
internal sealed record YearRun<T>(int First, int Last, T Value)
{
    public int Length => Last - First + 1;

    public bool Contains(int year) => year >= First && year <= Last;
}

internal static class YearRuns
{
    /// <summary>Joins rising years into runs. A run ends where a year is left out or the value changes.</summary>
    public static List<YearRun<T>> Of<T>(IEnumerable<int> years, Func<int, T> valueOf)
    {
        var runs = new List<YearRun<T>>();
        foreach (var year in years)
        {
            var value = valueOf(year);
            if (runs is [.., var run] && run.Last == year - 1 && Equals(run.Value, value))
            {
                runs[^1] = run with { Last = year };
            }
            else
            {
                runs.Add(new YearRun<T>(year, year, value));
            }
        }

        return runs;
    }
}
