using System.CommandLine;
using Inventory.Cli.Options;
using Inventory.Cli.Shell;
using Inventory.Compilation;
using Inventory.Formats.LifeCycle;
using Inventory.LifeCycle;
using Inventory.Text;

namespace Inventory.Cli.Commands;

internal sealed class RemanufactureCommand : Verb
{
    private readonly Argument<string?> file = new("FILE")
    {
        Description = "Your own values for aluminium, or the values of another material.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<bool> inputs = new("--inputs")
    {
        Description = "List the model's values, in the layout of FILE.",
    };

    private readonly Option<UnitSystem?> units = Choices.Parsed<UnitSystem?>(
        "--unit",
        "us|metric",
        "Btu and lb for a short ton, or GJ and kg for a tonne. Default: us.",
        text =>
            Names.Key(text) switch
            {
                "us" or "lbshortton" or "btushortton" => UnitSystem.Us,
                "metric" or "si" or "kgt" or "gjt" => UnitSystem.Metric,
                _ => null,
            },
        _ => "Use us (Btu/short ton and lb/short ton) or metric (GJ/t and kg/t)."
    );

    private readonly ReadingOptions reading;

    public RemanufactureCommand()
        : base(
            "remanufacture",
            "Show the energy and releases that recycling saves, by the NC State model. Aluminium is built in."
        )
    {
        Add(file);
        Add(units);
        Add(inputs);
        reading = new ReadingOptions(this);
    }

    private enum UnitSystem
    {
        Us,
        Metric,
    }

    public override IReadOnlyList<string> Examples =>
        ["remanufacture --unit metric", "remanufacture --inputs --format csv", "remanufacture my-values.csv"];

    public override Exit Execute(Run run)
    {
        var log = new Diagnostics();
        var sheet = run.Get(file) is { } path
            ? RemanufacturingReader.Read(reading.File(run, path), log)
            : RemanufacturingSheet.Aluminum;
        if (sheet is null)
        {
            return run.Refuse(log);
        }

        if (sheet.ToMaterial().TryPickT1(out var errors, out var material))
        {
            return run.Refuse(errors);
        }

        var table = run.Get(inputs)
            ? RemanufacturingTables.Inputs(sheet)
            : RemanufacturingTables.Savings(material, metric: run.Get(units) == UnitSystem.Metric);
        run.Print(table, () =>
        {
            run.Say(
                $"{material.Name}, by the model of Dumas (2006). "
                    + $"A tonne of product takes {Numbers.Readable(material.ScrapInput.KilogramsPerTonne / 1000, 5)} "
                    + "t of scrap."
            );
            run.Say();
            run.Show(table);
        });
        run.Report([.. log.Findings, .. RemanufacturingChecks.Of(sheet, material)]);
        return Exit.Done;
    }
}
