using Inventory.Submissions;
using OneOf;

namespace Inventory.Recalculations;

/// <summary>
/// One version of a category's time series, to be compared with another: a compilation, an output folder or a
/// submission.
/// </summary>
/// <example>
/// <code>var changes = InventoryVersion.Of(thisYears).ChangesSince(InventoryVersion.Of(lastYears));</code>
/// </example>
public sealed class InventoryVersion
{
    internal InventoryVersion(
        string country,
        string nfr,
        IEnumerable<SubmissionRow> rows,
        Dictionary<(int Year, Pollutant Pollutant), CellBasis>? bases = null
    )
    {
        Country = country;
        Nfr = nfr;
        Rows = rows.Where(row => row.Nfr == nfr).DistinctBy(row => row.Year).ToDictionary(row => row.Year);
        Bases = bases;
    }

    /// <summary>The country's code.</summary>
    public string Country { get; }

    /// <summary>The source category, as Annex I writes it.</summary>
    public string Nfr { get; }

    internal Dictionary<int, SubmissionRow> Rows { get; }

    /// <summary>What each cell rests on, or null where there is no trace.</summary>
    internal Dictionary<(int Year, Pollutant Pollutant), CellBasis>? Bases { get; }

    /// <summary>The historical emissions of a compilation, with their traces.</summary>
    /// <exception cref="ArgumentNullException"><paramref name="inventory"/> is null.</exception>
    public static InventoryVersion Of(CompiledInventory inventory)
    {
        ArgumentNullException.ThrowIfNull(inventory);
        return new InventoryVersion(
            inventory.Country,
            inventory.Nfr,
            inventory.Years.Select(year => new SubmissionRow(
                year.Year,
                inventory.Nfr,
                year.Cells.ToDictionary(cell => cell.Pollutant, cell => (OneOf<Mass, NotationKey>?)cell.Value)
            )),
            inventory.Cells.ToDictionary(cell => (cell.Year, cell.Pollutant), CellBasis.Of)
        );
    }

    /// <summary>One category of a submission, or an error where it has no such row.</summary>
    /// <param name="submission">Anybody's submission.</param>
    /// <param name="nfr">The category's code, such as <c>2C7a</c>.</param>
    /// <exception cref="ArgumentNullException"><paramref name="submission"/> is null.</exception>
    public static OneOf<InventoryVersion, InputErrors> Of(Submission submission, string nfr)
    {
        ArgumentNullException.ThrowIfNull(submission);
        var version = new InventoryVersion(submission.Country, nfr, submission.Rows);
        return version.Rows.Count > 0 ? version : submission.Lacks(nfr);
    }

    /// <summary>
    /// Each cell that differs from an older version's, by year and in the order of Annex I. The activity is compared
    /// where both versions are submissions that give it.
    /// </summary>
    /// <param name="old">The version that this one replaces.</param>
    /// <param name="tolerance">
    /// A number that moves by no more than this part of the old one has not changed. A key that changes always counts.
    /// </param>
    /// <exception cref="ArgumentNullException"><paramref name="old"/> is null.</exception>
    public IReadOnlyList<Recalculation> ChangesSince(InventoryVersion old, Fraction tolerance = default)
    {
        ArgumentNullException.ThrowIfNull(old);
        var causes = new CauseFinder(old, this);
        Pollutant?[] subjects = old.HasActivity && HasActivity ? [.. Pollutant.All, null] : [.. Pollutant.All];
        var changes = new List<Recalculation>();
        foreach (var year in old.Rows.Keys.Union(Rows.Keys).Order())
        {
            foreach (var pollutant in subjects)
            {
                var before = old.CellOf(year, pollutant);
                var after = CellOf(year, pollutant);
                if (Differ(before, after, tolerance.Ratio))
                {
                    changes.Add(new Recalculation(year, pollutant, before, after, causes.Of(year, pollutant)));
                }
            }
        }

        return changes;
    }

    /// <summary>
    /// What a cell rests on, or null where there is no trace of it or a public output withholds that.
    /// </summary>
    internal CellBasis? BasisOf(int year, Pollutant pollutant) =>
        Bases?.GetValueOrDefault((year, pollutant)) is { IsWithheld: false } basis ? basis : null;

    internal IEnumerable<CellBasis> BasesOf(int year) =>
        Pollutant.All.Select(pollutant => BasisOf(year, pollutant)).OfType<CellBasis>();

    private bool HasActivity => Rows.Values.Any(row => row.Activity is not null);

    private static bool Differ(OneOf<Mass, NotationKey>? before, OneOf<Mass, NotationKey>? after, double tolerance)
    {
        if (before?.Value is not Mass { Grams: var old } || after?.Value is not Mass { Grams: var now })
        {
            return !Equals(before?.Value, after?.Value);
        }

        var allowed = Math.Abs(old) * tolerance;
        return Tolerance.Above(now, old + allowed) || Tolerance.Above(old - allowed, now);
    }

    private OneOf<Mass, NotationKey>? CellOf(int year, Pollutant? pollutant) =>
        pollutant is null
            ? Rows.GetValueOrDefault(year)?.Activity
            : Rows.GetValueOrDefault(year)?.Emissions.GetValueOrDefault(pollutant);
}
