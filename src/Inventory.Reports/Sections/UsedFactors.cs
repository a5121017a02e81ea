using Inventory.Estimation;
using Inventory.Reports.Markup;
using Inventory.Reports.Workings;
using Inventory.Text;
using Inventory.Tracing;

namespace Inventory.Reports.Sections;

/// <summary>The emission factors and efficiencies that the traces really use, with their years.</summary>
internal sealed class UsedFactors
{
    private const int MostRows = 150;
    private const string Elsewhere = "trace.csv has them all";

    private readonly Chapter chapter;
    private readonly IReadOnlyList<CompiledYear> years;
    private readonly Dictionary<Input, List<int>> used = [];

    public UsedFactors(Chapter chapter, IReadOnlyList<CompiledYear> years)
    {
        (this.chapter, this.years) = (chapter, years);
        var seen = new HashSet<Term>();
        foreach (var year in years)
        {
            seen.Clear();
            foreach (var trace in year.Cells.Select(cell => cell.Trace).OfType<Term>())
            {
                Visit(trace, year.Year, seen);
            }
        }
    }

    /// <summary>A factor as its table prints it, opening to its source.</summary>
    public static Html Open(Figures figures, Input factor, string text) =>
        figures.Open(
            new Working(Wording.Capital(factor.Label ?? ""), factor.ToString(DerivationText.Digits)).Note(
                DerivationText.Origin(factor)
            ),
            text
        );

    public void Write(Page page)
    {
        var withheld = Wording.Years(years.Where(year => year.IsAbridged)) is { Length: > 0 } some
            ? $"The derivations of {some} are withheld, and with them the factors that they use, any of the country's own included."
            : null;
        var matches = Matches().ToList();
        if (matches.Count > 0 || withheld is not null)
        {
            page.Subheading("Emission factors");
            var own = matches
                .Where(match => match.Origin == FactorOrigin.Own)
                .Select(match => match.Factor.Pollutant)
                .Distinct()
                .OrderBy(pollutant => pollutant.Order)
                .ToList();
            page.Paragraph(
                matches.Count > 0
                    ? (Html)
                        $"{page.NextTable} lists the factors that enter the estimates, each for a tonne of copper unless its unit says otherwise."
                    : null,
                matches.Count == 0 ? null
                    : own.Count == 0 ? (Html)$"All those listed are default factors."
                    : $"The country's own factors are used for {Wording.List(own)}.",
                $"{withheld}"
            );
            Factors(page, matches);
        }

        var devices = used
            .Keys.Where(input => input.Kind == InputKind.Abatement)
            .OrderBy(input => input.Subject.Abatement ?? input.Label, StringComparer.Ordinal)
            .ToList();
        if (devices.Count > 0)
        {
            page.Subheading("Abatement");
            page.Paragraph(
                $"An abated factor is the factor times the share that passes each device ({page.NextTable}). Dust is abated by size class, and a device changes only the pollutants that it has an efficiency for."
            );
            var table = new Table(
                Column.Text("Pollutant and device"),
                Column.Number("Share that passes", "%"),
                Column.Number("95 % interval", "%"),
                Column.Text("Years"),
                Column.Text("Source")
            );
            devices
                .Take(MostRows)
                .ToList()
                .ForEach(input =>
                    table.Row(
                        $"{Wording.Short(Passing(input))}",
                        Open(chapter.Figures, input, Wording.Plain(100 * input.Value)),
                        Bounds(input, 100),
                        $"{Prose.Ranges(used[input])}",
                        Origin(input)
                    )
                );
            page.Table("Abatement efficiencies used", table, Wording.Cut(MostRows, devices.Count, "row", Elsewhere));
        }
    }

    private static Html? Bounds(Input input, double times = 1) =>
        input.Interval is { } bounds
            ? (Html)$"{Wording.Range(Wording.Plain(times * bounds.Lower), Wording.Plain(times * bounds.Upper))}"
            : null;

    private static Html Origin(Input input) =>
        $"{Wording.Short(input.Source is { Row: null } published ? published.Name : input.Reference ?? $"{input.Source}")}";

    private void Factors(Page page, List<FactorMatch> matches)
    {
        if (matches.Count == 0)
        {
            return;
        }

        var table = new Table(
            Column.Label("Pollutant"),
            Column.Number("Factor"),
            Column.Label("Unit"),
            Column.Number("95 % interval"),
            Column.Text("Years"),
            Column.Text("Source")
        );
        foreach (
            var group in matches
                .Take(MostRows)
                .GroupBy(match =>
                    match.Factor.Technology is { } id ? $"Technology: {Wording.Short(id)}"
                    : match.Origin == FactorOrigin.Own ? "All technologies"
                    : "Tier 1 defaults"
                )
        )
        {
            table.Group(group.Key);
            foreach (var match in group)
            {
                var input = match.Value.AsT0;
                table.Row(
                    $"{match.Factor.Pollutant.Id}",
                    Open(chapter.Figures, input, Wording.Plain(input.Value)),
                    $"{input.Unit.Symbol}",
                    Bounds(input),
                    $"{Prose.Ranges(used[input])}",
                    Origin(input)
                );
            }
        }

        page.Table("Emission factors used", table, Wording.Cut(MostRows, matches.Count, "factor", Elsewhere));
    }

    /// <summary>
    /// The factors of the book that a trace has. A plant's own factor for a process step is not among them.
    /// </summary>
    private IEnumerable<FactorMatch> Matches()
    {
        // A public inventory has a book of its own, so its factors are equal to those of the traces but not the same
        // objects.
        var book = chapter.Inventory.Factors;
        var byIdentity = used.Keys.Where(input => input.Kind == InputKind.Factor).ToLookup(input => input.Subject);
        var technologies = book
            .Technologies.OrderBy(id => id is Technologies.Primary or Technologies.Secondary ? 0 : 1)
            .ThenBy(id => id, StringComparer.Ordinal)
            .Prepend(null);
        var inForce = technologies
            .SelectMany(id =>
                Pollutant.All.SelectMany(pollutant =>
                    years.Select(year => book.Find(id, pollutant, year.Year)).Append(book.FindDefault(id, pollutant))
                )
            )
            .OfType<FactorMatch>()
            .Distinct();
        foreach (var match in inForce)
        {
            if (
                match.Input is { } factor
                && byIdentity[factor.Subject].FirstOrDefault(input => input.Source == factor.Source) is { } same
            )
            {
                used[factor] = used[same];
                yield return match;
            }
        }
    }

    /// <summary>"Pb passing wet-esp". A user's estimator may have given its figure nothing but a label.</summary>
    private static string Passing(Input share) =>
        share.Subject is { Role: InputRole.Passing, Abatement: { } device } id
            ? $"{(id.SizeClass is { } size ? DeviceEfficiency.NameOf(size) : id.Pollutant?.Id)} passing {device}"
            : share.Label ?? "";

    private void Visit(Term term, int year, HashSet<Term> seen)
    {
        if (term is Input { Kind: InputKind.Factor or InputKind.Abatement } input)
        {
            var known = used.TryGetValue(input, out var list) ? list : used[input] = [];
            if (known.Count == 0 || known[^1] != year)
            {
                known.Add(year);
            }
        }
        else if (term is Operation { Kind: not OperationKind.Citation } operation && seen.Add(term))
        {
            for (var i = 0; i < operation.Operands.Count; i++)
            {
                Visit(operation.Operands[i], year, seen);
            }
        }
    }
}
