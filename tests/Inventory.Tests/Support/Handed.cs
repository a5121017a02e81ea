using System.Globalization;
using Inventory.Review;
using Inventory.Submissions;
using Microsoft.Extensions.DependencyInjection;
using OneOf;

namespace Inventory.Tests.Support;

/// <summary>Submissions in memory, with a short way of writing their rows.</summary>
internal static class Handed
{
    public static Submission In(params SubmissionRow[] rows) => new("XX", rows);

    /// <summary>A row such as "Pb=1.9 SOx=NA Cd= activity=100", in the units of Annex I. Nothing after the sign is a blank cell.</summary>
    public static SubmissionRow Row(int year, string cells, string nfr = "2C7a", RowKind kind = RowKind.Category)
    {
        var given = cells.Split(' ').Select(cell => cell.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
        var activity = given.Remove("activity", out var text) ? Parse(text, Unit.Kilotonne) : null;
        return new SubmissionRow(
            year,
            nfr,
            given.ToDictionary(
                pair => Pollutant.Find(pair.Key),
                pair => Parse(pair.Value, Pollutant.Find(pair.Key).Unit)
            )
        )
        {
            Activity = activity,
            Kind = kind,
        };
    }

    public static IReadOnlyList<Finding> Review(this Submission submission, ReviewSettings settings = null) =>
        Engine.Services.GetRequiredService<Reviewer>().Review(submission, settings).AsT0;

    public static List<Finding> Found(this Submission submission, string check) =>
        [.. submission.Review().Where(finding => finding.Check == check)];

    private static OneOf<Mass, NotationKey>? Parse(string text, Unit unit) =>
        text.Length == 0 ? default(OneOf<Mass, NotationKey>?)
        : char.IsLetter(text[0]) ? Enum.Parse<NotationKey>(text)
        : Mass.From(double.Parse(text, CultureInfo.InvariantCulture), unit);
}
