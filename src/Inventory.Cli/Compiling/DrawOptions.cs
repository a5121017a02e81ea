using System.CommandLine;
using System.Globalization;
using Inventory.Cli.Shell;
using Inventory.Formats.Output;
using Inventory.Formats.OutputFolders;
using Inventory.Formats.Results;
using Inventory.Uncertainty;

namespace Inventory.Cli.Compiling;

/// <summary>The options of every command that runs Monte Carlo, and the run itself.</summary>
internal sealed class DrawOptions
{
    private readonly Option<int?> draws = Choices.Whole(
        "--draws",
        "N",
        "The number of Monte Carlo draws. Default: 100000, or fewer for a large project.",
        1,
        UncertaintyOptions.MostDraws
    );
    private readonly Option<long?> seed = Choices.Parsed<long?>(
        "--seed",
        "N",
        "The seed of the draws. The same one gives the same figures on any machine. Default: 1.",
        text =>
            long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value)
                ? value
                : null,
        _ => "Give a whole number of at most 18 digits."
    );

    /// <summary>Adds them to a command.</summary>
    public DrawOptions(Command command)
    {
        command.Add(draws);
        command.Add(seed);
    }

    /// <summary>Analyses the full inventory, with progress on standard error.</summary>
    /// <returns>The analysis, and the form of it that outputs show.</returns>
    public (UncertaintyAnalysis Full, UncertaintyAnalysis Shown) Analyse(
        Run run,
        CompiledInventory full,
        bool isPublic,
        UncertaintyOptions options
    )
    {
        using var progress = new DrawProgress(run, new Workload(full, run.Get(draws)).IsLong);
        var analysis = UncertaintyAnalysis.Of(
            full,
            options with
            {
                Draws = run.Get(draws),
                Seed = run.Get(seed) ?? options.Seed,
            },
            progress,
            run.Cancellation
        );
        return (analysis, isPublic ? analysis.ToPublic(run.Cancellation) : analysis);
    }

    /// <summary>Adds the intervals to the outputs of <c>compile</c>.</summary>
    public void AddTo(Package package, Run run)
    {
        var analysis = Analyse(run, package.Full, package.Shown.IsPublic, new UncertaintyOptions()).Shown;
        package.Uncertainty = analysis;
        package.Files.Add(OutputFile.Csv("uncertainty.csv", () => UncertaintyTables.Cells(analysis.Cells)));
        package.Options.Add(("draws", analysis.Draws));
        package.Options.Add(("seed", Field.Whole(analysis.Seed)));

        // They bear on no reported figure, and a strict run must end the same way with and without an output folder.
        package.Log.AddRange(analysis.Findings.Select(finding => finding with { Severity = Severity.Note }));
    }
}
