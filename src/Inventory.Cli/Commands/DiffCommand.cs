using System.CommandLine;
using System.Globalization;
using Inventory.Cli.Options;
using Inventory.Cli.Shell;
using Inventory.Compilation;
using Inventory.Formats.OutputFolders;
using Inventory.Formats.Results;
using Inventory.Recalculations;
using Inventory.Tables.Files;

namespace Inventory.Cli.Commands;

internal sealed class DiffCommand : Verb
{
    private const int RowsOnAScreen = 40;

    private readonly Argument<string> old = new("OLD")
    {
        Description = "The earlier version: an output folder, or any submission that extract reads.",
    };
    private readonly Argument<string> now = new("NEW") { Description = "The version that replaces it." };
    private readonly Option<bool> all = new("--all")
    {
        Description = "List every changed cell in the table view, however many there are.",
    };
    private readonly Option<string?> country = Choices.Country();
    private readonly Option<string?> nfr = Choices.Nfr();
    private readonly ReadingOptions reading;
    private readonly Option<Fraction?> tolerance = Choices.Parsed(
        "--tolerance",
        "PERCENT",
        "Leave out numbers that move by no more than this. Default: 0.",
        Percent,
        _ => "Give a percentage of 0 or more, such as 0.5."
    );

    public DiffCommand()
        : base("diff", "Show the recalculations between two versions, with their causes. Exit with 1 if there are any.")
    {
        Add(old);
        Add(now);
        AddAll(tolerance, all, country, nfr);
        reading = new ReadingOptions(this, takesOneFile: false);
    }

    public override IReadOnlyList<string> Examples =>
        ["diff submission-2026 submission-2027", "diff annex-i-2026.xlsx submission-2027 --tolerance 0.5 --format csv"];

    public override Exit Execute(Run run)
    {
        var log = new Diagnostics();
        var category = run.Get(nfr)
            ?? VersionReader.CategoryOf(run.Required(now))
            ?? VersionReader.CategoryOf(run.Required(old));

        // Messages give the whole path, since the two versions' files are often named alike.
        InventoryVersion? Read(string path) =>
            VersionReader.Read(
                new InputFile(path, path) { Options = reading.From(run) },
                run.Get(country),
                category,
                log
            );
        var before = Read(run.Required(old));
        var after = Read(run.Required(now));
        if (before is null || after is null)
        {
            return run.Refuse(log);
        }

        VersionReader.CheckCountries(before, after, log);
        var changes = after.ChangesSince(before, run.Get(tolerance).GetValueOrDefault());
        run.Print(RecalculationTables.All(changes), () => Show(run, changes));
        run.Report(log.Findings);
        return Exits.FailedIf(changes.Count > 0);
    }

    private static Fraction? Percent(string text)
    {
        const NumberStyles Unsigned = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        var isNumber = double.TryParse(text.TrimEnd('%', ' '), Unsigned, CultureInfo.InvariantCulture, out var percent);
        return isNumber && double.IsFinite(percent) ? Fraction.FromPercent(percent) : null;
    }

    private void Show(Run run, IReadOnlyList<Recalculation> changes)
    {
        var isFolded = changes.Count > RowsOnAScreen && !run.Get(all);
        if (changes.Count > 0)
        {
            run.Show(isFolded ? RecalculationTables.Folded(changes) : RecalculationTables.All(changes));
            run.Say();
        }

        var beyond = run.Get(tolerance) is { Ratio: > 0 } allowed ? $" beyond the tolerance of {allowed}" : "";
        var hint = isFolded ? " --all or --format csv lists each." : "";
        run.Say($"{RecalculationTables.Count(changes)}{beyond}.{hint}");
    }
}
