using Inventory.Submissions;

namespace Inventory.KeyCategories;

/// <summary>The source categories of one year, without totals and memo items, and their rankings.</summary>
internal sealed class YearTable
{
    /// <summary>Categories are key, largest first, until they reach this share together.</summary>
    private const double Threshold = 0.8;

    private YearTable(IGrouping<int, SubmissionRow> rows)
    {
        Year = rows.Key;
        Categories = rows.Where(row => row.Kind == RowKind.Category)
            .DistinctBy(row => row.Nfr)
            .ToDictionary(row => row.Nfr);
        Total = rows.FirstOrDefault(row => row.Kind == RowKind.NationalTotal);
    }

    public int Year { get; }

    public Dictionary<string, SubmissionRow> Categories { get; }

    public SubmissionRow? Total { get; }

    public bool HasTotal => Total is not null;

    /// <summary>
    /// Whether there are enough categories to rank. One alone would be key for everything. So nearly would one in an
    /// extract that holds only that category and its combustion.
    /// </summary>
    private bool CanBeRanked
    {
        get
        {
            var withNumbers = Categories.Values.Where(row =>
                Pollutant.All.Any(pollutant => row.Grams(pollutant) is not null)
            );
            var isExtract = !HasTotal && Categories.Count <= 2 && Categories.ContainsKey(NfrCodes.Combustion);
            return !isExtract && withNumbers.Skip(1).Any();
        }
    }

    /// <summary>The years that can be ranked, earliest first.</summary>
    public static List<YearTable> All(Submission submission) =>
        [
            .. submission
                .Rows.GroupBy(row => row.Year)
                .Select(rows => new YearTable(rows))
                .Where(table => table.CanBeRanked)
                .OrderBy(table => table.Year),
        ];

    /// <summary>Whether any category emits the pollutant.</summary>
    public bool Has(Pollutant pollutant) => Categories.Values.Any(row => row.Grams(pollutant) is not (null or 0));

    /// <summary>Whether a category has a number, or a key that says that it emits nothing.</summary>
    public bool Knows(string nfr, Pollutant pollutant) =>
        Categories.GetValueOrDefault(nfr)?.Emissions.GetValueOrDefault(pollutant)?.Value
            is Mass
                or NotationKey.NO
                or NotationKey.NA;

    public double? Grams(string nfr, Pollutant pollutant) => Categories.GetValueOrDefault(nfr)?.Grams(pollutant);

    public List<KeyCategoryRow> Level(Pollutant pollutant) => Rank(pollutant, Assessment.Level, Sizes(pollutant));

    /// <summary>
    /// A category's score is |its change| ÷ |the total's change|. The divisor is the same for all, so it drops out of
    /// the shares, and a total that stands still does no harm.
    /// </summary>
    public List<KeyCategoryRow> Trend(Pollutant pollutant, YearTable start)
    {
        if (!Has(pollutant) || !start.Has(pollutant))
        {
            return [];
        }

        var changes = Categories
            .Keys.Union(start.Categories.Keys)
            .Select(nfr => new Score(nfr, Change(start.Grams(nfr, pollutant) ?? 0, Grams(nfr, pollutant) ?? 0)));
        return Rank(pollutant, Assessment.Trend, changes);
    }

    /// <summary>Whether an emission that the table lacks would make its category key by level.</summary>
    public bool WouldBeKey(string nfr, Pollutant pollutant, Mass emission)
    {
        var isLacking = Grams(nfr, pollutant) is null or 0;
        if (!isLacking || !Has(pollutant))
        {
            return false;
        }

        var ranking = Rank(pollutant, Assessment.Level, Sizes(pollutant).Append(new Score(nfr, emission.Grams)));
        return ranking.Exists(row => row.IsKey && row.Nfr == nfr);
    }

    private static double Change(double from, double to) => Tolerance.Same(from, to) ? 0 : to - from;

    private static List<KeyCategoryRow> Rank(Pollutant pollutant, Assessment assessment, IEnumerable<Score> scores)
    {
        var ranked = scores
            .Where(score => score.Size > 0)
            .OrderByDescending(score => score.Size)
            .ThenBy(score => score.Nfr, StringComparer.Ordinal)
            .ToList();
        var total = ranked.Sum(score => score.Size);
        var rows = new List<KeyCategoryRow>(ranked.Count);
        var sumSoFar = 0.0;
        foreach (var score in ranked)
        {
            // The category that crosses the threshold is still key.
            var isKey = Tolerance.Above(Threshold, sumSoFar / total);
            sumSoFar += score.Size;
            var share = Fraction.FromRatio(score.Size / total);
            var cumulative = Fraction.FromRatio(sumSoFar / total);
            rows.Add(new KeyCategoryRow(pollutant, assessment, score.Nfr, share, cumulative, isKey));
        }

        return rows;
    }

    private IEnumerable<Score> Sizes(Pollutant pollutant) =>
        Categories.Values.Select(row => new Score(row.Nfr, row.Grams(pollutant) ?? 0));

    /// <summary>A category's emission or change. It is ranked by its size, whatever its sign.</summary>
    private readonly record struct Score(string Nfr, double Grams)
    {
        public double Size => Math.Abs(Grams);
    }
}
