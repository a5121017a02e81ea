using System.CommandLine;
using Inventory.Cli.Compiling;
using Inventory.Cli.Shell;
using Inventory.Compilation;
using Inventory.Formats.Annexes;
using Inventory.Formats.Output;
using Inventory.Formats.OutputFolders;
using Inventory.Formats.Projects;
using Inventory.Formats.Settings;
using Inventory.Formats.Submissions;
using Inventory.Review;
using Inventory.Submissions;
using Inventory.Tables.Files;
using Inventory.Tables.Workbooks;
using Inventory.Text;

namespace Inventory.Cli.Commands;

internal sealed class ReviewCommand : Verb
{
    private readonly Argument<string> path = new("PATH")
    {
        Description = "A project, an output folder, or anybody's submission that extract reads.",
    };
    private readonly Option<string?> country = Choices.Country();
    private readonly Option<bool> strict = new("--strict")
    {
        Description = "Exit with 1 if there is a warning that is not acknowledged.",
    };
    private readonly Option<string?> settings = new("--settings")
    {
        Description = "For a submission: an inventory.toml with acknowledgements and the limit of a jump.",
        HelpName = "FILE",
    };
    private readonly Option<bool> all = new("--all")
    {
        Description = "List every finding in the table view, and do not fold repeats.",
    };
    private readonly ReadingOptions reading;

    public ReviewCommand()
        : base("review", "Ask the questions that a review team would, of a project or of anybody's submission.")
    {
        Add(path);
        Add(country);
        Add(strict);
        Add(settings);
        Add(all);
        reading = new ReadingOptions(this);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "review my-project --strict",
            "review annex-i.xlsx --settings inventory.toml",
            "review clrtap.csv --country RO --format csv",
        ];

    public override Exit Execute(Run run)
    {
        var (log, file) = (new Diagnostics(), reading.File(run, Chosen(run.Required(path))));
        var result =
            Directory.Exists(file.Path) || file.Name.Equals(SettingsFile.Name, StringComparison.OrdinalIgnoreCase)
                ? OfProject(run, file, log)
                : OfFile(run, file, log);
        if (result is not var (title, findings, review) || log.Errors.Count > 0)
        {
            return run.Refuse(log);
        }

        run.Print(FindingTables.All(findings), () => ReviewView.Show(run, title, findings, run.Get(all)));
        run.Report(log.Findings);
        return run.Get(strict) && review.FailsStrictRun(findings) ? Exit.CheckFailed : Exit.Done;
    }

    /// <summary>An output folder is reviewed as a review team would see it: by its Annex I.</summary>
    private static string Chosen(string path)
    {
        var annex = Path.Combine(path, "annex-i.xlsx");
        return
            File.Exists(annex)
            && File.Exists(Path.Combine(path, Manifest.Name))
            && ProjectFolder.Open(InputFile.At(path), new Diagnostics()).Files(ProjectTable.Production).Count == 0
            ? annex
            : path;
    }

    private static string Title(string country, string nfr, IEnumerable<int> years) =>
        $"{country}, NFR {nfr}, {Prose.Ranges(years)}";

    private Reviewed? OfProject(Run run, InputFile file, Diagnostics log)
    {
        var folder = ProjectFolder.Open(file, log);
        if (run.Get(settings) is not null)
        {
            log.Error(
                file.Source,
                null,
                "--settings is for a submission. "
                    + $"A project takes its acknowledgements from its own {SettingsFile.Name}: move them there."
            );
        }

        if (run.Get(country) is { } asked && Countries.Conflict(folder.Settings.Project.Country, asked))
        {
            log.Error(
                file.Source,
                null,
                $"The project is that of {folder.Settings.Project.Country}, not of {Prose.Quote(asked)}. "
                    + "Leave --country out."
            );
        }

        return ProjectOptions.Compile(run, folder, Tier.Three, log) is { } inventory
            ? new Reviewed(
                Title(
                    inventory.Country,
                    inventory.Nfr,
                    inventory.Years.Concat(inventory.Projections).Select(year => year.Year)
                ),
                inventory.Findings,
                inventory.Settings.Review
            )
            : null;
    }

    private Reviewed? OfFile(Run run, InputFile file, Diagnostics log)
    {
        // A workbook's other sectors show the key categories. A flat file may have millions of such rows.
        var read = SubmissionFile.Read(
            file,
            run.Get(country),
            Workbook.Is(file) ? Sectors.All : Sectors.CopperAndCombustion
        );
        var isNoSubmission =
            read.Value is InputErrors { Errors: var faults } && faults.All(fault => fault.Source.Row is null);
        if (isNoSubmission && (ProjectWorkbook.Is(file) || ProductionTable.IsOne(file)))
        {
            return OfProject(run, file, log);
        }

        var review = run.Get(settings) is { } name
            ? SettingsFile.Read(InputFile.At(name), ProjectTable.KnownNames, log).Project.Review
            : new ReviewSettings();
        if (
            !read.TryPickT0(out var submission, out var errors)
            || !run.Service<Reviewer>().Review(submission, review).TryPickT0(out var findings, out errors)
        )
        {
            log.Add(errors);
            return null;
        }

        var nfr = run.Service<FactorSet>().Nfr;
        List<SubmissionRow> rows = [.. submission.Rows.Where(row => row.Nfr == nfr)];
        log.AddRange(submission.Findings.Where(finding => finding.Severity == Severity.Note));
        if (
            Prose.Ranges(
                rows.Where(row =>
                        row.Activity?.Value is not Mass && Pollutant.All.Any(pollutant => row.Grams(pollutant) > 0)
                    )
                    .Select(row => row.Year)
            ) is
            { Length: > 0 } years
        )
        {
            log.Add(
                new Finding(
                    FindingKind.NoActivity,
                    Severity.Note,
                    $"{file.Name} gives no production for {years}, so those years' implied factors are not "
                        + "checked. An Annex I workbook has a column for it."
                )
            );
        }

        return new Reviewed(Title(submission.Country, nfr, rows.Select(row => row.Year)), findings, review);
    }

    private sealed record Reviewed(string Title, IReadOnlyList<Finding> Findings, ReviewSettings Settings);
}
