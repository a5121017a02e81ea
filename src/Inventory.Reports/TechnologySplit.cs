using Inventory.Estimation;
using Inventory.Reports.Charts;
using Inventory.Reports.Workings;
using Inventory.Tracing;

namespace Inventory.Reports;

/// <summary>Each historical year's production by technology, in kt.</summary>
internal sealed class TechnologySplit
{
    public const string Unknown = "Unknown technology";
    public const string Withheld = "Division withheld";
    private const string Others = "Other technologies";

    public TechnologySplit(IReadOnlyList<CompiledYear> years, TraceWorkings traces)
    {
        var technologies = years
            .SelectMany(year => year.Activity.Strata)
            .Select(stratum => stratum.Technology)
            .Distinct()
            .ToList();
        var own = technologies.OfType<string>().Except([Technologies.Primary, Technologies.Secondary]).ToList();
        string Name(Stratum stratum) =>
            stratum.Technology switch
            {
                null => Unknown,
                Technologies.Primary => "Primary",
                Technologies.Secondary => "Secondary",
                var other => own.Count == 1 ? $"Technology ‘{Wording.Short(other, 40)}’" : Others,
            };

        static int Order(string name) =>
            name switch
            {
                "Primary" => 0,
                "Secondary" => 1,
                Unknown => 3,
                Withheld => 4,
                _ => 2,
            };
        foreach (var year in years.Where(year => year.Production.IsT0))
        {
            var kinds = year.Activity.Strata.GroupBy(Name).OrderBy(kind => Order(kind.Key)).ToList();
            if (kinds.Count < 2)
            {
                Bars.Add(
                    new Bar(
                        year.Year,
                        kinds.Count == 1 ? kinds[0].Key
                            : year.IsAbridged ? Withheld
                            : Unknown,
                        year.Production.AsT0.In(Unit.Kilotonne),
                        traces.Of(year)
                    )
                );
                continue;
            }

            foreach (var kind in kinds)
            {
                var sum = Term.Sum(kind.Select(stratum => stratum.Production)).Named("sum", Unit.Kilotonne);
                Bars.Add(
                    new Bar(
                        year.Year,
                        kind.Key,
                        sum.Value,
                        traces.Of($"Copper production, {year.Year}: {kind.Key}", sum, year.Year)
                    )
                );
            }
        }

        Series = [.. Bars.Select(bar => bar.Series).Distinct().OrderBy(Order)];
    }

    /// <summary>The parts of the years that have a figure, earliest first.</summary>
    public List<Bar> Bars { get; } = [];

    /// <summary>The names of the parts: five at most.</summary>
    public List<string> Series { get; }

    /// <summary>A series as it ends the sentence "30 % was …".</summary>
    public static string InWords(string series) =>
        series is "Primary" or "Secondary"
            ? $"{series.ToLowerInvariant()} copper"
            : $"of {char.ToLowerInvariant(series[0])}{series[1..]}";
}
