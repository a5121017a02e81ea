using System.CommandLine;
using Inventory.Cli.Compiling;
using Inventory.Cli.Shell;
using Inventory.Compilation;
using Inventory.Formats.Measurements;
using Inventory.Formats.OutputFolders;
using Inventory.Formats.Projects;
using Inventory.Formats.Results;
using Inventory.Text;

namespace Inventory.Cli.Commands;

internal sealed class CompileCommand : Verb
{
    private readonly Option<string?> output = new("--out")
    {
        Description = "Write the submission tables, the trace, the findings and the report into this folder.",
        HelpName = "DIR",
    };
    private readonly Option<bool> strict = new("--strict")
    {
        Description = "Exit with 1 if there is a warning that inventory.toml does not explain.",
    };
    private readonly Option<bool> isPublic = ProjectOptions.Public();
    private readonly DrawOptions sampling;
    private readonly Option<string?> previous = new("--previous")
    {
        Description = "Last year's output folder or submission, for the table of recalculations.",
        HelpName = "FOLDER",
    };
    private readonly ProjectOptions project;
    private readonly AnnexOptions annexes;

    public CompileCommand()
        : base(
            "compile",
            "Work out every Annex I pollutant for every year, and ask the questions that a reviewer would."
        )
    {
        Add(output);
        annexes = new AnnexOptions(this);
        Add(previous);
        Add(isPublic);
        Add(strict);
        sampling = new DrawOptions(this);
        project = new ProjectOptions(this);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "compile my-project --out submission",
            "compile my-project --out submission --into national-annex-i.xlsx",
            "compile production.xlsx --tier 1 --format csv",
        ];

    public override Exit Execute(Run run)
    {
        var log = new Diagnostics();
        var folder = project.Open(run, log);
        var materials = MemoInputs.Read(folder, log);
        var bat = ProjectMeasurements.Assess(folder, log);
        if (ProjectOptions.Compile(run, folder, project.TierOf(run), log) is not { } inventory)
        {
            return run.Refuse(log);
        }

        var package = new Package(folder, inventory, run.Get(isPublic) ? inventory.ToPublic() : inventory, log);
        package.Options.Add(("tier", (int)project.TierOf(run)));
        package.Options.Add(("public", run.Get(isPublic)));
        package.AddTables();
        package.AddBat(bat);
        package.AddMemo(materials);
        annexes.AddTo(package, run, isWritten: run.Get(output) is not null);
        package.AddRecalculations(run.Get(previous));
        if (log.Errors.Count > 0)
        {
            return run.Refuse(log);
        }

        if (run.Get(output) is not null)
        {
            sampling.AddTo(package, run);
        }

        var findings = package.Findings;
        package.Files.Add(ReportFile.Of(package, materials.Source));
        if (run.Get(output) is { } path)
        {
            Write(run, package, path);
        }

        run.Print(EmissionTables.Cells(package.Shown), () => InventoryView.Show(run, package.Shown));
        run.Report(findings);
        package.Remarks.ForEach(run.Tell);
        return package.HasFailed || (run.Get(strict) && package.FailsStrictRun) ? Exit.CheckFailed : Exit.Done;
    }

    private static void Write(Run run, Package package, string path)
    {
        var inputs = package.Folder.Inputs.ToList();
        var hashes = Task.Run(() =>
            inputs.ConvertAll(file => new HashedFile(
                file.Name,
                package.Shown.IsPublic ? null : HashedFile.Hash(file.Path)
            ))
        );
        var folder = new OutputFolder(path, inputs.Select(file => file.Path));
        folder.Write(
            package.Files,
            () =>
                new Manifest(package.Shown.Country, package.Shown.Nfr)
                {
                    Options = package.Options,
                    Inputs = hashes.GetAwaiter().GetResult(),
                },
            run.Cancellation
        );
        package.Remarks.AddRange(folder.Remarks);
        package.Remarks.Add(
            $"Wrote {Prose.List(package.Files.Select(file => file.Name).Append(Manifest.Name))} to {path}."
        );
    }
}
