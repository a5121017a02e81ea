using System.Globalization;
using Inventory.Tracing;

namespace Inventory.Recalculations;

/// <summary>
/// Tells from two traces why a cell changed. A figure with a new value is always a cause. A figure that comes or goes
/// is one only if no other change brought it along, as a plant's first report takes its factor out of the trace.
/// </summary>
internal sealed class CauseFinder(InventoryVersion old, InventoryVersion now)
{
    /// <summary>A label of production names its devices after this.</summary>
    private const string Devices = " with ";

    private readonly Dictionary<(InventoryVersion, int), Dictionary<string, double>> production = [];

    public IReadOnlyList<Cause> Of(int year, Pollutant? pollutant) =>
        !old.Rows.ContainsKey(year) ? [Cause.YearAdded]
        : !now.Rows.ContainsKey(year) ? [Cause.YearDropped]
        : pollutant is null
        || Known(old, year, pollutant) is not { } before
        || Known(now, year, pollutant) is not { } after
            ? []
        : before.Tier is null || after.Tier is null ? [OfKey(year, before, after)]
        :
        [
            .. Direct(year, before, after)
                .Concat(Cited(pollutant, before, after))
                .DefaultIfEmpty(Cause.Method)
                .Distinct()
                .Order(),
        ];

    // A public output withholds the figures behind a number.
    private static CellBasis? Known(InventoryVersion version, int year, Pollutant pollutant) =>
        version.Bases?.GetValueOrDefault((year, pollutant)) is { } basis
        && (basis.Tier is null || basis.Figures.Any(figure => figure.Kind != InputKind.Constant))
            ? basis
            : null;

    // Equations 1 to 5 come and go with technologies, devices and reports, which are causes of their own.
    private static IEnumerable<string> Rules(CellBasis cell) =>
        cell
            .Equations.Where(equation => equation is not ("1" or "2" or "3" or "4" or "5"))
            .Order(StringComparer.Ordinal);

    /// <summary>
    /// The rule that the settings chose for the remainder, by the words of the cell's reason, or null where it has no
    /// remainder.
    /// </summary>
    private static string? RemainderRule(CellBasis cell) =>
        Array.Find(["as the settings ask", "The remainder takes the Tier 1 default", "The remainder takes"], words =>
            cell.Reason.Contains(words, StringComparison.Ordinal)
        );

    private static bool IsOfPlant(string production) =>
        production.StartsWith("production of ", StringComparison.Ordinal);

    private static bool IsOwnKey(CellBasis cell) => cell.Reason.Contains("own key", StringComparison.Ordinal);

    // A year may also be without any number because the country's own keys have taken the place of all.
    private static bool LacksProduction(InventoryVersion version, int year, CellBasis cell) =>
        !IsOwnKey(cell) && !version.Rows[year].Emissions.Values.Any(its => its?.Value is Mass or NotationKey.C);

    private Cause OfKey(int year, CellBasis before, CellBasis after)
    {
        if (LacksProduction(old, year, before) || LacksProduction(now, year, after))
        {
            return Cause.Activity;
        }

        if (IsOwnKey(before) || IsOwnKey(after))
        {
            return Cause.Factor;
        }

        if (before.Tier == Tier.Three || after.Tier == Tier.Three)
        {
            return Cause.PlantReport;
        }

        // A version whose traces show no production at all, as a public one's, does not show that any came or went.
        var isComparable = Production(old, year).Count > 0 && Production(now, year).Count > 0;
        var lines = OtherLines(year, FigureChanges.Of(before, after, InputKind.Production, Devices));
        return !isComparable || lines.All(IsOfPlant) ? Cause.Factor : Cause.Activity;
    }

