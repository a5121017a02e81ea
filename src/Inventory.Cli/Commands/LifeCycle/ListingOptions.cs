using System.CommandLine;
using Inventory.Cli.Options;
using Inventory.Cli.Shell;
using Inventory.Compilation;
using Inventory.Formats.LifeCycle;
using Inventory.LifeCycle;

namespace Inventory.Cli.Commands;

/// <summary>The unit to print in, and the id of the one material to list, or null for all.</summary>
internal sealed record Listing(FactorUnit Unit, string? Material);

/// <summary>The options of the commands that list factors.</summary>
internal sealed class ListingOptions
{
    private readonly Option<FactorUnit?> unit = Choices.Parsed(
        "--unit",
        "UNIT",
        "Such as 't CO2e/t', 't CO2e/short ton' or 't C/short ton'. Default: the source's own.",
        FactorUnitText.Parse,
        _ => FactorUnitText.Remedy
    );

    private readonly Option<string?> material = new("--material")
    {
        Description = "List only this material.",
        HelpName = "NAME",
    };

    public ListingOptions(Command command)
    {
        command.Add(unit);
        command.Add(material);
    }

    /// <summary>What was asked for. A material that the source lacks is an error in the log.</summary>
    public Listing From(Run run, GhgSource source, Diagnostics log)
    {
        var name = run.Get(material);
        var id = name is null ? null : MaterialNames.Find(name, source.Materials);
        if (name is not null && id is null)
        {
            log.Error(new Source(material.Name), null, FactorTable.Unknown(name, source));
        }

        return new Listing(run.Get(unit) ?? source.Unit, id);
    }
}
