using Inventory.Submissions;

namespace Inventory.KeyCategories;

/// <summary>The source categories of one year, without totals and memo items, and their rankings.</summary>
internal sealed class YearTable
{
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
    /// The years in which two or more categories have numbers, earliest first. One category alone would be key for
    /// everything, and so nearly would an extract of it with its combustion.
    /// </summary>
    public static List<YearTable> All(Submission submission) =>
        [
            .. submission
                .Rows.GroupBy(row => row.Year)
                .Select(rows => new YearTable(rows))
                .Where(table =>
                    table
                        .Categories.Values.Where(row =>
                            Pollutant.All.Any(pollutant => row.Grams(pollutant) is not null)
                        )
                        .Skip(1)
                        .Any()
                )
                .Where(table =>
                    table.HasTotal || table.Categories.Count > 2 || !table.Categories.ContainsKey(NfrCodes.Combustion)
                )
                .OrderBy(table => table.Year),
        ];

    public bool Has(Pollutant pollutant) => Categories.Values.Any(row => row.Grams(pollutant) is not (null or 0));

    public double? Grams(string nfr, Pollutant pollutant) => Categories.GetValueOrDefault(nfr)?.Grams(pollutant);

    public List<KeyCategoryRow> Level(Pollutant pollutant) => Rank(pollutant, Assessment.Level, Sizes(pollutant));

    /// <summary>
    /// A category's score is |its change| ÷ |the total's change|. The divisor is the same for all, so it drops out of
    /// the shares, and a total that stands still does no harm.
    /// </summary>
    public List<KeyCategoryRow> Trend(Pollutant pollutant, YearTable start) =>
        !Has(pollutant) || !start.Has(pollutant)
            ? []
            : Rank(
                pollutant,
                Assessment.Trend,
                Categories
                    .Keys.Union(start.Categories.Keys)
                    .Select(nfr => (nfr, Change(start.Grams(nfr, pollutant) ?? 0, Grams(nfr, pollutant) ?? 0)))
            );

    /// <summary>Whether an emission that the table lacks would make its category key by level.</summary>
    public bool WouldBeKey(string nfr, Pollutant pollutant, Mass emission) =>
        Grams(nfr, pollutant) is null or 0
        && Has(pollutant)
        && Rank(pollutant, Assessment.Level, Sizes(pollutant).Append((nfr, emission.Grams)))
            .Exists(row => row.IsKey && row.Nfr == nfr);

    private static double Change(double from, double to) => Tolerance.Same(from, to) ? 0 : to - from;

    private static List<KeyCategoryRow> Rank(
        Pollutant pollutant,
        Assessment assessment,
        IEnumerable<(string Nfr, double Grams)> sizes
    )
    {
        var ranked = sizes
            .Select(size => (size.Nfr, Size: Math.Abs(size.Grams)))
            .Where(one => one.Size > 0)
            .OrderByDescending(one => one.Size)
            .ThenBy(one => one.Nfr, StringComparer.Ordinal)
            .ToList();
        var (all, before) = (ranked.Sum(one => one.Size), 0.0);
        return ranked.ConvertAll(one =>
        {
            var isKey = Tolerance.Above(Threshold, before / all);
            before += one.Size;
            return new KeyCategoryRow(
                pollutant,
                assessment,
                one.Nfr,
                Fraction.FromRatio(one.Size / all),
                Fraction.FromRatio(before / all),
                isKey
            );
        });
    }

    private IEnumerable<(string, double)> Sizes(Pollutant pollutant) =>
        Categories.Values.Select(row => (row.Nfr, row.Grams(pollutant) ?? 0));
}
