using System.CommandLine;
using Inventory.Cli.Shell;
using Inventory.Formats.Output;
using Inventory.Formats.Projects;

namespace Inventory.Cli.Commands;

internal sealed class InitCommand : Verb
{
    private readonly Argument<string> folder = new("FOLDER")
    {
        Description = "The new project's folder. No file that is already there is replaced.",
    };

    public InitCommand()
        : base(
            "init",
            "Start a project: settings, a production table with made-up rows, "
                + "and empty tables for plants and their reports."
        ) => Add(folder);

    public override IReadOnlyList<string> Examples => ["init my-project"];

    public override Exit Execute(Run run)
    {
        var path = run.Required(folder);
        var files = ProjectTemplate.Write(path);
        run.Print(new OutputTable(["file", "holds"], files.Select(file => new Field[] { file.Name, file.Purpose })));
        var typed = path.Contains(' ') ? $"\"{path}\"" : path;
        run.Tell(
            "Replace the made-up rows of production.csv, set the country in inventory.toml, and run: "
                + $"inventory compile {typed}"
        );
        return Exit.Done;
    }
}
