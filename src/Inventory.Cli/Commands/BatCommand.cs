using System.CommandLine;
using Inventory.Bat;
using Inventory.Cli.Shell;
using Inventory.Compilation;
using Inventory.Formats.Measurements;
using Inventory.Formats.Projects;
using Inventory.Formats.Results;
using Inventory.Tables.Files;

namespace Inventory.Cli.Commands;

internal sealed class BatCommand : Verb
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "A table of measurements, or a project folder that has one.",
    };
    private readonly Option<string?> levels = Choices.OneOf(
        "--levels",
        "The set of levels. Default: eu-2016, those of Decision (EU) 2016/1032.",
        [.. BatLevel.SetIds.Keys]
    );
    private readonly ReadingOptions reading;

    public BatCommand()
        : base("bat", "Compare stack measurements with the BAT-associated emission levels. Exits 1 if one is exceeded.")
    {
        Add(file);
        Add(levels);
        reading = new ReadingOptions(this);
    }

    public override IReadOnlyList<string> Examples =>
        ["bat measurements.csv", "bat measurements.xlsx --levels guidebook-2016 --format csv"];

    public override Exit Execute(Run run)
    {
        var log = new Diagnostics();
        if (Assess(run, log) is not { } assessment || log.Errors.Count > 0)
        {
            return run.Refuse(log.ToErrors());
        }

        if (assessment.Periods.Count == 0)
        {
            run.Report(assessment.Findings);
            return run.Refuse(
                $"{run.Required(file)}: The table has no concentrations. Add a row for each measurement."
            );
        }

        run.Print(BatTables.Periods(assessment), () => Show(run, assessment));
        run.Report(assessment.Findings);
        return assessment.IsExceeded ? Exit.CheckFailed : Exit.Done;
    }

    private BatAssessment? Assess(Run run, Diagnostics log)
    {
        var (path, set) = (run.Required(file), run.Get(levels) is { } id ? BatLevel.SetIds[id] : (BatLevels?)null);
        if (!Directory.Exists(path))
        {
            return MeasurementReader.Assess(InputFile.At(path, reading.From(run)), set ?? BatLevels.Eu2016, [], log);
        }

        var folder = ProjectFolder.Open(path, reading.From(run), log);

        // A fault of the folder as a whole is its lack of production, which stacks do not need.
        log.Errors.RemoveAll(error => error.Source.Name == path);
        if (folder.Find(ProjectMeasurements.Table) is null)
        {
            log.Error(
                new Source(path),
                null,
                "The folder has no measurements table. Add measurements.csv, or name the file."
            );
        }

        return ProjectMeasurements.Assess(folder, log, set);
    }

    private static void Show(Run run, BatAssessment assessment)
    {
        foreach (
            var plant in assessment.Stacks.GroupBy(stack => stack.Worst.Facility, StringComparer.OrdinalIgnoreCase)
        )
        {
            run.Say(plant.Key);
            run.Show(BatTables.Stacks(plant));
            run.Say();
        }

        run.Say($"{assessment.Outcome} --format csv lists each period with its basis.");
        run.Say("A permit's own limits are what binds a plant.");
    }
}
