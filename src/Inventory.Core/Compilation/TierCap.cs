using Inventory.Text;

namespace Inventory.Compilation;

/// <summary>Says what a cap on the tier sets aside.</summary>
internal static class TierCap
{
    public static void Report(Project project, bool hasOwnFactors, Tier cap, Diagnostics log)
    {
        var aside = new List<string>();
        void Note(bool present, Tier needs, string what) => aside.AddRange(present && cap < needs ? [what] : []);

        Note(project.Releases.Count > 0, Tier.Three, "plant reports");
        Note(project.ProcessSteps.Count > 0, Tier.Three, "process models");
        Note(
            project.Production.Any(row => row.Technology is not null) || project.Facilities.Count > 0,
            Tier.Two,
            "technologies"
        );
        Note(
            project.Production.Any(row => row.Abatement.Count > 0)
                || project.Facilities.Any(row => row.Abatement.Count > 0),
            Tier.Two,
            "abatement"
        );
        Note(hasOwnFactors, Tier.Two, "own factors and keys");
        if (aside.Count > 0)
        {
            log.Add(
                new Finding(
                    FindingKind.TierCap,
                    Severity.Note,
                    $"The run is capped at Tier {(int)cap}, which sets aside {Prose.List(aside)}. "
                        + "Drop the cap to use them."
                )
                {
                    Topic = "data set aside",
                }
            );
        }
    }
}
