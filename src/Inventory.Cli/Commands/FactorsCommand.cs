using System.CommandLine;
using Inventory.Cli.Shell;
using Inventory.Formats.Results;

namespace Inventory.Cli.Commands;

internal sealed class FactorsCommand : Verb
{
    private readonly Option<bool> devices = new("--devices")
    {
        Description = "List only the abatement devices and their efficiencies.",
    };

    public FactorsCommand()
        : base("factors", "List the Guidebook's emission factors, keys and abatement efficiencies.") => Add(devices);

    public override IReadOnlyList<string> Examples => ["factors", "factors --devices --format csv"];

    public override Exit Execute(Run run)
    {
        var set = run.Service<FactorSet>();
        set = run.Get(devices) ? set with { Factors = [] } : set;
        run.Print(FactorTables.All(set), () =>
        {
            run.Say($"{set.Name}, NFR {set.Nfr}. Lower and upper bound the 95 % interval.");
            foreach (var table in set.Factors.GroupBy(factor => factor.Source.Name))
            {
                run.Say();
                run.Say(
                    $"{table.Key}: {(table.First().Technology is { } technology ? $"Tier 2, {technology}" : "Tier 1")}"
                );
                run.Show(FactorTables.Factors(table));
                foreach (
                    var keyed in table
                        .Where(factor => factor.Value.IsT1)
                        .GroupBy(factor => factor.Value.AsT1.ToString())
                )
                {
                    run.Say($"{keyed.Key}: {string.Join(", ", keyed.Select(factor => factor.Pollutant))}");
                }
            }

            foreach (var table in set.Efficiencies.GroupBy(row => row.Source.Name))
            {
                run.Say();
                run.Say($"{table.Key}: abatement");
                run.Show(FactorTables.Devices(table));
            }
        });
        return Exit.Done;
    }
}
