namespace Inventory.Confidentiality;

/// <summary>
/// Shows a finding whole, cuts it down to its topic or leaves it out, by the <see cref="Exposure"/> of its kind.
/// </summary>
internal static class PublicFindings
{
    /// <summary>Stands for the findings that are left out, and reads the same whether there are any or not.</summary>
    public static Finding Notice { get; } =
        FindingKind.WithheldChecks.Note(
            "checks that rest on confidential production",
            "Checks that rest on confidential production are left out, since their results could give it away. "
                + "A strict run still counts their warnings. To see them, compile without --public."
        );

    /// <summary>
    /// The findings as they may be published. They lose their explanations, which the public settings give back.
    /// </summary>
    public static IEnumerable<Finding> Of(IEnumerable<Finding> findings, IReadOnlySet<int> abridgedYears)
    {
        bool IsAbridged(int? year) => year is { } known && abridgedYears.Contains(known);

        foreach (var finding in findings)
        {
            var exposure = FindingKind.Find(finding.Check)?.Exposure;
            var restsOnSecret = IsAbridged(finding.Year) || IsAbridged(finding.ComparedYear);
            if (restsOnSecret && MayBeLeftOut(finding.Check))
            {
                continue;
            }

            var isWhole = exposure switch
            {
                Exposure.None => true,
                Exposure.OwnYear or Exposure.OwnYearMessage => finding.Year is not null && !restsOnSecret,
                _ => false,
            };
            yield return finding with
            {
                Message = isWhole ? finding.Message : TopicOf(finding),
                Explanation = null,
            };
        }
    }

    /// <summary>
    /// The expert's explanations without their figures, since one that explains a jump may well quote production.
    /// </summary>
    public static ReviewSettings Of(ReviewSettings settings, Redaction redaction)
    {
        Acknowledgement Publish(Acknowledgement known) =>
            known with
            {
                Explanation = redaction.OfExplanation(known.Explanation),
                MayCoverWithheld = MayBeLeftOut(known.Check),
            };

        return settings with
        {
            Acknowledgements = [.. settings.Acknowledgements.Select(Publish)],
        };
    }

    // Nothing is known of a user's own check, so it is taken to rest on the production of its year.
    private static bool MayBeLeftOut(string check) => FindingKind.Find(check)?.Exposure is Exposure.OwnYear or null;

    private static string TopicOf(Finding finding)
    {
        var topic = finding.Topic is [var first, .. var rest] ? $"{char.ToUpperInvariant(first)}{rest}. " : "";
        return $"{topic}The details are withheld, since they may give confidential production away.";
    }
}
