using System.CommandLine;
using Inventory.Cli.Compiling;
using Inventory.Cli.Shell;
using Inventory.Compilation;
using Inventory.Formats.Results;
using Inventory.Text;

namespace Inventory.Cli.Commands;

internal sealed class ExplainCommand : Verb
{
    private readonly Option<int?> year = Choices.Year("--year", "The year.");
    private readonly Option<Pollutant?> pollutant = Choices.Parsed(
        "--pollutant",
        "NAME",
        "The pollutant, such as SOx, PM2.5 or dioxin.",
        Pollutant.Find,
        PollutantNames.Unknown
    );
    private readonly Option<string?> scenario = Choices.OneOf("--scenario", "Explain a projection.", "WM", "WAM");
    private readonly Option<bool> isPublic = ProjectOptions.Public();
    private readonly ProjectOptions project;

    public ExplainCommand()
        : base("explain", "Show how one figure comes about, step by step, so that it can be redone on a calculator.")
    {
        (year.Required, pollutant.Required) = (true, true);
        Add(year);
        Add(pollutant);
        Add(scenario);
        Add(isPublic);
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
        if (project.Compile(run, log) is not { } inventory || run.Get(pollutant) is not { } wanted)
        {
            return run.Refuse(log);
        }

        inventory = run.Get(isPublic) ? inventory.ToPublic() : inventory;
        List<CompiledYear> years =
        [
            .. inventory
                .Years.Concat(inventory.Projections)
                .Where(row => row.Scenario?.ToString() == run.Get(scenario)),
        ];
        if (years.Find(row => row.Year == run.Get(year)) is not { } found)
        {
            var has = years.Count > 0 ? $"It has {Prose.Ranges(years.Select(row => row.Year))}." : "It has none.";
            var hint = inventory.Projections.FirstOrDefault(row => row.Year == run.Get(year)) is { } projected
                ? $" For the projection, pass --scenario {projected.Scenario}."
                : "";
            return run.Refuse(
                $"The project has no {run.Get(scenario) ?? "historical"} year {run.Get(year)}. {has}{hint}"
            );
        }

        var cell = found[wanted];
        run.Print(TraceTable.Of(TraceRow.Of(cell, found.Scenario)), () =>
            cell.Explain().TrimEnd('\n').Split('\n').ToList().ForEach(run.Say)
        );
        run.Report(
            inventory.Findings.Where(finding =>
                finding.Year == cell.Year
                && finding.Scenario == found.Scenario
                && (finding.Pollutant ?? wanted) == wanted
            )
        );
        return Exit.Done;
    }
}
