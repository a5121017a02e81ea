using System.CommandLine;
using Inventory.Cli.Options;
using Inventory.Cli.Shell;
using Inventory.Cli.Views;
using Inventory.Compilation;
using Inventory.Formats.Output;
using Inventory.Workflow.Reviews;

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
    private readonly Option<string?> nfr = Choices.Nfr();
    private readonly ReadingOptions reading;
    private readonly Lazy<PathReviewer> reviewer;

    public ReviewCommand(Lazy<PathReviewer> reviewer)
        : base("review", "Ask the questions that a review team would, of a project or of anybody's submission.")
    {
        this.reviewer = reviewer;
        Add(path);
        AddAll(country, strict, settings, all, nfr);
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
        var log = new Diagnostics();
        var request = new ReviewRequest(reading.File(run, run.Required(path)), run.Get(country), run.Get(settings))
        {
            Nfr = run.Get(nfr),
        };
        if (reviewer.Value.Review(request, log) is not { } review)
        {
            return run.Refuse(log);
        }

        run.Print(FindingTables.All(review.Findings), () => ReviewView.Show(run, review, run.Get(all)));
        run.Report(log.Findings);
        return Exits.FailedIf(run.Get(strict) && review.FailsStrictRun);
    }
}
