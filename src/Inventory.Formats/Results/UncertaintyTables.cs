using Inventory.Formats.Output;
using Inventory.Text;
using Inventory.Tracing;
using Inventory.Uncertainty;

namespace Inventory.Formats.Results;

/// <summary>Intervals and their drivers, as rows for files and side by side for people.</summary>
internal static class UncertaintyTables
{
    private const int PercentDigits = 3;

    /// <summary>One row for each cell and approach.</summary>
    public static OutputTable Cells(IEnumerable<UncertainFigure> cells) =>
        ByApproach(cells, ["lower_percent", "upper_percent"], (cell, bounds) =>
            [Percent(cell, bounds.Lower), Percent(cell, bounds.Upper)]
        );

    /// <summary>One row for each pollutant and approach.</summary>
    public static OutputTable Trends(IEnumerable<UncertainFigure> trends) =>
        ByApproach(trends, ["base_year"], (trend, _) => [trend.BaseYear]);

    /// <summary>One row for each driver of each cell or trend.</summary>
    public static OutputTable Drivers(IEnumerable<UncertainFigure> figures) =>
        new(
            ["year", "pollutant", "rank", "input", "kind", "input_year", "share_percent", "default", "base_year"],
            figures.SelectMany(figure =>
                figure.Drivers.Select(
                    (driver, i) =>
                        new Field[]
                        {
                            figure.Year,
                            figure.Pollutant.Id,
                            i + 1,
                            driver.Name,
                            Name(driver.Kind),
                            driver.Year,
                            Field.Number(driver.Share.Percent, Target.SampledDigits),
                            driver.UsesDefault,
                            figure.BaseYear,
                        }
                )
            )
        );

    /// <summary>One line for each cell or trend, with the marks that <see cref="Legend"/> explains.</summary>
    public static OutputTable SideBySide(IEnumerable<UncertainFigure> figures) =>
        new(
            ["year", "pollutant", "value", "unit", "lower 1", "upper 1", "lower 2", "upper 2", "range 2", "note"],
            figures.Select(figure =>
                new Field[]
                {
                    figure.Year,
                    figure.Pollutant.Id,
                    figure.Value,
                    figure.Unit.Symbol,
                    figure.ErrorPropagation.Lower,
                    figure.ErrorPropagation.Upper,
                    figure.MonteCarlo.Lower,
                    figure.MonteCarlo.Upper,
                    Range(figure),
                    (figure.FailedAssumptions.Count > 0 ? "*" : "") + (figure.Caveats.Count > 0 ? "!" : ""),
                }
            )
        );

    public static IEnumerable<string> Legend(IReadOnlyList<UncertainFigure> figures)
    {
        if (figures.Any(figure => figure.FailedAssumptions.Count > 0))
        {
            yield return "* The assumptions of Approach 1 fail. Report Approach 2.";
        }

        List<string> exact = [.. figures.SelectMany(figure => figure.WithoutInterval).Distinct()];
        foreach (
            var caveat in figures
                .SelectMany(figure => figure.OtherCaveats)
                .Distinct()
                .Concat(exact.Count > 0 ? [UncertainFigure.ExactCaveat(exact, most: 30)] : [])
        )
        {
            yield return $"! {char.ToUpperInvariant(caveat[0])}{caveat[1..]}.";
        }
    }

    /// <summary>The leading drivers for people, without those under 1 %.</summary>
    public static OutputTable Ranking(IEnumerable<UncertainFigure> figures, int most) =>
        new(
            ["year", "pollutant", "rank", "share %", "input"],
            figures.SelectMany(figure =>
                figure
                    .Drivers.Take(most)
                    .Where(driver => driver.Share.Percent >= 1)
                    .Select(
                        (driver, i) =>
                            new Field[]
                            {
                                figure.Year,
                                figure.Pollutant.Id,
                                i + 1,
                                Numbers.Round(driver.Share.Percent, PercentDigits),
                                driver.Name
                                    + (
                                        driver.Year is { } year && (year != figure.Year || figure.BaseYear is not null)
                                            ? $", {year}"
                                            : ""
                                    )
                                    + (driver.UsesDefault ? " (default uncertainty)" : ""),
                            }
                    )
            )
        );

    // A bound of Approach 2 has four digits already, or is the figure itself.
    private static OutputTable ByApproach(
        IEnumerable<UncertainFigure> figures,
        string[] columns,
        Func<UncertainFigure, Interval, Field[]> fields
    )
    {
        Field[] Row(UncertainFigure figure, int approach, Interval bounds, IEnumerable<string> notes) =>
            [
                figure.Year,
                figure.Pollutant.Id,
                approach,
                figure.Value,
                bounds.Lower,
                bounds.Upper,
                figure.Unit.Symbol,
                .. fields(figure, bounds),
                string.Join("; ", notes),
            ];

        return new(
            ["year", "pollutant", "approach", "value", "lower", "upper", "unit", .. columns, "note"],
            figures.SelectMany(figure =>
                new[]
                {
                    Row(
                        figure,
                        1,
                        figure.ErrorPropagation,
                        figure.FailedAssumptions.Count > 0
                            ? [$"assumptions fail: {string.Join(", ", figure.FailedAssumptions)}", .. figure.Caveats]
                            : figure.Caveats
                    ),
                    Row(figure, 2, figure.MonteCarlo, figure.Caveats),
                }
            )
        );
    }

    private static Field Percent(UncertainFigure cell, double bound) =>
        Field.Number(Distance(cell, bound), PercentDigits);

    /// <summary>How far a bound lies from its figure: in percent of a cell, and in points for a trend.</summary>
    private static double? Distance(UncertainFigure figure, double bound) =>
        (figure.BaseYear is null ? 100 * ((bound / figure.Value) - 1) : bound - figure.Value) is var distance
        && double.IsFinite(distance)
            ? distance
            : null;

    private static string Range(UncertainFigure figure)
    {
        static string Signed(double distance) => (distance > 0 ? "+" : "") + Numbers.Readable(distance, PercentDigits);

        return
            Distance(figure, figure.MonteCarlo.Lower) is { } down && Distance(figure, figure.MonteCarlo.Upper) is { } up
            ? $"{Signed(down)} to {Signed(up)} {(figure.BaseYear is null ? "%" : "points")}"
            : "";
    }

    private static string Name(InputKind kind) =>
        kind switch
        {
            InputKind.Production => "production",
            InputKind.Factor => "factor",
            InputKind.Abatement => "abatement",
            _ => "report",
        };
}
