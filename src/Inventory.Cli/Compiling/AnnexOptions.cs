using System.CommandLine;
using Inventory.Cli.Shell;
using Inventory.Formats.Annexes;
using Inventory.Formats.Annexes.Filling;
using Inventory.Formats.OutputFolders;
using Inventory.Formats.Projects;

namespace Inventory.Cli.Compiling;

/// <summary>
/// The options of <c>compile</c> that bear on the annexes, and the step that adds those to the package.
/// </summary>
internal sealed class AnnexOptions
{
    private readonly Option<string[]> into = new("--into")
    {
        Description =
            "Fill the copper row in a copy of the country's own Annex I or Annex IV workbook. "
            + "Give it twice to fill both.",
        HelpName = "WORKBOOK",
    };

    private readonly Option<int?> gridYear = Choices.Year(
        "--grid-year",
        "The year of Annexes V and VI. The default is the latest."
    );

    /// <summary>Adds them to a command.</summary>
    public AnnexOptions(Command command)
    {
        command.Add(into);
        command.Add(gridYear);
    }

    /// <summary>Adds the annexes with their findings, if the package is written at all.</summary>
    public void AddTo(Package package, Run run, bool isWritten)
    {
        var (workbooks, year) = (run.Get(into) ?? [], run.Get(gridYear));
        if (isWritten)
        {
            Add(package, workbooks, year);
        }
        else if (workbooks.Length > 0 || year is not null)
        {
            package.Log.Error(
                new Source(workbooks.Length > 0 ? into.Name : gridYear.Name),
                null,
                "The annexes are written to a folder, and a workbook itself is never changed. Add --out DIR."
            );
        }
    }

    private static void Add(Package package, string[] workbooks, int? year)
    {
        var annexes = new AnnexSet(package.Shown, package.Log);
        annexes.Locate(
            package.Read(log =>
                new ProjectRecords(package.Folder.Settings, log).Read(package.Folder, ProjectTable.GridProxy).Proxy
            ),
            year
        );
        foreach (var path in workbooks)
        {
            // As an input it is listed in the manifest, and no output may take its place.
            annexes.Fill(package.Folder.Refer(Path.Combine(Environment.CurrentDirectory, path)));
        }

        package.Files.AddRange(annexes.Files.Select(file => new OutputFile(file.Name, file.Write)));
        package.Remarks.AddRange(annexes.Filled.SelectMany(ChangeList.Summary));
        if (year is not null)
        {
            package.Options.Add(("grid_year", year));
        }
    }
}
