using System.CommandLine;
using Inventory.Cli.Shell;
using Inventory.Compilation;
using Inventory.Formats.Projects;

namespace Inventory.Cli.Compiling;

/// <summary>The argument and options of every command that compiles a project, and the steps that they share.</summary>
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
        1,
        3
    );
    private readonly ReadingOptions reading;

    /// <summary>Adds them to a command.</summary>
    public ProjectOptions(Command command)
    {
        command.Add(path);
        command.Add(tier);
        reading = new ReadingOptions(command);
    }

    public static Option<bool> Public() =>
        new("--public")
        {
            Description = "Show confidential production as C, and withhold whatever would give it away.",
        };

    public Tier TierOf(Run run) => (Tier)(run.Get(tier) ?? 3);

    public ProjectFolder Open(Run run, Diagnostics log) =>
        ProjectFolder.Open(reading.File(run, run.Required(path)), log);

    /// <summary>The inventory, or null where the log has errors.</summary>
    public CompiledInventory? Compile(Run run, Diagnostics log) => Compile(run, Open(run, log), TierOf(run), log);

    /// <summary>
    /// Reads and compiles a project, or gives null where the log has errors. The log's findings so far move into an
    /// inventory. After a fault in reading, the rows that could be read are still checked, so that one run gives every
    /// error.
    /// </summary>
    public static CompiledInventory? Compile(Run run, ProjectFolder folder, Tier tier, Diagnostics log)
    {
        var compiler = run.Service<InventoryCompiler>();
        var project = ProjectReader.Read(folder, log);

        if (log.Errors.Count > 0)
        {
            // Where a definition could not be read, the rows that use it are not to blame.
            var definitions = folder
                .Files(ProjectTable.Factors)
                .Concat(folder.Files(ProjectTable.Devices))
                .Any(file => log.Errors.Exists(error => file.IsPlaceOf(error)));
            compiler
                .CheckRecords(project)
                .Where(error => !(definitions && error.Column is "technology" or "abatement"))
                .ToList()
                .ForEach(log.Add);
            return null;
        }

        var result = compiler.Compile(project, tier);
        result.Switch(_ => log.Findings.Clear(), log.Add);
        return result.Value as CompiledInventory;
    }
}
