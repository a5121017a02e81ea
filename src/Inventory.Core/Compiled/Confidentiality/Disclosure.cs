using Inventory.Text;
using Inventory.Tracing;

namespace Inventory.Confidentiality;

/// <summary>
/// Finds the emissions that give confidential production away by themselves, whatever else is withheld.
/// </summary>
internal static class Disclosure
{
    /// <param name="year">A year that touches confidential production, before anything is withheld.</param>
    /// <param name="secrets">What is confidential.</param>
    public static Finding? Of(CompiledYear year, Secrets secrets)
    {
        var standIns = secrets.StandIns(year);
        List<string> telling =
        [
            .. year
                .Cells.Where(cell =>
                    cell.Trace is { } trace
                    && MovesWith(trace, input => standIns.Contains(input) || secrets.IsSecret(input, year.Scenario))
                )
                .Select(cell => cell.Pollutant.Id),
        ];
        var when = year.Scenario is { } scenario ? $"{year.Year} ({scenario})" : $"{year.Year}";
        var message =
            telling.Count > 0
                ? $"Confidential production can be worked back from the published {Prose.List(telling)} of "
                    + $"{when}, by anyone who knows the factors; the default ones are public. "
                    + "Use plant reports for these pollutants, give them the key C in the factors table, "
                    + "or agree their release with the producer."
            : year.Activity.Production is { Base: 0 } && secrets.WithholdsTotal(year)
                ? $"The cells of {when} show whether anything was produced, though production is confidential. "
                    + "Agree their release with the producer."
            : null;
        return message is null
            ? null
            : new Finding(FindingKind.ConfidentialRevealed, Severity.Warning, message)
            {
                Year = year.Year,
                Scenario = year.Scenario,
                Topic = "emissions give confidential production away",
            };
    }

    // A plant's production can enter a cell and cancel out, as in Tier 2, so the cell is computed again with other
    // figures. Each is nudged by another amount, lest a ratio of two hide them both.
    private static bool MovesWith(Term result, Func<Input, bool> isSecret)
    {
        var values = new Dictionary<Term, double>();
        var nudged = 0;
        double ValueOf(Term term) =>
            values.TryGetValue(term, out var value)
                ? value
                : values[term] = term switch
                {
                    Operation operation => operation.Recompute(ValueOf),
                    Input input when isSecret(input) => input.Base * (1 - (0.001 / ++nudged)),
                    _ => term.Base,
                };

        return !Tolerance.Same(result.Base, ValueOf(result));
    }
}
