using Inventory.Cli.Shell;
using Inventory.Formats.Output;
using Inventory.Review;
using Inventory.Text;

namespace Inventory.Cli.Commands;

/// <summary>A review for people: the count, then each kind of finding once.</summary>
internal static class ReviewView
{
    public static void Show(Run run, string title, IReadOnlyList<Finding> findings, bool all)
    {
        if (findings.Count == 0)
        {
            run.Say($"{title}: no findings.");
            return;
        }

        var (open, notes) = (
            findings.Count(finding => finding.IsOpenWarning),
            findings.Count(finding => finding is { Severity: Severity.Note, Explanation: null })
        );
        var groups = FindingGroup.Fold(findings);
        run.Say(
            $"{title}: {Prose.Count(open, "open warning")}, "
                + $"{Numbers.Readable(findings.Count - open - notes, Numbers.FileDigits)} explained and "
                + $"{Prose.Count(notes, "note")}."
        );
        run.Say();
        foreach (
            var line in all
                ? groups.SelectMany(group => group).SelectMany(finding => FindingTables.Lines([finding]))
                : FindingTables.Lines(findings)
        )
        {
            run.Say(line);
        }

        if (!all && groups.Count < findings.Count)
        {
            run.Say();
            run.Say("Repeats are folded. --all or --format csv lists each finding.");
        }
    }
}
