using System.CommandLine;
using Inventory.Cli.Shell;
using Inventory.Compilation;
using Inventory.Formats.LifeCycle;

namespace Inventory.Cli.Commands;

internal sealed class GhgFactorsCommand : Verb
{
    private readonly Option<bool> againstLandfill = new("--against-landfill")
    {
        Description = "Show each factor less that of landfilling.",
    };
    private readonly SourceOptions sources;
    private readonly ListingOptions listing;

    public GhgFactorsCommand()
        : base("factors", "List a publication's factors as it prints them.")
    {
        sources = new SourceOptions(this);
        listing = new ListingOptions(this);
        Add(againstLandfill);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "ghg factors --source warm-13",
            "ghg factors --source epa-2005 --unit \"t CO2e/t\"",
            "ghg factors --source canada-2005 --no-sinks --against-landfill",
        ];

    public override Exit Execute(Run run)
    {
        var log = new Diagnostics();
        var (source, which) = sources.From(run, log);
        var (unit, material) = listing.From(run, source, log);
        if (log.Errors.Count > 0)
        {
            return run.Refuse(log);
        }

        var all = run.Get(againstLandfill) ? source.AgainstLandfilling(which) : source.Factors(which);
        var factors = all.Where(factor => material is null || factor.Material == material).ToList();
        var basis = run.Get(againstLandfill) ? ", less landfilling" : "";
        run.Print(GhgTables.Factors(source, factors, unit), () =>
        {
            SourceOptions.Introduce(run, source, which);
            run.Say($"Net emissions in {unit.Symbol}{basis}");
            run.Show(GhgTables.Matrix(factors, factor => GhgTables.Value(factor, unit)));
            if (factors.Exists(factor => factor.Energy is not null))
            {
                run.Say();
                run.Say($"Net energy in GJ/t{basis}");
                run.Show(GhgTables.Matrix(factors, GhgTables.Energy));
            }

            run.Say();
            run.Say($"From: {string.Join("; ", factors.Select(factor => factor.Reference).Distinct())}.");
        });
        return Exit.Done;
    }
}
