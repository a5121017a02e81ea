using Inventory.Formats.Output;
using Inventory.Text;
using Inventory.Uncertainty;

namespace Inventory.Formats.Results;

/// <summary>Intervals and their drivers, as tables for people.</summary>
internal static class UncertaintySummaries
{
    private const string FailureMark = "*";
    private const string CaveatMark = "!";
    private const int MostInputsNamed = 30;

    /// <summary>One line for each cell or trend, with the marks that <see cref="Legend"/> explains.</summary>
    public static OutputTable SideBySide(IEnumerable<UncertainFigure> figures) =>
        new(
            ["year", "pollutant", "value", "unit", "lower 1", "upper 1", "lower 2", "upper 2", "range 2", "note"],
            figures.Select(SideBySideRow)
        );

    public static IEnumerable<string> Legend(IReadOnlyList<UncertainFigure> figures)
    {
        if (figures.Any(figure => figure.FailedAssumptions.Count > 0))
        {
            yield return $"{FailureMark} The assumptions of Approach 1 fail. Report Approach 2.";
        }

        List<string> caveats = [.. figures.SelectMany(figure => figure.OtherCaveats).Distinct()];
        List<string> exactInputs = [.. figures.SelectMany(figure => figure.WithoutInterval).Distinct()];
        if (exactInputs.Count > 0)
        {
            caveats.Add(UncertainFigure.ExactCaveat(exactInputs, MostInputsNamed));
        }

        foreach (var caveat in caveats)
        {
            yield return $"{CaveatMark} {char.ToUpperInvariant(caveat[0])}{caveat[1..]}.";
        }
    }

    /// <summary>The leading drivers of each figure, without those under 1 %.</summary>
    public static OutputTable Ranking(IEnumerable<UncertainFigure> figures, int most)
    {
        IEnumerable<Field[]> Rows(UncertainFigure figure) =>
            figure
                .Drivers.Take(most)
                .Where(driver => driver.Share.Percent >= 1)
                .Select((driver, index) => RankingRow(figure, driver, index + 1));

        return new OutputTable(["year", "pollutant", "rank", "share %", "input"], figures.SelectMany(Rows));
    }

    private static Field[] SideBySideRow(UncertainFigure figure)
    {
        var failure = figure.FailedAssumptions.Count > 0 ? FailureMark : "";
        var caveat = figure.Caveats.Count > 0 ? CaveatMark : "";
        return
        [
            figure.Year,
            figure.Pollutant.Id,
            figure.Value,
            figure.Unit.Symbol,
            figure.ErrorPropagation.Lower,
            figure.ErrorPropagation.Upper,
            figure.MonteCarlo.Lower,
            figure.MonteCarlo.Upper,
            Range(figure),
            failure + caveat,
        ];
    }

    private static Field[] RankingRow(UncertainFigure figure, Driver driver, int rank)
    {
        var input = driver.Name;
        var isYearObvious = figure.BaseYear is null && driver.Year == figure.Year;
        if (driver.Year is { } year && !isYearObvious)
        {
            input += $", {year}";
        }

        if (driver.UsesDefault)
        {
            input += " (default uncertainty)";
        }

        var share = Numbers.Round(driver.Share.Percent, UncertaintyTables.PercentDigits);
        return [figure.Year, figure.Pollutant.Id, rank, share, input];
    }

    private static string Range(UncertainFigure figure)
    {
        var down = UncertaintyTables.Distance(figure, figure.MonteCarlo.Lower);
        var up = UncertaintyTables.Distance(figure, figure.MonteCarlo.Upper);
        if (down is null || up is null)
        {
            return "";
        }

        var unit = figure.BaseYear is null ? "%" : "points";
        return $"{Numbers.Signed(down.Value)} to {Numbers.Signed(up.Value)} {unit}";
    }
}
