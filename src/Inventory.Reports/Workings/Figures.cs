using Inventory.Reports.Markup;
using Inventory.Text;
using Inventory.Uncertainty;

namespace Inventory.Reports.Workings;

/// <summary>Writes numbers so that they open to their derivations.</summary>
internal sealed class Figures
{
    public Figures(Report report) => Traces = new TraceWorkings(report, Store);

    public WorkingStore Store { get; } = new();

    public TraceWorkings Traces { get; }

    public static Html Open(int working, string text) => $"<span data-d=\"{working}\">{text}</span>";

    /// <summary>Both approaches' bounds, and what widens them most.</summary>
    public static string Interval(UncertainFigure figure)
    {
        string Bounds(Interval bounds) =>
            $"{Wording.Range(Wording.Plain(bounds.Lower, 4), Wording.Plain(bounds.Upper, 4))} {figure.Unit}";
        var drivers = figure
            .Drivers.Take(3)
            .Where(driver => driver.Share.Percent >= 1)
            .Select(driver => $"{Wording.Short(driver.Name)} ({Share(driver)})")
            .ToList();
        return $"The 95 % interval is {Bounds(figure.MonteCarlo)} by Monte Carlo, and {Bounds(figure.ErrorPropagation)} by error propagation."
            + (drivers.Count > 0 ? $" The largest shares of the variance: {string.Join("; ", drivers)}." : "")
            + string.Concat(figure.Caveats.Select(caveat => $" {Wording.Capital(caveat)}."));
    }

    public static string Share(Driver driver) => Wording.Percent(Math.Round(driver.Share.Percent));

    /// <summary>The change in percent, where both are numbers and the first is above zero.</summary>
    public static double? Percent(object before, object after) =>
        before is Mass old
        && after is Mass now
        && (now.Grams - old.Grams) / old.Grams * 100 is var percent
        && double.IsFinite(percent)
            ? Tolerance.Same(old.Grams, now.Grams)
                ? 0
                : percent
            : null;

    public Html Open(Working working, string text) => Open(Store.Add(working), text);

    /// <summary>A cell in the unit of Annex I, for a table.</summary>
    public Html Emission(Cell cell) =>
        Open(
            Traces.Of(cell),
            cell.Value.IsT0 ? Wording.Rounded(cell.Value.AsT0.In(cell.Pollutant.Unit)) : cell.Value.AsT1.ToString()
        );

    /// <summary>A cell with a unit that suits it, for a sentence.</summary>
    public Html Amount(Cell cell) =>
        cell.Value.Value is Mass mass && Wording.UnitFor(cell.Pollutant, mass) is var unit
            ? Open(Traces.Of(cell), Wording.With(Wording.Rounded(mass.In(unit)), unit))
            : Emission(cell);

    /// <summary>National production in kt.</summary>
    public Html Production(CompiledYear year, bool withUnit = false) =>
        Open(
            Traces.Of(year),
            year.Production.Value is Mass mass
                ? Wording.With(Wording.Kilotonnes(mass.In(Unit.Kilotonne)), withUnit ? Unit.Kilotonne : Unit.One)
                : year.Production.AsT1.ToString()
        );

    /// <summary>The change of a pollutant, or of production for null. It is null where there is none to give.</summary>
    /// <param name="pollutant">The pollutant, or null for production.</param>
    /// <param name="from">The earlier year.</param>
    /// <param name="to">The later year.</param>
    /// <param name="words">Puts the percentage into words. By default it has its sign.</param>
    public Html? Change(Pollutant? pollutant, CompiledYear? from, CompiledYear to, Func<double, string>? words = null)
    {
        object Value(CompiledYear year) => (pollutant is null ? year.Production : year[pollutant].Value).Value;
        if (from is null || Percent(Value(from), Value(to)) is not { } percent)
        {
            return null;
        }

        var subject = pollutant?.Id ?? "copper production";
        var working = new Working(
            $"Change in {subject} from {from.Year} to {TraceWorkings.When(to)}",
            Working.Exact(percent, "%")
        );
        foreach (var year in new[] { from, to })
        {
            working.Input(
                $"{subject}, {TraceWorkings.When(year)}",
                Working.Exact((Mass)Value(year), pollutant?.Unit ?? Unit.Kilotonne),
                link: pollutant is null ? Traces.Of(year) : Traces.Of(year[pollutant])
            );
        }

        return Open(working.Step("change", "([2] − [1]) ÷ [1]"), (words ?? Wording.Change)(percent));
    }

    /// <summary>"12 % more than", "3 % less than" or "the same as".</summary>
    public static string Compared(double percent) =>
        percent == 0 ? "the same as" : $"{Wording.Percent(percent)} {(percent > 0 ? "more" : "less")} than";

    public static string Count(int count) => Numbers.Readable(count, Numbers.FileDigits);
}
