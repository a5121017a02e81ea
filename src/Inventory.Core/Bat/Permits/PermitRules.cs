using Inventory.Compilation;
using Inventory.Text;

namespace Inventory.Bat;

/// <summary>What each row of a permit must satisfy by itself, and beside the others.</summary>
internal static class PermitRules
{
    /// <summary>Raises the faults of single rows.</summary>
    public static void Check(IEnumerable<Permit> permits, Diagnostics log)
    {
        foreach (var permit in permits)
        {
            foreach (var (column, message) in FaultsOf(permit))
            {
                log.Error(permit.Source, column, message);
            }
        }
    }

    /// <summary>
    /// Raises an error where two limits of one pollutant at one stack overlap in time and differ in the limit alone.
    /// </summary>
    /// <returns>The limits without those that repeat an earlier one.</returns>
    public static List<Permit> Reconcile(IEnumerable<Permit> permits, Diagnostics log)
    {
        var kept = new List<Permit>();
        foreach (var permit in permits)
        {
            var rivals = kept.FindAll(earlier => HasSameTerms(earlier, permit) && earlier.Overlaps(permit));
            if (rivals.Find(rival => !HasSameLimit(rival, permit)) is { } other)
            {
                log.Error(
                    permit.Source,
                    "limit",
                    $"The {permit.Averaging.Id()} limit of {permit.Pollutant} is {LimitOf(permit)} here, and "
                        + $"{LimitOf(other)} for the same stack and time in {other.Source}. Keep the right one. "
                        + "If one has replaced the other, give each its days under 'from' and 'to'."
                );
            }
            else if (!rivals.Exists(rival => rival.From == permit.From && rival.To == permit.To))
            {
                kept.Add(permit);
            }
        }

        return kept;
    }

    /// <summary>"5 mg/Nm3".</summary>
    public static string LimitOf(Permit permit)
    {
        var unit = BatUnits.Of(BatNames.PollutantOrOwn(permit.Pollutant));
        return $"{Numbers.Readable(permit.Limit.In(unit), digits: 6)} {unit}";
    }

    private static bool HasSameLimit(Permit one, Permit other) =>
        Tolerance.Same(one.Limit.MilligramsPerNm3, other.Limit.MilligramsPerNm3);

    private static bool HasSameTerms(Permit one, Permit other) =>
        one.Averaging == other.Averaging
        && Tolerance.Same(one.Share.Ratio, other.Share.Ratio)
        && Tolerance.Same(one.Uncertainty.Ratio, other.Uncertainty.Ratio);

    private static IEnumerable<RowFault> FaultsOf(Permit permit)
    {
        if (permit.Limit.MilligramsPerNm3 is <= 0 or > Value.MostMilligrams)
        {
            yield return new RowFault("limit", $"{permit.Limit} cannot be a limit. Check the figure and its unit.");
        }

        if (permit.Share.Ratio is 0 or > 1)
        {
            yield return new RowFault(
                "percent",
                "This is the share of periods that must meet the limit. Give more than 0 % and at most 100 %."
            );
        }

        if (permit.Uncertainty.Ratio >= 1)
        {
            yield return new RowFault("uncertainty", "This is a percentage of the limit. Give less than 100 %.");
        }

        if (permit.From > permit.To)
        {
            yield return new RowFault("to", "The limit ends before it starts. Correct the two dates.");
        }
    }
}
