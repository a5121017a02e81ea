using Inventory.LifeCycle;
using Inventory.Tables.Accounts;
using Inventory.Text;

namespace Inventory.Formats.LifeCycle;

/// <summary>A row of the materials table, whose share has yet to be applied to its mass.</summary>
internal sealed record MaterialRow(MaterialFlow Flow, Fraction? Share);

/// <summary>
/// Gives each row of materials its share of its mass, and checks that the shares of one mass make a whole.
/// </summary>
internal static class MaterialShares
{
    /// <summary>Shares that are typed as whole percentages may miss 100 % by this much.</summary>
    private const double Rounding = 0.0101;

    /// <summary>The rows with the masses that take their pathways.</summary>
    /// <param name="rows">The rows as they are typed.</param>
    /// <param name="log">For warnings.</param>
    /// <param name="massesAreWhole">Whether a heading says that each mass is the whole, as "generated" does.</param>
    public static List<MaterialFlow> Apply(List<MaterialRow> rows, TableLog log, bool massesAreWhole)
    {
        List<Split> splits =
        [
            .. rows.Where(row => row.Share is not null)
                .GroupBy(row => (row.Flow.Scenario, Names.Key(row.Flow.Material), row.Flow.Year))
                .Select(parts => new Split([.. parts])),
        ];

        // Two equal masses at 50 % each may be the parts, or the whole twice. They follow the rest of the table.
        var areAllApplied = splits.Exists(split => split.IsApplied) && splits.TrueForAll(split => split.IsInProportion);
        var applied = new HashSet<MaterialRow>();
        foreach (var split in splits)
        {
            if (areAllApplied || split.IsApplied)
            {
                applied.UnionWith(split.Parts);
                WarnOfAppliedShares(split, log);
            }
            else if (!massesAreWhole && MayBeApplied(split, splits))
            {
                WarnOfEqualMasses(split, log);
            }
            else if (!split.IsWhole && !split.IsLoneZero)
            {
                WarnOfTotal(split, log);
            }
        }

        return rows.ConvertAll(row => applied.Contains(row) ? row.Flow : WithShareApplied(row));
    }

    private static double RatioOf(MaterialRow row) => row.Share?.Ratio ?? 1;

    private static MaterialFlow WithShareApplied(MaterialRow row) =>
        row.Flow with
        {
            Mass = Mass.FromGrams(row.Flow.Mass.Grams * RatioOf(row)),
        };

    // Equal masses with equal shares are in doubt, unless other rows show that the table repeats the whole mass.
    private static bool MayBeApplied(Split split, List<Split> all) =>
        split is { Parts.Count: > 1, IsInProportion: true }
        && all.TrueForAll(other => other.IsInProportion && !other.IsOneRowWithMassOf(split));

    private static void WarnOfAppliedShares(Split split, TableLog log) =>
        Warn(
            log,
            "shares that are not applied",
            $"the masses of {split.Name} are already in proportion to their shares, "
                + "so the shares are not applied again. "
                + "Remove the column, or give the whole mass in each row."
        );

    private static void WarnOfEqualMasses(Split split, TableLog log) =>
        Warn(
            log,
            "shares of equal masses",
            $"each mass of {split.Name} is taken as the whole, and is multiplied by its share. "
                + "If the masses are the parts already, remove the shares."
        );

    private static void WarnOfTotal(Split split, TableLog log) =>
        Warn(
            log,
            "shares that make no whole",
            $"the shares of {split.Name} add up to {Numbers.Readable(100 * split.Total)} %. "
                + "Give every part of the mass a pathway, once."
        );

    private static void Warn(TableLog log, string topic, string message) =>
        log.Finding(FindingKind.MaterialShares, Severity.Warning, topic, message);

    /// <summary>The rows that split one material among its pathways, in one scenario and year.</summary>
    private sealed record Split(List<MaterialRow> Parts)
    {
        public string Name =>
            $"{Prose.Quote(First.Material)} in the scenario {Prose.Quote(First.Scenario)} "
            + $"(from row {First.Source.Row})";

        public double Total => Parts.Sum(RatioOf);

        public bool IsWhole => Math.Abs(Total - 1) <= Rounding;

        public bool IsLoneZero => Parts.Count == 1 && Total <= 0;

        /// <summary>Whether each mass is the part of their sum that its share says.</summary>
        public bool IsInProportion
        {
            get
            {
                var sum = Parts.Sum(part => part.Flow.Mass.Grams);
                return Parts.TrueForAll(part => Math.Abs((part.Flow.Mass.Grams / sum) - RatioOf(part)) <= Rounding);
            }
        }

        /// <summary>Whether the shares only describe the masses, as in 240 t at 40 % beside 360 t at 60 %.</summary>
        public bool IsApplied => Parts.Exists(part => part.Flow.Mass != First.Mass) && IsInProportion;

        private MaterialFlow First => Parts[0].Flow;

        public bool IsOneRowWithMassOf(Split other) =>
            Parts.Count == 1 && First.Material == other.First.Material && First.Mass == other.First.Mass;
    }
}
