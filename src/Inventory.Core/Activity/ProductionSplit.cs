using Inventory.Compilation;
using Inventory.Text;
using Inventory.Tracing;

namespace Inventory.Estimation;

/// <summary>
/// Takes the listed plants' production out of the national rows of their technology: the row with the same
/// abatement first, then the others pro rata, then production of unknown technology.
/// </summary>
internal static class ProductionSplit
{
    public static List<Stratum> Of(NationalYear national, Term total, IReadOnlyList<Plant> plants, Diagnostics log)
    {
        List<Stratum> lines = [.. plants.SelectMany(plant => plant.Strata)];
        var rests = new List<Row>();
        var unplaced = new List<Term>();
        var (rowsOf, linesOf) = (national.Strata.ToLookup(s => s.Technology), lines.ToLookup(s => s.Technology));
        foreach (
            var technology in national
                .Strata.Concat(lines)
                .Select(s => s.Technology)
                .OfType<string>()
                .Distinct()
                .Order(StringComparer.Ordinal)
        )
        {
            List<Row> rows = [.. rowsOf[technology].Select(s => new Row(s))];
            var left = new List<Term>();
            foreach (var same in linesOf[technology].GroupBy(line => line.ProductionKind))
            {
                left.AddRange(
                    TakeOut([ListedProduction(same)], rows.FindAll(row => row.Stratum.ProductionKind == same.Key))
                );
            }

            unplaced.AddRange(TakeOut(left, rows));
            rests.AddRange(rows);
        }

        List<Row> unknown = [.. rowsOf[null].Select(s => new Row(s))];
        var excess = TakeOut(unplaced, unknown);
        List<Term> ofNoTechnology = [.. linesOf[null].Select(line => line.Production)];
        excess.AddRange(TakeOut(TakeOut(ofNoTechnology, unknown), rests));
        if (excess.Count > 0)
        {
            ReportExcess(national, total, Term.Sum(excess), plants, lines, log);
        }

        return [.. lines, .. rests.Concat(unknown).Where(row => row.Left.Base > 0).Select(row => row.ToStratum())];
    }

    private static Term ListedProduction(IGrouping<ProductionKind, Stratum> lines) =>
        lines.Skip(1).Any()
            ? Term.Sum(lines.Select(line => line.Production)).Named($"production of the listed plants, {lines.Key}")
            : lines.First().Production;

    /// <summary>Takes the demands out of the rows pro rata, and returns what did not fit.</summary>
    private static List<Term> TakeOut(List<Term> demands, List<Row> rows)
    {
        rows = rows.FindAll(row => row.Left.Base > 0);
        if (demands.Count == 0 || rows.Count == 0)
        {
            return demands;
        }

        // Each row's step uses both sums, so they are steps of their own.
        var shared = rows.Count > 1;
        var (demand, supply) = (Term.Sum(demands), Term.Sum(rows.Select(row => row.Left)));
        demand = shared && demand.Label is null ? demand.Named("plant production to take out pro rata") : demand;
        supply = shared ? supply.Named("production that it is taken out of") : supply;
        foreach (var row in rows)
        {
            row.Left -= !shared || !supply.Exceeds(demand) ? demand : demand * (row.Left / supply);
        }

        return demand.Exceeds(supply) ? [demand - supply] : [];
    }

    private static void ReportExcess(
        NationalYear national,
        Term total,
        Term excess,
        IReadOnlyList<Plant> plants,
        List<Stratum> lines,
        Diagnostics log
    )
    {
        static string ByTechnology(IEnumerable<Stratum> strata) =>
            Prose.List(
                strata
                    .GroupBy(s => s.Technology ?? "unknown technology")
                    .OrderBy(group => group.Key, StringComparer.Ordinal)
                    .Select(group => $"{Term.Sum(group.Select(s => s.Production)).ToString(8)} {group.Key}"),
                most: 8
            );

        var message =
            $"In {national.Year} the listed plants make {excess.ToString(8)} more than the nation has for them: "
            + $"{ByTechnology(lines)}, against {ByTechnology(national.Strata)}.";
        if (Tolerance.Above(excess.Base, NationalYear.Rounding * total.Base))
        {
            var nation = national.Strata.ToLookup(s => s.Technology);
            var worst = lines
                .GroupBy(line => line.Technology)
                .MaxBy(same => same.Sum(s => s.Production.Base) - nation[same.Key].Sum(s => s.Production.Base))
                ?.Key;
            var largest = plants
                .SelectMany(plant => plant.Rows)
                .Where(row => row.Technology == worst)
                .MaxBy(row => row.Production?.Grams);
            log.Error(
                largest?.Source ?? Source.InMemory,
                "production",
                $"{message} Plants may exceed the nation by 0.5 % at most. "
                    + "Check their production, unit and technology against the production table."
            );
        }
        else
        {
            log.Add(
                new Finding(
                    FindingKind.PlantsExceedNation,
                    Severity.Note,
                    $"{message} That is within 0.5 %, and taken as rounding."
                )
                {
                    Year = national.Year,
                    Topic = "within rounding",
                }
            );
        }
    }

    private sealed class Row(Stratum stratum)
    {
        public Stratum Stratum => stratum;

        public Term Left { get; set; } = stratum.Production;

        public Stratum ToStratum() =>
            Left == stratum.Production
                ? stratum
                : new Stratum(
                    stratum.Technology,
                    stratum.Abatement,
                    Left.Named($"production outside the listed plants, {stratum.Kind}", equation: "5"),
                    isRest: true
                );
    }
}
