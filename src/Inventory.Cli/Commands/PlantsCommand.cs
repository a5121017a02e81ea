using System.CommandLine;
using Inventory.Cli.Options;
using Inventory.Cli.Shell;
using Inventory.Compilation;
using Inventory.Formats.Registers;

namespace Inventory.Cli.Commands;

internal sealed class PlantsCommand : Verb
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "An export of the EEA's F1_4, or one with the EU Registry's field names.",
    };
    private readonly Option<string?> search = new("--search")
    {
        Description = "Only plants with this in their id, name, city or country.",
        HelpName = "TEXT",
    };
    private readonly Option<bool> all = new("--all")
    {
        Description = "Plants of every activity, not only the non-ferrous ones.",
    };
    private readonly Option<bool> facilities = new("--facilities")
    {
        Description = "Print a facilities table, with a row for each plant and year.",
    };
    private readonly ReadingOptions reading;

    public PlantsCommand()
        : base(
            "plants",
            "List the non-ferrous plants of a pollutant register's export, with their ids and coordinates."
        )
    {
        Add(file);
        AddAll(search, all, facilities);
        reading = new ReadingOptions(this);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "plants F1_4_Air_Releases_Facilities.csv --search Sweden",
            "plants export.csv --search Boliden --facilities --format csv > facilities.csv",
        ];

    public override Exit Execute(Run run)
    {
        var log = new Diagnostics();
        var plants = RegisterPlants
            .Read(reading.File(run, run.Required(file)), run.Get(all), log)
            .FindAll(plant => Mentions(plant, run.Get(search) ?? ""));
        if (log.Errors.Count > 0)
        {
            return run.Refuse(log);
        }

        run.Print(run.Get(facilities) ? RegisterPlants.Facilities(plants) : RegisterPlants.List(plants));
        run.Report(log.Findings);
        return Exit.Done;
    }

    private static bool Mentions(RegisterPlant plant, string text)
    {
        string?[] fields = [plant.Id, plant.Name, plant.City, plant.Country];
        return fields.OfType<string>().Any(field => field.Contains(text, StringComparison.OrdinalIgnoreCase));
    }
}
