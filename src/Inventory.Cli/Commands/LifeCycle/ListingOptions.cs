using System.CommandLine;
using Inventory.Cli.Shell;
using Inventory.Compilation;
using Inventory.Formats.LifeCycle;
using Inventory.LifeCycle;

namespace Inventory.Cli.Commands;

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

    /// <summary>The unit to print in, and the test for a factor to be listed.</summary>
    public (FactorUnit Unit, Func<GhgFactor, bool> IsListed) From(Run run, GhgSource source, Diagnostics log)
    {
        var name = run.Get(material);
        var only = name is null ? null : MaterialFlow.Find(name, source.Materials);
        if (name is not null && only is null)
        {
            log.Error(new Source(material.Name), null, FactorTable.Unknown(name, source));
        }

        return (run.Get(unit) ?? source.Unit, factor => only is null || factor.Material == only);
    }
}
