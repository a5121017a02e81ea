using System.CommandLine;
using Inventory.Cli.Shell;
using Inventory.Cli.Views;
using Inventory.Formats.Results;

namespace Inventory.Cli.Commands;

internal sealed class FactorsCommand : Verb
{
    private readonly Option<bool> devices = new("--devices")
    {
        Description = "List only the abatement devices and their efficiencies.",
    };
    private readonly Lazy<FactorSet> defaults;

    public FactorsCommand(Lazy<FactorSet> defaults)
        : base("factors", "List the Guidebook's emission factors, keys and abatement efficiencies.")
    {
        this.defaults = defaults;
        Add(devices);
    }

    public override IReadOnlyList<string> Examples => ["factors", "factors --devices --format csv"];

    public override Exit Execute(Run run)
    {
        var set = run.Get(devices) ? defaults.Value with { Factors = [] } : defaults.Value;
        run.Print(FactorTables.All(set), () => FactorsView.Show(run, set));
        return Exit.Done;
    }
}
