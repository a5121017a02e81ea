using Inventory.Cli.Options;
using Inventory.Cli.Shell;
using Inventory.Compilation;
using Inventory.Formats.LifeCycle;
using Inventory.LifeCycle;

namespace Inventory.Cli.Commands;

internal sealed class GhgDeriveCommand : Verb
{
    private readonly SourceOptions sources;
    private readonly ListingOptions listing;
    private readonly OverrideOptions overriding;
    private readonly ReadingOptions reading;

    public GhgDeriveCommand()
        : base("derive", "Work each factor out from the publication's inputs, or from yours, beside the published one.")
    {
        sources = new SourceOptions(this);
        listing = new ListingOptions(this);
        overriding = new OverrideOptions(this);
        reading = new ReadingOptions(this, takesOneFile: false);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "ghg derive --source epa-2005",
            "ghg derive --source epa-2005 --electricity 250g/kWh --scrap-mix no1=70,no2=20,brass=10",
            "ghg derive --source canada-2005 --material aluminum --electricity us",
        ];

    public override Exit Execute(Run run)
    {
        var log = new Diagnostics();
        var (source, which) = sources.From(run, log);
        var (unit, material) = listing.From(run, source, log);
        var overrides = overriding.From(run, source, reading.From(run), log);
        if (log.Errors.Count > 0)
        {
            return run.Refuse(log);
        }

        var factors = source
            .Derive(overrides, which)
            .Where(factor => material is null || factor.Published.Material == material)
            .ToList();
        run.Print(DerivationTables.All(source, factors, unit), () =>
        {
            List<string> notes = [.. factors.Select(factor => factor.Note).OfType<string>().Distinct()];
            SourceOptions.Introduce(run, source, which);
            run.Say(
                $"Net emissions in {unit.Symbol}. "
                    + $"The two agree where they are within 5 %, or within 0.02 {source.Unit.Symbol}."
            );
            run.Show(DerivationTables.Outline(source, factors, unit, notes));
            foreach (var (index, note) in notes.Index())
            {
                run.Say($"[{index + 1}] {note}");
            }
        });
        run.Report([
            .. log.Findings,
            .. OverrideChecks.Idle(source, overrides, which, factors.Select(factor => factor.Published).ToHashSet()),
            .. source.Model.Caveats(overrides),
        ]);
        return Exit.Done;
    }
}
