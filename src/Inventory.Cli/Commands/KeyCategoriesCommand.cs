using System.CommandLine;
using Inventory.Cli.Options;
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
    private readonly Option<string?> category = Choices.Nfr();

    public KeyCategoriesCommand()
        : base(
            "key-categories",
            "Rank a national inventory's categories by level and trend, "
                + "and show those that make up 80 % of each pollutant."
        )
    {
        year.Required = true;
        Add(workbook);
        AddAll(year, baseYear, country, category);
        reading = new ReadingOptions(this);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "key-categories annex-i.xlsx --year 2021",
            "key-categories annex-i.xlsx --year 2021 --base-year 1990 --format csv",
        ];

    public override Exit Execute(Run run)
    {
        var file = reading.File(run, run.Required(workbook));
        if (
            !SubmissionFile
                .Read(file, run.Get(country), Sectors.AllFor(run.Get(category)))
                .TryPickT0(out var national, out var errors)
        )
        {
            return run.Refuse(errors);
        }

        var result = KeyCategoryAnalysis.Of(national, run.Get(year).GetValueOrDefault(), run.Get(baseYear));
        if (!result.TryPickT0(out var analysis, out errors))
        {
            return run.Refuse(errors);
        }

        run.Print(KeyCategoryTables.All(analysis.Rows), () => Show(run, national.Country, analysis));
        run.Report(national.Findings.Concat(analysis.Findings));
        return Exit.Done;
    }

    private void Show(Run run, string country, KeyCategoryAnalysis analysis)
    {
        var nfr = Category.Of(run.Get(category)).Nfr;
        foreach (var rows in analysis.Rows.GroupBy(row => row.Assessment).OrderBy(rows => rows.Key))
        {
            var keyFor = Prose.List(rows.Where(row => row.IsKey && row.Nfr == nfr).Select(row => row.Pollutant.Id));
            var assessment =
                rows.Key == Assessment.Level
                    ? $"level in {analysis.Year}"
                    : $"trend from {analysis.BaseYear} to {analysis.Year}";
            run.Say($"{country}, by {assessment}: {nfr} is key for {(keyFor.Length > 0 ? keyFor : "no pollutant")}.");
            run.Say();
            run.Show(KeyCategoryTables.Summary(rows, nfr));
            run.Say();
        }

        run.Say("--format csv gives every category with its share.");
    }
}
