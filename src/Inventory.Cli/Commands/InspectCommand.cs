using System.CommandLine;
using Inventory.Cli.Options;
using Inventory.Cli.Shell;
using Inventory.Cli.Views;
using Inventory.Formats.Inspections;
using Inventory.Formats.Output;
using Inventory.Formats.Projects;
using Inventory.Text;

namespace Inventory.Cli.Commands;

internal sealed class InspectCommand : Verb
{
    private readonly Argument<string> file = new("FILE") { Description = "A table, as a text file or a workbook." };
    private readonly Option<ProjectTable?> table = Choices.Parsed(
        "--table",
        "T",
        "The table to read it as. Default: the one that its project, its name or its headings show.",
        ProjectTable.Named,
        _ => $"Use {Prose.List(ProjectTable.All.Select(known => known.Name), "or")}."
    );

    private readonly Option<string?> nfr = Choices.Nfr();
    private readonly ReadingOptions reading;
    private readonly Lazy<InventoryCompiler> compiler;

    public InspectCommand(Lazy<InventoryCompiler> compiler)
        : base(
            "inspect",
            "Show how a file is read and what is left unused, with a [[source]] block to start from. "
                + "It works on files that compile refuses."
        )
    {
        this.compiler = compiler;
        Add(file);
        AddAll(table, nfr);
        reading = new ReadingOptions(this);
    }

    public override IReadOnlyList<string> Examples =>
        ["inspect statistics.xlsx", "inspect export.csv --table releases --column facility=Kennung --set year=2024"];

    public override Exit Execute(Run run)
    {
        var views = FileInspector
            .Inspect(reading.File(run, run.Required(file)), run.Get(table), run.Get(nfr))
            .ConvertAll(inspected => new InspectView(run, inspected, Errors(inspected)));

        // Nothing can be shown of a file that is no table at all.
        if (views.TrueForAll(view => !view.IsReadable))
        {
            return run.Refuse(new InputErrors([.. views.SelectMany(view => view.Errors)]));
        }

        run.Print(new OutputTable(InspectView.Columns, views.SelectMany(view => view.Rows())), () =>
        {
            foreach (var (index, view) in views.Index())
            {
                view.Show(isFirst: index == 0);
            }
        });
        return Exit.Done;
    }

    // An unknown technology or device is found by the rules on records, and not by the reader.
    private List<InputError> Errors(InspectedTable inspected)
    {
        var ofRecords = compiler
            .Value.CheckRecords(inspected.Project)
            .Where(error => error.Source.Name == inspected.Reading?.Name);
        return [.. inspected.Log.Errors.Concat(ofRecords).OrderBy(error => error.Source.Row)];
    }
}
