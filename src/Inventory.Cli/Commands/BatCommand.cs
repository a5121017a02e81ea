using System.CommandLine;
using Inventory.Bat;
using Inventory.Cli.Options;
using Inventory.Cli.Shell;
using Inventory.Cli.Views;
using Inventory.Compilation;
using Inventory.Formats.Projects;
using Inventory.Review;
using Inventory.Tables.Files;
using Inventory.Text;
using Inventory.Workflow;

namespace Inventory.Cli.Commands;

internal sealed class BatCommand : Verb
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "A table of measurements, or a project with measurements, permits or yearly reports.",
    };

    private readonly Option<string?> levels = Choices.OneOf(
        "--levels",
        "The set of levels. Default: eu-2016, those of Decision (EU) 2016/1032.",
        [.. BatLevel.SetIds.Keys]
    );

    private readonly Option<string?> permits = new("--permits")
    {
        Description = "A table of the permits' limits. Default: the project's own.",
        HelpName = "FILE",
    };

    private readonly Option<string?> timestamps = Choices.OneOf(
        "--timestamps",
        "Which end of its period a monitor's time is. Default: start, unless the heading says otherwise.",
        "start",
        "end"
    );

    private readonly Option<string?> output = new("--out")
    {
        Description = "Write the verdicts, the loads and the page stacks.html into this folder.",
        HelpName = "DIR",
    };

    private readonly Option<string?> nfr = Choices.Nfr();
    private readonly ReadingOptions reading;

    public BatCommand()
        : base(
            "bat",
            "Compare stacks with the BAT-associated emission levels and the permits. Exits 1 if one is exceeded."
        )
    {
        Add(file);
        AddAll(levels, permits, timestamps, output, nfr);
        reading = new ReadingOptions(this);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "bat measurements.csv",
            "bat export.csv --permits permits.csv --timestamps end --out results",
            "bat measurements.xlsx --levels guidebook-2016 --format csv",
        ];

    public override Exit Execute(Run run)
    {
        var log = new Diagnostics();
        if (StackReviewer.Review(RequestOf(run), log) is not { } package)
        {
            return run.Refuse(log);
        }

        var checks = package.Checks;
        var findings = FindingList.Finish(checks.Findings.Concat(log.Findings), new ReviewSettings(), Work.Stacks);
        if (checks.IsEmpty)
        {
            run.Report(findings);
            return run.Refuse(
                $"{run.Required(file)}: The table has no concentrations that are valid. Add a row for each measurement."
            );
        }

        var remarks = Write(run, package);
        run.Print(StackView.TableOf(checks), () => StackView.Show(run, checks));
        run.Report(findings);
        remarks.ForEach(run.Tell);
        return Exits.FailedIf(checks.IsExceeded);
    }

    private StackRequest RequestOf(Run run)
    {
        var place = reading.File(run, run.Required(file), ProjectTable.Measurements);
        var areEnds = run.Get(timestamps) is { } end ? end == "end" : (bool?)null;
        return new StackRequest(
            place with
            {
                Options = place.Options with { TimesAreEnds = areEnds },
            },
            Levels: run.Get(levels) is { } id ? BatLevel.SetIds[id] : null,
            Permits: run.Get(permits) is { } path ? InputFile.At(path) : null
        )
        {
            Nfr = run.Get(nfr),
        };
    }

    /// <summary>Writes the files if that is asked for, and gives the remarks on it.</summary>
    private List<string> Write(Run run, StackPackage package)
    {
        if (run.Get(output) is not { } folder)
        {
            return [];
        }

        var names = Prose.List(StackPackage.FilesOf(package.Checks).Select(written => written.Name));
        return [.. package.WriteTo(folder, run.Cancellation), $"Wrote {names} to {folder}."];
    }
}
