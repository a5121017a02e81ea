using System.CommandLine;
using Inventory.Cli.Options;
using Inventory.Cli.Shell;
using Inventory.Compilation;
using Inventory.Formats.Results;
using Inventory.Text;
using Inventory.Workflow;

namespace Inventory.Cli.Commands;

internal sealed class ExplainCommand : Verb
{
    private readonly Option<int?> year = Choices.Year("--year", "The year.");
    private readonly Option<Pollutant?> pollutant = Choices.Pollutant("The pollutant, such as SOx, PM2.5 or dioxin.");
    private readonly Option<string?> scenario = Choices.OneOf("--scenario", "Explain a projection.", "WM", "WAM");
    private readonly Option<bool> isPublic = ProjectOptions.Public();
    private readonly ProjectOptions project;
    private readonly Lazy<SubmissionBuilder> builder;

    public ExplainCommand(Lazy<SubmissionBuilder> builder)
        : base("explain", "Show how one figure comes about, step by step, so that it can be redone on a calculator.")
    {
        this.builder = builder;
        year.Required = true;
        pollutant.Required = true;
        AddAll(year, pollutant, scenario, isPublic);
        project = new ProjectOptions(this);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "explain my-project --year 2024 --pollutant Pb",
            "explain my-project --year 2030 --scenario WAM --pollutant SOx --format json",
        ];

    public override Exit Execute(Run run)
    {
        var log = new Diagnostics();
        var full = builder.Value.Compile(project.Open(run, log), project.HighestTier(run), log);
        if (full is null || run.Get(pollutant) is not { } wanted)
        {
            return run.Refuse(log);
        }

        var inventory = run.Get(isPublic) ? full.ToPublic() : full;
        var series = Series(run, inventory);
        if (series.Find(compiled => compiled.Year == run.Get(year)) is not { } found)
        {
            return run.Refuse(NoSuchYear(run, series, inventory));
        }

        var cell = found[wanted];
        run.Print(TraceTable.Of(TraceRow.Of(cell, found.Scenario)), () =>
            run.Say(cell.Explain().TrimEnd('\n').Split('\n'))
        );
        run.Report(inventory.Findings.Where(finding => Concerns(finding, cell, found.Scenario)));
        return Exit.Done;
    }

    private static bool Concerns(Finding finding, Cell cell, Scenario? scenario) =>
        finding.Year == cell.Year
        && finding.Scenario == scenario
        && (finding.Pollutant is null || finding.Pollutant == cell.Pollutant);

    /// <summary>The years of the chosen scenario, or else the historical ones.</summary>
    private List<CompiledYear> Series(Run run, CompiledInventory inventory)
    {
        if (run.Get(scenario) is not { } name)
        {
            return [.. inventory.Years];
        }

        return [.. inventory.Projections.Where(projected => projected.Scenario == Enum.Parse<Scenario>(name))];
    }

    private string NoSuchYear(Run run, List<CompiledYear> series, CompiledInventory inventory)
    {
        var years = series.Count > 0 ? Prose.Ranges(series.Select(compiled => compiled.Year)) : "none";
        var message = $"The project has no {run.Get(scenario) ?? "historical"} year {run.Get(year)}. It has {years}.";
        var projection = inventory.Projections.FirstOrDefault(projected => projected.Year == run.Get(year));
        return projection is null ? message : $"{message} For the projection, pass --scenario {projection.Scenario}.";
    }
}
