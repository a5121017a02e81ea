using Inventory.Formats.Output;
using Inventory.Tracing;
using Inventory.Uncertainty;

namespace Inventory.Formats.Results;

/// <summary>Intervals and their drivers, as rows for files.</summary>
internal static class UncertaintyTables
{
    public const int PercentDigits = 3;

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
            figures.SelectMany(figure => figure.Drivers.Select((driver, index) => DriverRow(figure, driver, index + 1)))
        );

    /// <summary>How far a bound lies from its figure: in percent of a cell, and in points for a trend.</summary>
    public static double? Distance(UncertainFigure figure, double bound)
    {
        var distance = figure.BaseYear is null ? 100 * ((bound / figure.Value) - 1) : bound - figure.Value;
        return double.IsFinite(distance) ? distance : null;
    }

    private static Field[] DriverRow(UncertainFigure figure, Driver driver, int rank) =>
        [
            figure.Year,
            figure.Pollutant.Id,
            rank,
            driver.Name,
            Name(driver.Kind),
            driver.Year,
            Field.Number(driver.Share.Percent, Target.SampledDigits),
            driver.UsesDefault,
            figure.BaseYear,
        ];

    /// <param name="figures">The cells or the trends.</param>
    /// <param name="ownColumns">The columns that only this kind of figure has.</param>
    /// <param name="ownFields">Their fields, for a figure and one of its intervals.</param>
    private static OutputTable ByApproach(
        IEnumerable<UncertainFigure> figures,
        string[] ownColumns,
        Func<UncertainFigure, Interval, Field[]> ownFields
    )
    {
        // A bound of Approach 2 has been rounded to four digits already, or is the figure itself.
        Field[] Row(UncertainFigure figure, int approach, Interval bounds, IEnumerable<string> notes) =>
            [
                figure.Year,
                figure.Pollutant.Id,
                approach,
                figure.Value,
                bounds.Lower,
                bounds.Upper,
                figure.Unit.Symbol,
                .. ownFields(figure, bounds),
                string.Join("; ", notes),
            ];

        IEnumerable<Field[]> Rows(UncertainFigure figure) =>
            [
                Row(figure, approach: 1, figure.ErrorPropagation, NotesOnApproach1(figure)),
                Row(figure, approach: 2, figure.MonteCarlo, figure.Caveats),
            ];

        return new OutputTable(
            ["year", "pollutant", "approach", "value", "lower", "upper", "unit", .. ownColumns, "note"],
            figures.SelectMany(Rows)
        );
    }

    private static IEnumerable<string> NotesOnApproach1(UncertainFigure figure) =>
        figure.FailedAssumptions.Count == 0
            ? figure.Caveats
            : figure.Caveats.Prepend($"assumptions fail: {string.Join(", ", figure.FailedAssumptions)}");

    private static Field Percent(UncertainFigure cell, double bound) =>
        Field.Number(Distance(cell, bound), PercentDigits);

    private static string Name(InputKind kind) =>
        kind switch
        {
            InputKind.Production => "production",
            InputKind.Factor => "factor",
            InputKind.Abatement => "abatement",
            _ => "report",
        };
}
