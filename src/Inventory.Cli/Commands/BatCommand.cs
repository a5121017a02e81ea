using System.CommandLine;
using Inventory.Bat;
using Inventory.Cli.Options;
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
            return run.Refuse(log);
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
        return Exits.FailedIf(assessment.IsExceeded);
    }

    private BatAssessment? Assess(Run run, Diagnostics log)
    {
        var place = reading.File(run, run.Required(file), ProjectTable.Measurements);
        var set = run.Get(levels) is { } id ? BatLevel.SetIds[id] : (BatLevels?)null;
        if (ProjectWith(place, log) is not { } folder)
        {
            return MeasurementReader.Assess([place], set ?? BatLevels.Eu2016, [], log);
        }

        if (folder.Files(ProjectTable.Measurements).Count == 0 && log.Errors.Count == 0)
        {
            log.Error(
                new Source(place.Path),
                null,
                "The folder has no measurements table. Add measurements.csv, or name the file."
            );
        }

        return ProjectMeasurements.Assess(folder, log, set);
    }

    /// <summary>
    /// The project that a folder is, or a workbook with a sheet of measurements among others. Null for a lone table.
    /// </summary>
    private static ProjectFolder? ProjectWith(InputFile place, Diagnostics log)
    {
        if (Directory.Exists(place.Path))
        {
            return ProjectFolder.Open(place, log);
        }

        var isReadAsTable = place.Declared.Source is not null || place.Options.Sheet is not null;
        if (isReadAsTable || !ProjectWorkbook.Is(place))
        {
            return null;
        }

        // The faults of a workbook that turns out to be a lone table are not told.
        var hasMeasurements = ProjectFolder.Open(place, new Diagnostics()).Files(ProjectTable.Measurements).Count > 0;
        return hasMeasurements ? ProjectFolder.Open(place, log) : null;
    }

    private static void Show(Run run, BatAssessment assessment)
    {
        var plants = assessment.Stacks.GroupBy(stack => stack.Worst.Facility, StringComparer.OrdinalIgnoreCase);
        foreach (var plant in plants)
        {
            run.Say(plant.Key);
            run.Show(BatTables.Stacks(plant));
            run.Say();
        }

        run.Say($"{assessment.Outcome} --format csv lists each period with its basis.");
        run.Say("A permit's own limits are what binds a plant.");
    }
}
