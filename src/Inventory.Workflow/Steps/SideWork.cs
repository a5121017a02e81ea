using Inventory.Compilation;

namespace Inventory.Workflow.Steps;

/// <summary>
/// Does the parts of the work beside the inventory, such as the stack measurements, and decides what their errors and
/// warnings count for.
/// </summary>
/// <remarks>
/// Release 1.0.0 did a part only where its result was shown, and a project that passed then must still pass. So a part
/// whose result is not shown only advises: its errors become warnings, and its warnings belong to the second review
/// level.
/// </remarks>
internal sealed class SideWork(Purpose purpose)
{
    /// <summary>The parts that an error has cut short, and that may therefore lack findings.</summary>
    public Work Unfinished { get; private set; }

    /// <summary>Does one part, and passes its errors and findings to the log. The result is null after errors.</summary>
    public T? Do<T>(Work part, Diagnostics log, Func<Diagnostics, T?> work)
        where T : class
    {
        var own = log.ForPart();
        var result = work(own);
        log.AddRange(Weigh(part, own.Findings));
        if (own.Errors.Count == 0)
        {
            return result;
        }

        Unfinished |= part;
        if (OnlyAdvises(part))
        {
            log.AddRange(own.ToErrors().Errors.Select(AsWarning));
        }
        else
        {
            own.Errors.ForEach(log.Add);
        }

        return null;
    }

    /// <summary>A part's findings, each at the review level that it has in this build.</summary>
    public IEnumerable<Finding> Weigh(Work part, IEnumerable<Finding> findings) =>
        OnlyAdvises(part) ? findings.Select(finding => finding with { Level = ReviewLevels.Second }) : findings;

    private static Finding AsWarning(InputError error) =>
        new(FindingKind.BlocksSubmission, Severity.Warning, $"'compile --out' would stop at this error: {error}")
        {
            Topic = "an error stops the submission",
        };

    private bool OnlyAdvises(Work part) =>
        purpose switch
        {
            Purpose.Review => true,
            Purpose.Screen => part == Work.Annexes,
            _ => false,
        };
}
