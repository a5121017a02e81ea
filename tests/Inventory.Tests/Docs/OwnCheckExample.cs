using Inventory;
using Inventory.Formats.Submissions;
using Inventory.Review;
using Inventory.Tests.Support;
using Inventory.Tiers;
using Microsoft.Extensions.DependencyInjection;

// The example of docs/review.md.
namespace LibraryExamples;

public sealed class RepeatedFigureCheck : ICheck
{
    public IEnumerable<Finding> Run(ReviewContext context) =>
        from pair in context.Years.Zip(context.Years.Skip(1))
        from pollutant in Pollutant.All
        where pair.Second.Number(pollutant) is { Grams: > 0 } emission && emission == pair.First.Number(pollutant)
        select new Finding(
            "repeated-figure",
            Severity.Warning,
            $"{pollutant} is the same as in {pair.First.Year}. Check that it was updated."
        )
        {
            Year = pair.Second.Year,
            Pollutant = pollutant,
            Topic = "a figure is carried forward",
        };
}

public sealed class OwnCheckExample
{
    [Fact]
    public void An_own_check_reviews_submissions_and_projects()
    {
        using var folder = new TempFolder().With(
            "handed-in.csv",
            "country,nfr,year,pollutant,value,unit\nXC,2C7a,2023,Pb,2,t\nXC,2C7a,2024,Pb,2,t\n"
        );
        var path = folder["handed-in.csv"];

        using var services = new ServiceCollection()
            .AddInventory()
            .AddGuidebookTiers()
            .AddSingleton<ICheck, RepeatedFigureCheck>()
            .BuildServiceProvider();
        var reviewer = services.GetRequiredService<Reviewer>();

        var text = SubmissionFile
            .Read(path)
            .Match(submission => reviewer.Review(submission), errors => errors)
            .Match(
                findings => string.Join('\n', findings.Select(finding => finding.Message)),
                errors => errors.ToString()
            );

        Assert.Equal("Pb is the same as in 2023. Check that it was updated.", text);
        var project = new Project { Production = [Engine.Made(2023, 5), Engine.Made(2024, 5)] };
        Assert.Equal(
            14,
            services.GetRequiredService<InventoryCompiler>().Compile(project).AsT0.Found("repeated-figure").Count
        );
    }
}
