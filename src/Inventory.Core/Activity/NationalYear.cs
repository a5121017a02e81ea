using Inventory.Compilation;
using Inventory.Text;
using Inventory.Tracing;

namespace Inventory.Estimation;

/// <summary>One year of the production table, with the national total set against its technologies.</summary>
/// <param name="year">The calendar year.</param>
/// <param name="strata">The rows that have a figure, zeros too, and any production of unknown technology.</param>
/// <param name="gaps">The technologies that have a row without a figure, where no total makes up for it.</param>
/// <param name="total">The national total, if the table gives one that is more than its technologies.</param>
internal sealed class NationalYear(
    int year,
    IReadOnlyList<Stratum> strata,
    IReadOnlyList<string> gaps,
    Term? total = null
)
{
    /// <summary>Differences within this part of a total are rounding.</summary>
    public const double Rounding = 0.005;

    private readonly ILookup<string?, Stratum> byTechnology = strata.ToLookup(stratum => stratum.Technology);

    public int Year => year;

    public IReadOnlyList<Stratum> Strata => strata;

    public IReadOnlyList<string> Gaps => gaps;

    /// <summary>National production, or null where some of it is missing.</summary>
    public Term? Production =>
        Gaps.Count > 0 || Strata.Count == 0
            ? null
            : total
                ?? (
                    Strata is [var only]
                        ? only.Production
                        : Term.Sum(Strata.Select(s => s.Production)).Named("national production")
                );

    public IEnumerable<Stratum> Of(string? technology) => byTechnology[technology];

    public static NationalYear From(int year, IEnumerable<ProductionRecord> records, Diagnostics log)
    {
        var rows = records.ToList();

        // The other rows of a year give away its total, or a row that has no figure of its own.
        if (rows.Exists(row => row.Confidential && (row.Technology is null || row.Production is null)))
        {
            rows = rows.ConvertAll(row => row with { Confidential = true });
        }

        List<Stratum> strata =
        [
            .. rows.Where(row => row is { Technology: not null, Production: not null })
                .GroupBy(row => row.Kind)
                .OrderBy(group => group.Key, ProductionKind.Order)
                .Select(group => Merge([.. group.OrderBy(row => row.Production?.Grams)], log)),
        ];
        List<string> gaps =
        [
            .. rows.Where(row => row.Production is null)
                .Select(row => row.Technology)
                .OfType<string>()
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];

        // By itself, production of unknown technology is the total.
        var untyped = rows.FindAll(row => row is { Technology: null, Production: not null });
        var unknown = rows.Count > 1 ? untyped.FindAll(row => row.IsOfUnknownTechnology) : [];
        var totals = untyped.FindAll(row => !unknown.Contains(row));
        if (unknown.Count > 0)
        {
            strata.Add(Merge(unknown, log));
        }

        foreach (var repeat in totals.GroupBy(row => row.Good).SelectMany(same => same.Skip(1)))
        {
            log.Error(
                repeat.Source,
                "technology",
                $"{year} has a second national total; the first is in {totals[0].Source}. "
                    + "Keep one, or name each row's technology. "
                    + "Parts of the total, such as regions, have the technology 'unknown', and are added up."
            );
        }

        if (totals.Count > 0 && gaps.Count > 0)
        {
            Note(
                year,
                "the total stands in for a technology",
                $"A row of {Prose.List(gaps)} production has no figure for {year}, "
                    + "so its part of the total counts as production of unknown technology. "
                    + "Give the figure to use its factors.",
                log
            );
        }
        else if (
            totals.Count == 0
            && strata.Count > 0
            && gaps.Count == 0
            && rows.Exists(row => row is { Technology: null, Production: null })
        )
        {
            Note(
                year,
                "the technologies stand in for the total",
                $"The national total has no figure for {year}, so the sum of its technologies is used. "
                    + "Check that they are all of it.",
                log
            );
        }

        return totals.Count > 0
            ? WithTotal([.. totals.DistinctBy(row => row.Good)], strata, log)
            : new NationalYear(year, strata, gaps);
    }

    private static void Note(int year, string topic, string message, Diagnostics log) =>
        log.Add(new Finding(FindingKind.MissingYear, Severity.Note, message) { Year = year, Topic = topic });

    private static NationalYear WithTotal(List<ProductionRecord> goods, List<Stratum> strata, Diagnostics log)
    {
        var row = goods[0];
        var total = Sum(
            goods,
            new InputIdentity(InputRole.NationalProduction),
            "national production",
            "national production",
            log
        );
        if (strata.Count == 0)
        {
            return new NationalYear(row.Year, [new Stratum(null, [], total)], []);
        }

        var parts = Term.Sum(strata.Select(stratum => stratum.Production));
        if (!Tolerance.Above(Math.Abs(total.Base - parts.Base), Rounding * total.Base))
        {
            return new NationalYear(row.Year, strata, []);
        }

        if (total.Base < parts.Base)
        {
            log.Error(
                row.Source,
                "production",
                $"The total for {row.Year} ({total.ToString(8)}) is more than 0.5 % below the sum of its "
                    + $"technologies ({parts.ToString(8)}). Correct one of them, or remove the total."
            );
        }

        var known = strata.FindAll(stratum => stratum.Technology is not null);
        var rest =
            known.Count == 0
                ? total
                : (total - Term.Sum(known.Select(stratum => stratum.Production))).Named(
                    "production of unknown technology"
                );
        return new NationalYear(row.Year, [.. known, new Stratum(null, [], rest)], [], total);
    }

    /// <summary>The rows of one kind as one stratum.</summary>
    private static Stratum Merge(List<ProductionRecord> rows, Diagnostics log)
    {
        var kind = rows[0].Kind;
        var identity = new InputIdentity(InputRole.TechnologyProduction)
        {
            Technology = kind.Technology,
            Abatement = kind.Devices,
        };
        return new Stratum(
            kind.Technology,
            rows[0].Abatement,
            Sum(rows, identity, $"production, {kind}", $"{kind} production", log)
        );
    }

    private static Term Sum(
        List<ProductionRecord> rows,
        InputIdentity identity,
        string label,
        string what,
        Diagnostics log
    )
    {
        log.RefuseRepeats(rows.Select(row => (row.Production, row.Source)), rows[0].Year, what);
        return rows is [var only]
            ? ToInput(only, identity, label)
            : Term.Sum(rows.Select(row => ToInput(row, identity, label))).Named($"{label}, all rows");
    }

    // The rows of one technology err together, so that splitting a row does not narrow an interval.
    private static Input ToInput(ProductionRecord row, InputIdentity identity, string label) =>
        new(InputKind.Production, label, row.Production?.Tonnes ?? 0, Unit.Tonne)
        {
            Identity = identity,
            Source = row.Source,
            Year = row.Year,
            Uncertainty = row.Uncertainty,
            Confidential = row.Confidential,
            DrawGroup = row.Technology is null ? "national production" : $"production, {row.Technology}",
        };
}
