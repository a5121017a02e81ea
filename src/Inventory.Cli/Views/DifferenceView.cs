using Inventory.Cli.Shell;
using Inventory.Formats.Comparison;
using Inventory.Text;

namespace Inventory.Cli.Views;

/// <summary>The result of <c>compile --check</c> for people: a line for each difference, and a count for each file.</summary>
internal static class DifferenceView
{
    private const string Nothing = "(empty)";

    public static void Show(Run run, IReadOnlyList<OutputDifference> differences, string folder)
    {
        if (differences.Count == 0)
        {
            run.Say($"The outputs in {folder} are up to date. Nothing was written.");
            return;
        }

        var files = differences.GroupBy(difference => difference.File).ToList();
        foreach (var file in files)
        {
            run.Say(file.Key);
            foreach (var difference in file)
            {
                run.Say($"  {Place(difference)}: {Change(difference)}");
            }

            run.Say();
        }

        run.Say($"The outputs would differ from those in {folder}:");
        foreach (var file in files)
        {
            run.Say($"  {file.Key}: {Prose.Count(file.Count(), "difference")}");
        }

        run.Say("Nothing was written. If the changes are right, run the command with --out in place of --check.");
    }

    private static string Place(OutputDifference difference)
    {
        var sheet = difference.Sheet is { } name ? $"sheet {name}" : null;
        string?[] parts = [sheet, difference.Cell, difference.Item];
        return string.Join(", ", parts.Where(part => !string.IsNullOrEmpty(part)));
    }

    private static string Change(OutputDifference difference) =>
        difference switch
        {
            { Kind: DifferenceKind.Added, New: null } => "is added",
            { Kind: DifferenceKind.Added } => $"is added, with {difference.New}",
            { Kind: DifferenceKind.Removed, Old: null } => "is removed",
            { Kind: DifferenceKind.Removed } => $"is removed, and had {difference.Old}",
            { Old: null, New: null } => "is changed",
            _ => $"{difference.Old ?? Nothing} -> {difference.New ?? Nothing}",
        };
}
