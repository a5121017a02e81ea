using System.CommandLine;
using Inventory.Cli.Compiling;
using Inventory.Cli.Shell;
using Inventory.Compilation;
using Inventory.Formats.Results;
using Inventory.Text;
using Inventory.Uncertainty;

namespace Inventory.Cli.Commands;

internal sealed class UncertaintyCommand : Verb
{
    private readonly Option<bool> trend = new("--trend")
    {
        Description = "Print the change since the base year, in percent, in place of the emissions.",
    };
    private readonly Option<bool> drivers = new("--drivers")
    {
        Description = "Print the inputs that drive each interval, ranked. With --trend, those of the trend.",
    };
    private readonly Option<int?> baseYear = Choices.Year(
        "--base-year",
        "The year that the trend starts from. Default: base_year in inventory.toml, else the first."
    );
    private readonly Option<int?> year = Choices.Year("--year", "Print this year only, and end the trend there.");
    private readonly Option<Pollutant?> pollutant = Choices.Parsed(
        "--pollutant",
        "NAME",
        "Print this pollutant only.",
        Pollutant.Find,
        PollutantNames.Unknown
    );
    private readonly Option<bool> strict = new("--strict")
    {
        Description = "Exit with 1 if the analysis has a warning that inventory.toml does not explain.",
    };
    private readonly Option<bool> isPublic = ProjectOptions.Public();
    private readonly DrawOptions sampling;
    private readonly ProjectOptions project;

    public UncertaintyCommand()
        : base(
            "uncertainty",
            "Give every emission and its trend a 95 % interval, by error propagation and by Monte Carlo, "
                + "and rank what drives it."
        )
    {
        sampling = new DrawOptions(this);
        foreach (var option in new Option[] { trend, drivers, baseYear, year, pollutant, isPublic, strict })
        {
            Add(option);
        }

        project = new ProjectOptions(this);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "uncertainty my-project --year 2024",
            "uncertainty my-project --draws 1000000 --format csv",
            "uncertainty my-project --trend --base-year 2005",
            "uncertainty my-project --drivers --pollutant Pb",
        ];

    public override Exit Execute(Run run)
    {
        var log = new Diagnostics();
        if (project.Compile(run, log) is not { } inventory)
        {
            return run.Refuse(log);
        }

        List<int> years = [.. TrendTargets.NumberedYears(inventory).Select(its => its.Year)];
        var lacking = Array.FindAll([baseYear, year], option =>
            run.Get(option) is { } wanted && !years.Contains(wanted)
        );
        foreach (var option in lacking)
        {
            run.Refuse(
                $"{option.Name} cannot be {run.Get(option)}: the project has no emissions in that year. "
                    + $"{(years.Count > 0 ? $"Choose among {Prose.Ranges(years)}." : "It has none in any year.")}"
            );
        }

        if (lacking.Length > 0)
        {
            return Exit.Refused;
        }

        var (full, analysis) = sampling.Analyse(
            run,
            inventory,
            run.Get(isPublic),
            new UncertaintyOptions { BaseYear = run.Get(baseYear), TrendYear = run.Get(year) }
        );
        bool Wanted(UncertainFigure figure) =>
            figure.Year == (run.Get(year) ?? figure.Year)
            && figure.Pollutant == (run.Get(pollutant) ?? figure.Pollutant);
        Print(
            run,
            analysis with
            {
                Cells = [.. analysis.Cells.Where(Wanted)],
                Trends = [.. analysis.Trends.Where(Wanted)],
            }
        );

        // What reading found, such as a column that was ignored, bears on the intervals. The rest is the business of a
        // review.
        var byGenerality = (run.Get(isPublic) ? inventory.ToPublic() : inventory).Findings.ToLookup(finding =>
            finding.Year is null && finding.Pollutant is null
        );
        run.Report(byGenerality[true].Concat(analysis.Findings));
        if (byGenerality[false].Count(finding => finding.IsOpenWarning) is > 0 and var others)
        {
            run.Tell(
                $"The emissions themselves have {Prose.Count(others, "warning")}, which 'inventory compile' shows."
            );
        }

        return run.Get(strict) && inventory.Settings.Review.FailsStrictRun(full.Findings)
            ? Exit.CheckFailed
            : Exit.Done;
    }

    private void Print(Run run, UncertaintyAnalysis analysis)
    {
        var view = new UncertaintyView(run, analysis);
        var figures = run.Get(trend) ? analysis.Trends : analysis.Cells;
        if (run.Get(drivers))
        {
            run.Print(UncertaintyTables.Drivers(figures), () => view.ShowDrivers(figures));
        }
        else if (run.Get(trend))
        {
            run.Print(UncertaintyTables.Trends(figures), view.ShowTrends);
        }
        else
        {
            run.Print(UncertaintyTables.Cells(figures), view.ShowAll);
        }
    }
}
