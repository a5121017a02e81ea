using System.CommandLine;
using Inventory.Bat;
using Inventory.Cli.Shell;
using Inventory.Formats.Measurements;
using Inventory.Formats.Results;
using Inventory.Formats.Tables;

namespace Inventory.Cli.Commands;

internal sealed class BatCommand : Verb
{
    private readonly Argument<string> file = new("FILE") { Description = "A table of measurements, or a project folder that has one." };
    private readonly Option<string?> levels = Choices.OneOf("--levels", "The set of levels. Default: eu-2016, those of Decision (EU) 2016/1032.", [.. BatLevel.SetIds.Keys]);
    private readonly ReadingOptions reading;

    public BatCommand()
        : base("bat", "Compare stack measurements with the BAT-associated emission levels. Exits 1 if one is exceeded.")
    {
        Add(file);
        Add(levels);
        reading = new ReadingOptions(this);
    }

    public override IReadOnlyList<string> Examples => ["bat measurements.csv", "bat measurements.xlsx --levels guidebook-2016 --format csv"];

    public override Exit Execute(Run run)
    {
        var input = InputFile.At(run.Required(file), reading.From(run));
        var set = run.Get(levels) is { } id ? BatLevel.SetIds[id] : BatLevels.Eu2016;
        if (!MeasurementReader.Assess(input, set, []).TryPickT0(out var assessment, out var errors))
        {
            return run.Refuse(errors);
        }

        if (assessment.Periods.Count == 0)
        {
            run.Report(assessment.Findings);
            return run.Refuse($"{input.Name}: The table has no concentrations. Add a row for each measurement.");
        }

        run.Print(BatTables.Periods(assessment), () => Show(run, assessment));
        run.Report(assessment.Findings);
        return assessment.IsExceeded ? Exit.CheckFailed : Exit.Done;
    }

    private static void Show(Run run, BatAssessment assessment)
    {
        foreach (var plant in assessment.Stacks.GroupBy(stack => stack.Worst.Facility, StringComparer.OrdinalIgnoreCase))
        {
            run.Say(plant.Key);
            run.Show(BatTables.Stacks(plant));
            run.Say();
        }

        run.Say($"{assessment.Outcome} --format csv lists each period with its basis.");
        run.Say("A permit's own limits are what binds a plant.");
    }
}
