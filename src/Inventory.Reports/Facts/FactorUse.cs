using Inventory.Estimation;
using Inventory.Tracing;

namespace Inventory.Reports.Facts;

/// <summary>A factor of the factor book that enters the estimates, with the years in which it does.</summary>
internal sealed record UsedFactor(FactorMatch Match, Input Input, IReadOnlySet<int> Years)
{
    public bool IsOwn => Match.Origin == FactorOrigin.Own;
}

/// <summary>The share that passes a device, with the years in which it enters the estimates.</summary>
internal sealed record UsedEfficiency(Input Passing, IReadOnlySet<int> Years);

/// <summary>Finds the emission factors and efficiencies that the traces of some years really use.</summary>
internal sealed class FactorUse
{
    private readonly Dictionary<Input, HashSet<int>> yearsOfInput = [];

    public FactorUse(FactorBook book, IReadOnlyList<CompiledYear> years)
    {
        foreach (var year in years)
        {
            var visited = new HashSet<Term>();
            foreach (var trace in year.Cells.Select(cell => cell.Trace).OfType<Term>())
            {
                Visit(trace, year.Year, visited);
            }
        }

        Factors = [.. UsedAmong(FactorsInForce(book, years))];

        // A user's estimator may have given its efficiency nothing but a label.
        var byDevice = InputsOf(InputKind.Abatement)
            .OrderBy(input => input.Subject.Abatement ?? input.Label, StringComparer.Ordinal);
        Efficiencies = [.. byDevice.Select(input => new UsedEfficiency(input, yearsOfInput[input]))];
    }

    /// <summary>The factors by technology. A plant's own factor for a process step is not among them.</summary>
    public List<UsedFactor> Factors { get; }

    /// <summary>The efficiencies by device.</summary>
    public List<UsedEfficiency> Efficiencies { get; }

    /// <summary>Those without a technology come first, then primary and secondary copper, then the others.</summary>
    private static IEnumerable<FactorMatch> FactorsInForce(FactorBook book, IReadOnlyList<CompiledYear> years)
    {
        IEnumerable<FactorMatch?> Of(string? technology, Pollutant pollutant) =>
            years
                .Select(year => book.Find(technology, pollutant, year.Year))
                .Append(book.FindDefault(technology, pollutant));

        var technologies = book.Technologies.OrderBy(TechnologySplit.GroupOf).ThenBy(id => id, StringComparer.Ordinal);
        return technologies
            .Prepend(null)
            .SelectMany(technology => Pollutant.All.SelectMany(pollutant => Of(technology, pollutant)))
            .OfType<FactorMatch>()
            .Distinct();
    }

    private IEnumerable<UsedFactor> UsedAmong(IEnumerable<FactorMatch> matches)
    {
        // A public inventory has a book of its own, whose factors are not the objects that the traces hold.
        var byIdentity = InputsOf(InputKind.Factor).ToLookup(input => input.Subject);
        foreach (var match in matches)
        {
            if (match.Input is not { } factor)
            {
                continue;
            }

            if (byIdentity[factor.Subject].FirstOrDefault(input => input.Source == factor.Source) is { } traced)
            {
                yield return new UsedFactor(match, factor, yearsOfInput[traced]);
            }
        }
    }

    private IEnumerable<Input> InputsOf(InputKind kind) => yearsOfInput.Keys.Where(input => input.Kind == kind);

    private void Visit(Term term, int year, HashSet<Term> visited)
    {
        if (term is Input { Kind: InputKind.Factor or InputKind.Abatement } input)
        {
            yearsOfInput.TryAdd(input, []);
            yearsOfInput[input].Add(year);
            return;
        }

        // A citation is the result of another cell, whose factors count for that cell's year.
        if (term is not Operation { Kind: not OperationKind.Citation } operation || !visited.Add(term))
        {
            return;
        }

        for (var index = 0; index < operation.Operands.Count; index++)
        {
            Visit(operation.Operands[index], year, visited);
        }
    }
}
