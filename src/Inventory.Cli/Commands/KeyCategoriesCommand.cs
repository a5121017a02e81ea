using System.CommandLine;
using Inventory.Cli.Shell;
using Inventory.Formats.Results;
using Inventory.Formats.Submissions;
using Inventory.KeyCategories;
using Inventory.Text;

namespace Inventory.Cli.Commands;

internal sealed class KeyCategoriesCommand : Verb
{
    private readonly Argument<string> workbook = new("WORKBOOK")
    {
        Description = "A country's whole Annex I, or a flat file with all its sectors.",
    };
    private readonly Option<int?> year = Choices.Year("--year", "The year to assess.");
    private readonly Option<int?> baseYear = Choices.Year(
        "--base-year",
        "An earlier year, to assess the trend as well."
    );
    private readonly Option<string?> country = Choices.Country();
    private readonly ReadingOptions reading;

    public KeyCategoriesCommand()
        : base(
            "key-categories",
            "Rank a national inventory's categories by level and trend, "
                + "and show those that make up 80 % of each pollutant."
        )
    {
        year.Required = true;
        Add(workbook);
        Add(year);
        Add(baseYear);
        Add(country);
        reading = new ReadingOptions(this);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "key-categories annex-i.xlsx --year 2021",
            "key-categories annex-i.xlsx --year 2021 --base-year 1990 --format csv",
        ];

    public override Exit Execute(Run run)
    {
        if (
            !SubmissionFile
                .Read(reading.File(run, run.Required(workbook)), run.Get(country), Sectors.All)
                .TryPickT0(out var national, out var errors)
            || !KeyCategoryAnalysis
                .Of(national, run.Get(year).GetValueOrDefault(), run.Get(baseYear))
                .TryPickT0(out var analysis, out errors)
        )
        {
            return run.Refuse(errors);
        }

        run.Print(KeyCategoryTables.All(analysis.Rows), () => Show(run, national.Country, analysis));
        run.Report(national.Findings.Concat(analysis.Findings));
        return Exit.Done;
    }

    private static void Show(Run run, string country, KeyCategoryAnalysis analysis)
    {
        var nfr = run.Service<FactorSet>().Nfr;
        foreach (var rows in analysis.Rows.GroupBy(row => row.Assessment).OrderBy(rows => rows.Key))
        {
            var key = Prose.List(rows.Where(row => row.IsKey && row.Nfr == nfr).Select(row => row.Pollutant.Id));
            var by =
                rows.Key == Assessment.Level
                    ? $"level in {analysis.Year}"
                    : $"trend from {analysis.BaseYear} to {analysis.Year}";
            run.Say($"{country}, by {by}: {nfr} is key for {(key.Length > 0 ? key : "no pollutant")}.");
            run.Say();
            run.Show(KeyCategoryTables.Summary(rows, nfr));
            run.Say();
        }

        run.Say("--format csv gives every category with its share.");
    }
}
