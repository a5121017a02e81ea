using Inventory.Cli.Shell;
using Inventory.Formats.Results;
using Inventory.Text;

namespace Inventory.Cli.Views;

/// <summary>A set of factors for people, table by table as the Guidebook has them.</summary>
internal static class FactorsView
{
    public static void Show(Run run, FactorSet set, Defaults defaults)
    {
        run.Say($"{set.Name}, NFR {set.Nfr}. Lower and upper bound the 95 % interval.");
        foreach (var table in set.Factors.GroupBy(factor => factor.Source.Name))
        {
            run.Say();
            ShowFactors(run, table.Key, [.. table]);
        }

        foreach (var table in set.Efficiencies.GroupBy(efficiency => efficiency.Source.Name))
        {
            run.Say();
            run.Say($"{table.Key}: abatement");
            run.Show(FactorTables.Devices(table));
        }

        var others = defaults
            .All.Where(other => other.Nfr != set.Nfr)
            .Select(other => Category.Of(other.Nfr).ToString());
        run.Say();
        run.Say($"--nfr lists those of {Prose.List(others, "or")}.");
    }

    private static void ShowFactors(Run run, string table, List<Factor> factors)
    {
        var tier = factors[0].Technology is { } technology ? $"Tier 2, {technology}" : "Tier 1";
        run.Say($"{table}: {tier}");
        run.Show(FactorTables.Factors(factors));

        var byKey = factors.GroupBy(factor => factor.Value.Key, factor => factor.Pollutant);
        foreach (var pollutants in byKey.Where(pollutants => pollutants.Key is not null))
        {
            run.Say($"{pollutants.Key}: {string.Join(", ", pollutants)}");
        }
    }
}