    private IEnumerable<Cause> Direct(int year, CellBasis before, CellBasis after)
    {
        FigureChanges Changes(InputKind kind, string? cut = null) => FigureChanges.Of(before, after, kind, cut);
        var (made, factors, devices, reports) = (
            Changes(InputKind.Production, Devices),
            Changes(InputKind.Factor),
            Changes(InputKind.Abatement, " (1 "),
            Changes(InputKind.Report)
        );
        var otherRule = RemainderRule(before) is { } was && RemainderRule(after) is { } rule && was != rule;
        var method =
            otherRule
            || before.Tier != after.Tier
            || !Rules(before).SequenceEqual(Rules(after))
            || Changes(InputKind.Constant).Moved.Count > 0;

        // A plant that is listed anew only takes its production out of the nation's.
        var lines = OtherLines(year, made).ToLookup(IsOfPlant);
        var (otherReporters, otherPlants, otherLines) = (
            reports.ComeOrGone.Any(),
            lines[true].Any(),
            lines[false].Any()
        );
        var isBrought = otherReporters || otherLines || otherRule;

        var activity =
            made.Moved.Count > 0
            || (
                otherLines && (!(method || otherReporters) || !Tolerance.Same(National(old, year), National(now, year)))
            );
        var byDevice = Changes(InputKind.Production);
        var isRefitted = byDevice.ComeOrGone.Select(name => name.Split(Devices)[0]).Except(made.ComeOrGone).Any();
        var abatement =
            devices.Moved.Count > 0
            || devices.IsReplaced
            || (devices.Any && (isRefitted || !isBrought))
            || (!made.Any && byDevice.Any && after.Figures.Any(figure => figure.Kind == InputKind.Abatement));
        var isOwn = factors.ComeOrGone.Any(label => label.StartsWith("own ", StringComparison.Ordinal));
        var factor =
            factors.Moved.Count > 0
            || (isOwn && factors.IsReplaced && !otherRule)
            || (factors.IsRegrouped && !isBrought && !abatement && (isOwn || !(method || otherPlants)));
        activity |= otherPlants && !(factor || abatement || reports.Any || method);

        return new[]
        {
            (activity, Cause.Activity),
            (factor, Cause.Factor),
            (abatement, Cause.Abatement),
            (reports.Any, Cause.PlantReport),
            (method, Cause.Method),
        }
            .Where(one => one.Item1)
            .Select(one => one.Item2);
    }

    /// <summary>A spliced cell moves with the years that it cites, and for their reasons.</summary>
    private IEnumerable<Cause> Cited(Pollutant pollutant, CellBasis before, CellBasis after)
    {
        var citations = FigureChanges.Of(before, after, null);
        var labels = Rules(before).SequenceEqual(Rules(after)) ? citations.Moved.Concat(citations.ComeOrGone) : [];
        return labels
            .SelectMany(label => label.Split(' '))
            .Select(word =>
                int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var year) ? year : 0
            )
            .Distinct()
            .SelectMany(year =>
                Known(old, year, pollutant) is { Tier: not null } was
                && Known(now, year, pollutant) is { Tier: not null } cell
                    ? Direct(year, was, cell)
                    : []
            );
    }

    /// <summary>
    /// The production that the cell has gained or lost, and that the other version lacks in all cells of the year.
    /// </summary>
    private IEnumerable<string> OtherLines(int year, FigureChanges made) =>
        made
            .Come.Keys.Where(name => !Production(old, year).ContainsKey(name))
            .Concat(made.Gone.Keys.Where(name => !Production(now, year).ContainsKey(name)));

    private double National(InventoryVersion version, int year)
    {
        var all = Production(version, year);
        return Math.Max(
            all.GetValueOrDefault("national production"),
            all.Where(pair => pair.Key.StartsWith("production, ", StringComparison.Ordinal)).Sum(pair => pair.Value)
        );
    }

    private Dictionary<string, double> Production(InventoryVersion version, int year)
    {
        if (!production.TryGetValue((version, year), out var all))
        {
            all = production[(version, year)] = Pollutant
                .All.Select(pollutant => Known(version, year, pollutant))
                .OfType<CellBasis>()
                .SelectMany(cell => FigureChanges.Sums(cell, InputKind.Production, Devices))
                .DistinctBy(pair => pair.Key)
                .ToDictionary();
        }

        return all;
    }
}
