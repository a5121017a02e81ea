using Inventory.Tracing;

namespace Inventory.Estimation;

/// <summary>The part of a site's report that belongs to the category that is compiled.</summary>
/// <param name="Amount">Its calculation.</param>
/// <param name="Share">Its part of the whole report.</param>
/// <param name="Elsewhere">The other categories, if the whole report has gone to them. Otherwise it is empty.</param>
internal sealed record OwnReport(Term Amount, double Share, IReadOnlyList<string> Elsewhere)
{
    /// <param name="plant">The site as a plant of the category.</param>
    /// <param name="category">The category.</param>
    /// <param name="parts">The parts of one report, with their shares.</param>
    /// <param name="isConfidential">Whether any production of the site is confidential.</param>
    public static OwnReport Of(Plant plant, Category category, List<ReportPart> parts, bool isConfidential)
    {
        SiteShare ShareIn(ReportPart part) =>
            part.Shares.FirstOrDefault(share => share.Nfr == category.Nfr)
            ?? part.Shares[0] with
            {
                Nfr = category.Nfr,
                Ratio = 0,
            };

        Term? InputOf(SiteShare share) =>
            share.Rule switch
            {
                ShareRule.WholeSite => null,
                ShareRule.Facility => plant.Share,
                ShareRule.Split => ShareInput(plant.Id, plant.Year, share, ", by default factors", isConfidential),
                _ => ShareInput(plant.Id, plant.Year, share),
            };

        var subject = $"{parts[0].Row.Pollutant} of {plant.Id}";
        var byShare = parts.GroupBy(ShareIn, part => part.Amount).ToList();
        var pieces = byShare.ConvertAll(same =>
            (Amount: Term.Sum(same, $"{subject}, all stacks"), Share: InputOf(same.Key))
        );
        var amount = pieces is [{ Share: null } whole]
            ? whole.Amount
            : Term.Sum(pieces.Select(piece => piece.Share is null ? piece.Amount : piece.Amount * piece.Share))
                .Named($"{subject}, {category.Metal}'s share");

        var total = parts.Sum(part => part.Amount.Base);
        var isElsewhere = parts.TrueForAll(part =>
            ShareIn(part) is { Ratio: 0, Rule: not ShareRule.Split } && part.Unallocated == 0
        );
        var others = parts
            .SelectMany(part => part.Shares)
            .Where(share => share.Ratio > 0)
            .Select(share => share.Nfr)
            .Distinct();
        return new OwnReport(
            amount,
            total > 0 ? amount.Base / total : byShare[0].Key.Ratio,
            isElsewhere ? [.. others] : []
        );
    }

    /// <summary>A share as it stands in the trace.</summary>
    public static Input ShareInput(
        string id,
        int year,
        SiteShare share,
        string remark = "",
        bool isConfidential = false
    ) =>
        new(InputKind.Report, $"{Category.Of(share.Nfr).Metal}'s share of {id}{remark}", share.Ratio, Unit.One)
        {
            Identity = new InputIdentity(InputRole.SiteShare) { Facility = id },
            Source = share.Source,
            Year = year,
            Uncertainty = Input.Exact,
            Confidential = isConfidential,
        };
}
