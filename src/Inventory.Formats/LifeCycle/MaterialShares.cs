using Inventory.LifeCycle;
using Inventory.Tables.Accounts;
using Inventory.Text;

namespace Inventory.Formats.LifeCycle;

/// <summary>
/// Gives each row of materials its share of its mass, and checks that the shares of one mass make a whole.
/// </summary>
internal static class MaterialShares
{
    /// <summary>Shares that are typed as whole percentages may miss 100 % by this much.</summary>
    private const double Rounding = 0.0101;

    public static List<MaterialFlow> Apply(
        List<(MaterialFlow Flow, Fraction? Share)> rows,
        TableLog log,
        bool massesAreWhole
    )
    {
        List<List<Part>> wholes =
        [
            .. rows.Where(row => row.Share is not null)
                .GroupBy(row => (row.Flow.Scenario, Names.Key(row.Flow.Material), row.Flow.Year))
                .Select(whole => whole.Select(row => new Part(row.Flow, row.Share.GetValueOrDefault().Ratio)).ToList()),
        ];

        // Two equal masses at 50 % each may be parts or the whole twice. They follow the rest of the table.
        var tableIsSplit = wholes.Exists(IsSplitAlready) && wholes.TrueForAll(IsInProportion);
        var split = new HashSet<MaterialFlow>();
        foreach (var parts in wholes)
        {
            var first = parts[0].Flow;
            var about =
                $"{Prose.Quote(first.Material)} in the scenario {Prose.Quote(first.Scenario)} (from row "
                + $"{first.Source.Row})";
            var total = parts.Sum(part => part.Ratio);
            if (tableIsSplit || IsSplitAlready(parts))
            {
                split.UnionWith(parts.Select(part => part.Flow));
                Warn(
                    log,
                    "shares that are not applied",
                    $"the masses of {about} are already in proportion to their shares, "
                        + "so the shares are not applied again. "
                        + "Remove the column, or give the whole mass in each row."
                );
            }
            else if (
                !massesAreWhole
                && parts.Count > 1
                && IsInProportion(parts)
                && !wholes.Exists(other => ShowsWholeMass(other, first))
            )
            {
                Warn(
                    log,
                    "shares of equal masses",
                    $"each mass of {about} is taken as the whole, and is multiplied by its share. "
                        + "If the masses are the parts already, remove the shares."
                );
            }
            else if (Math.Abs(total - 1) > Rounding && (parts.Count > 1 || total > 0))
            {
                Warn(
                    log,
                    "shares that make no whole",
                    $"the shares of {about} add up to {Numbers.Readable(100 * total)} %. "
                        + "Give every part of the mass a pathway, once."
                );
            }
        }

        return rows.ConvertAll(row =>
            row.Share is { } share && !split.Contains(row.Flow)
                ? row.Flow with
                {
                    Mass = Mass.FromGrams(row.Flow.Mass.Grams * share.Ratio),
                }
                : row.Flow
        );
    }

    // 240 t at 40 % beside 360 t at 60 % only describes how 600 t are split.
    private static bool IsSplitAlready(List<Part> parts) =>
        parts.DistinctBy(part => part.Flow.Mass).Count() > 1 && IsInProportion(parts);

    private static bool ShowsWholeMass(List<Part> parts, MaterialFlow of) =>
        !IsInProportion(parts)
        || (parts is [var only] && only.Flow.Material == of.Material && only.Flow.Mass == of.Mass);

    private static bool IsInProportion(List<Part> parts)
    {
        var whole = parts.Sum(part => part.Flow.Mass.Grams);
        return parts.TrueForAll(part => Math.Abs((part.Flow.Mass.Grams / whole) - part.Ratio) <= Rounding);
    }

    private static void Warn(TableLog log, string topic, string message) =>
        log.Finding(FindingKind.MaterialShares, Severity.Warning, topic, message);

    private sealed record Part(MaterialFlow Flow, double Ratio);
}
