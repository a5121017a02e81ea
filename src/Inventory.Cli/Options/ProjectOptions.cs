using System.CommandLine;
using Inventory.Cli.Shell;
using Inventory.Compilation;
using Inventory.Formats.Projects;

namespace Inventory.Cli.Options;

/// <summary>The argument and options of every command that compiles a project.</summary>
internal sealed class ProjectOptions
{
    private readonly Argument<string> path = new("PATH")
    {
        Description = "A project folder, a project in one workbook, or a lone production file.",
    };
    private readonly Option<int?> tier = Choices.Whole(
        "--tier",
        "1|2|3",
        "The highest tier to use. Tier 1 sets abatement and own factors aside.",
        least: 1,
        most: 3
    );
    private readonly Option<string?> nfr = Choices.Nfr();
    private readonly ReadingOptions reading;

    /// <summary>Adds them to a command.</summary>
    public ProjectOptions(Command command)
    {
        command.Add(path);
        command.Add(tier);
        command.Add(nfr);
        reading = new ReadingOptions(command);
    }

    public static Option<bool> Public() =>
        new("--public")
        {
            Description = "Show confidential production as C, and withhold whatever would give it away.",
        };

    public Tier HighestTier(Run run) => (Tier?)run.Get(tier) ?? Tier.Three;

    public ProjectFolder Open(Run run, Diagnostics log) =>
        ProjectFolder.Open(reading.File(run, run.Required(path)), log, run.Get(nfr));
}
