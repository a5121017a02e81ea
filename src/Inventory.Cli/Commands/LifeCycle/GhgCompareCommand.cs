using System.CommandLine;
using Inventory.Cli.Options;
using Inventory.Cli.Shell;
using Inventory.Compilation;
using Inventory.Formats.LifeCycle;
using Inventory.Formats.Projects;
using Inventory.LifeCycle;
using Inventory.Text;

namespace Inventory.Cli.Commands;

internal sealed class GhgCompareCommand : Verb
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "A materials table: scenario, material, pathway, mass, unit. The first scenario is the baseline.",
    };
    private readonly Option<int?> year = Choices.Year(
        "--year",
        "Use only the rows of this year. Default: all rows, added up."
    );
    private readonly Option<bool> strict = new("--strict") { Description = "Exit with 1 if there is a warning." };
    private readonly SourceOptions sources;
    private readonly OverrideOptions overriding;
    private readonly ReadingOptions reading;

    public GhgCompareCommand()
        : base(
            "compare",
            "Set scenarios against a baseline, in greenhouse gases and, where the source has it, in energy."
        )
    {
        Add(file);
        sources = new SourceOptions(this);
        overriding = new OverrideOptions(this);
        Add(year);
        Add(strict);
        reading = new ReadingOptions(this);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "ghg compare scenarios.csv --source warm-13",
            "ghg compare scenarios.csv --source canada-2005 --no-sinks --electricity ontario",
        ];

    public override Exit Execute(Run run)
    {
        var log = new Diagnostics();
        var (source, which) = sources.From(run, log);
        var overrides = overriding.From(run, source, reading.From(run), log);
        var flows = Flows(run, source, log);

        // After an error the overrides may be unfit. The comparison still runs without them, to find faulty rows.
        var fitOverrides = log.Errors.Count == 0 ? overrides : null;
        if (!ScenarioComparison.Of(flows, source, fitOverrides, which).TryPickT0(out var comparison, out var faults))
        {
            log.Errors.AddRange(faults.Errors);
        }

        if (log.Errors.Count > 0)
        {
            return run.Refuse(log);
        }

        var table = GhgTables.Comparison(comparison, source);
        run.Print(table, () =>
        {
            SourceOptions.Introduce(run, source, which);
            run.Show(table);
            run.Say();
            run.Say(
                $"Differences are against {Prose.Quote(comparison.Scenarios[0].Name)}. A negative one is a saving."
            );
        });
        List<Finding> findings = [.. log.Findings, .. comparison.Findings];
        run.Report(findings);
        // A lone file has no settings that could ask for a later review level.
        return run.Get(strict) && new ReviewSettings().FailsStrictRun(findings) ? Exit.CheckFailed : Exit.Done;
    }

    private List<MaterialFlow> Flows(Run run, GhgSource source, Diagnostics log)
    {
        var input = reading.File(run, run.Required(file), ProjectTable.Materials);
        var errorsBefore = log.Errors.Count;
        var onlyYear = run.Get(year);
        var all = MaterialsReader.Read(input, source, log);
        var flows = all.FindAll(flow => onlyYear is null || flow.Year == onlyYear);
        if (flows.Count == 0 && log.Errors.Count == errorsBefore)
        {
            log.Error(
                input.Source,
                null,
                all.Count == 0
                    ? "The table has no rows. Give a row for each material and pathway of each scenario."
                    : $"No row is of {onlyYear}. Choose a year that the table has."
            );
        }
        else if (flows.Count < all.Count)
        {
            log.Add(
                new Finding(
                    FindingKind.SkippedRows,
                    Severity.Note,
                    $"{input.Name}: skipped {Prose.Count(all.Count - flows.Count, "row")} not of {onlyYear}."
                )
            );
        }

        return flows;
    }
}
