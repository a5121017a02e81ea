using System.CommandLine;
using Inventory.Cli.Options;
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
    private readonly Option<string?> nfr = Choices.Nfr();
    private readonly Lazy<InventoryCompiler> compiler;

    public FactorsCommand(Lazy<InventoryCompiler> compiler)
        : base("factors", "List the Guidebook's emission factors, keys and abatement efficiencies.")
    {
        this.compiler = compiler;
        AddAll(devices, nfr);
    }

    public override IReadOnlyList<string> Examples => ["factors", "factors --devices --format csv"];

    public override Exit Execute(Run run)
    {
        var defaults = compiler.Value.Defaults;
        if (defaults.Of(run.Get(nfr)) is not { } whole)
        {
            return run.Refuse(defaults.Lack(run.Get(nfr) ?? ""));
        }

        var set = run.Get(devices) ? whole with { Factors = [] } : whole;
        run.Print(FactorTables.All(set), () => FactorsView.Show(run, set, defaults));
        return Exit.Done;
    }
}
