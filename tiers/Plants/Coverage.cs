using Inventory.Estimation;

namespace Inventory.Tiers.Plants;

/// <summary>Which production has plant figures for a cell's pollutant, and which is the remainder.</summary>
/// <param name="Parts">The figures that can be used.</param>
/// <param name="Remainder">The production that they do not cover.</param>
/// <param name="IsWholeIndustry">
/// Whether the plants are declared complete and all have a figure, so that there is no remainder.
/// </param>
internal sealed record Coverage(List<Contribution> Parts, List<Stratum> Remainder, bool IsWholeIndustry)
{
    public static Coverage Of(EstimationContext context, PlantFigures figures)
    {
        var (pollutant, activity, settings) = (context.Pollutant, context.Activity, context.Settings.Tier3);
        List<Contribution> all = [.. activity.Plants.Select(figures.Of).OfType<Contribution>()];
        if (all.Count == 0)
        {
            return new Coverage([], [], false);
        }

        if ((pollutant == Pollutant.NOx || pollutant == Pollutant.CO) && !settings.Include.Contains(pollutant))
        {
            SetAside(
                context,
                all,
                Severity.Note,
                "belongs to 1.A.2.b",
                "it comes from combustion, and belongs to 1.A.2.b. "
                    + $"To count it here, add \"{pollutant}\" to include under [tier3]."
            );
            return new Coverage([], [], false);
        }

        SetAside(
            context,
            all.Where(IsIdle),
            Severity.Warning,
            "a plant that produced nothing",
            "the plant produced no copper. Check its production in the facilities table."
        );
        all.RemoveAll(IsIdle);
        var isWhole =
            settings.Complete && all.Count == activity.Plants.Count(plant => plant.Production is not { Value: 0 });
        if (isWhole)
        {
            WarnIfShort(context, all);
        }
        else
        {
            SetAside(
                context,
                all.Where(part => part.Production is null || activity.Production is null),
                Severity.Warning,
                "a report without production",
                "without the plant's production nobody knows how much of the nation it covers. "
                    + "Give the production in the facilities table, "
                    + (
                        settings.Complete
                            ? "since not all plants report this pollutant."
                            : "or set complete = true under [tier3] if the listed plants are the whole industry."
                    )
            );
            all.RemoveAll(part => part.Production is null || activity.Production is null);
        }

        all.ForEach(part => figures.RaiseFindings(part));
        var covered = all.Select(part => part.Facility).ToHashSet();
        return new Coverage(
            all,
            [.. activity.Strata.Where(stratum => !isWhole && !covered.Contains(stratum.Facility))],
            isWhole
        );
    }

    private static bool IsIdle(Contribution part) => part.Production is { Value: 0 };

    private static void WarnIfShort(EstimationContext context, List<Contribution> parts)
    {
        var made = parts.Sum(part => part.Production?.ToMass().Grams ?? double.PositiveInfinity);
        if (parts.Count > 0 && context.Activity.Production is { } national && made < 0.995 * national.ToMass().Grams)
        {
            context.Raise(
                new Finding(
                    "incomplete-plants",
                    Severity.Warning,
                    $"complete = true makes {context.Pollutant} the plants' sum, "
                        + $"but they produce only {Mass.FromGrams(made)} "
                        + $"of the nation's {national.ToMass()}. List the missing plants, or set complete = false."
                )
                {
                    Topic = "the plants fall short of national production",
                }
            );
        }
    }

    private static void SetAside(
        EstimationContext context,
        IEnumerable<Contribution> parts,
        Severity severity,
        string topic,
        string why
    )
    {
        foreach (var part in parts.Where(part => part.Basis is Basis.Report or Basis.ProcessModel))
        {
            context.Raise(
                new Finding(
                    "set-aside",
                    severity,
                    $"The {part.Emission} of {context.Pollutant} from {part.Facility} is set aside: {why}"
                )
                {
                    Facility = part.Facility,
                    Topic = topic,
                }
            );
        }
    }
}
