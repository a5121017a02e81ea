using Inventory.Text;

namespace Inventory.Compilation;

/// <summary>What a table of factors or efficiencies must satisfy.</summary>
internal static class FactorRules
{
    public const string IntervalRemedy =
        "The interval must hold the value: 0 ≤ lower ≤ value ≤ upper, all in one unit. Correct the bounds.";

    public static bool Brackets(Interval? interval, double value) =>
        interval is null
        || (
            interval.Lower >= 0 && interval.Lower <= value && value <= interval.Upper && double.IsFinite(interval.Upper)
        );

    /// <summary>
    /// What is wrong with a figure. The bounds are far outside anything real, and keep products and quotients finite.
    /// </summary>
    public static string? FaultOf(double value) =>
        value switch
        {
            0 or (>= 1e-30 and <= 1e30) => null,
            < 0 => "The figure is negative. Correct it.",
            _ => "The figure is too large or too small to be real. Check its exponent and its unit.",
        };

    public static void Check(IReadOnlyList<Factor> factors, IReadOnlyList<DeviceEfficiency> devices, Diagnostics log)
    {
        foreach (var factor in factors)
        {
            if (Fault(factor) is var (column, message))
            {
                log.Error(factor.Source, column, message);
            }
        }

        // A factor with years is an exception to one without, so only two of the same sort can clash.
        foreach (
            var same in factors
                .GroupBy(factor => $"{factor.Technology} {factor.Pollutant} {factor.IsDated}")
                .Select(group => group.ToList())
        )
        {
            for (var i = 1; i < same.Count; i++)
            {
                var later = same[i];
                if (
                    same.Take(i)
                        .FirstOrDefault(f =>
                            !(f.ToYear < later.FromYear || later.ToYear < f.FromYear) && !Agree(f, later)
                        ) is
                    { } earlier
                )
                {
                    log.Error(
                        later.Source,
                        "pollutant",
                        $"{later.Pollutant} already has a factor for {later.Technology ?? "all technologies"} "
                            + $"in the same years, in {earlier.Source}. "
                            + "Keep one, or part them with from_year and to_year."
                    );
                }
            }
        }

        foreach (var row in devices)
        {
            if (Fault(row) is var (column, message))
            {
                log.Error(row.Source, column, message);
            }

            var first = devices.First(other => other.Device == row.Device && other.Target.Equals(row.Target));
            if (first with { Source = row.Source } != row)
            {
                log.Error(
                    row.Source,
                    "pollutant",
                    $"{Prose.Quote(row.Device)} already has an efficiency for {row.TargetName} in "
                        + $"{first.Source}. Keep one."
                );
            }
        }
    }

    /// <summary>
    /// A factor for a technology that no row has is probably a slip of the keyboard, and the default would be used
    /// unnoticed.
    /// </summary>
    public static void ReportUnused(Project project, FactorSet defaults, Diagnostics log)
    {
        HashSet<string> known =
        [
            .. project
                .Production.Select(row => row.Technology)
                .Concat(project.Facilities.Select(row => row.Technology))
                .OfType<string>(),
        ];
        foreach (
            var rows in project
                .Factors.Where(f => f.Technology is { } id && !known.Contains(id))
                .GroupBy(f => f.Technology ?? "")
        )
        {
            var severity =
                known.Count > 0 && defaults.Factors.Any(f => f.Technology == rows.Key)
                    ? Severity.Note
                    : Severity.Warning;
            log.Add(
                new Finding(
                    FindingKind.UnusedFactor,
                    severity,
                    $"No production has the technology {Prose.Quote(rows.Key)}, "
                        + $"so its {Prose.Count(rows.Count(), "factor")} in {rows.First().Source.Name} "
                        + $"went unused.{Names.Suggestion(rows.Key, known)} Name the technology in the "
                        + "production table, or clear it from the factor."
                )
                {
                    Topic = "a technology without production",
                }
            );
        }

        // A national series of factors may well be longer than the project. One that never meets it may be dated by its
        // publication.
        List<int> years =
        [
            .. project.Production.Select(row => row.Year).Concat(project.Facilities.Select(row => row.Year)),
        ];
        var series = project.Settings.TimeSeries;
        var (first, last) = (
            Math.Min(series.FirstYear ?? int.MaxValue, years.DefaultIfEmpty().Min()),
            Math.Max(series.LastYear ?? 0, years.DefaultIfEmpty().Max())
        );
        foreach (
            var rows in project
                .Factors.GroupBy(f => (f.Pollutant, f.Technology))
                .Where(rows => years.Count > 0 && rows.All(f => f.ToYear < first || f.FromYear > last))
        )
        {
            log.Add(
                new Finding(
                    FindingKind.UnusedFactor,
                    Severity.Warning,
                    $"The {rows.Key.Pollutant} factor in {rows.First().Source} holds in none of the project's "
                        + "years, and went unused. Give the years in which it holds, or clear them."
                )
                {
                    Pollutant = rows.Key.Pollutant,
                    Topic = "a factor for other years",
                }
            );
        }
    }

    private static bool Agree(Factor a, Factor b) =>
        a.Value.Equals(b.Value) && a.Interval == b.Interval && a.FromYear == b.FromYear && a.ToYear == b.ToYear;

    private static (string, string)? Fault(Factor factor) =>
        factor.Value.Value switch
        {
            _ when factor.FromYear > factor.ToYear => (
                "to_year",
                "The factor ends before it begins. Swap from_year and to_year."
            ),
            FactorValue value when FaultOf(value.Value) is { } fault => ("value", fault),
            FactorValue { IsShareOfPM25: true } when factor.Pollutant != Pollutant.BC => (
                "unit",
                $"Only BC is a share of PM2.5. Give {factor.Pollutant} in {factor.Pollutant.FactorUnit}."
            ),
            FactorValue { IsShareOfPM25: true, Value: > 100 } => (
                "value",
                "BC cannot be more than 100 % of PM2.5. Correct it."
            ),
            FactorValue value when !Brackets(factor.Interval, value.Value) => ("lower", IntervalRemedy),
            _ => null,
        };

    private static (string, string)? Fault(DeviceEfficiency row) =>
        row switch
        {
            { Device: "" } => ("device", "The device has no id. Give it one, such as bag-filter."),
            { Efficiency.Ratio: > 1 } => ("efficiency", "A device cannot remove more than all. Write 0.95 or 95 %."),
            { Upper.Ratio: > 1 } => ("upper", "A device cannot remove more than all. Write 0.95 or 95 %."),
            _ when row.Lower?.Ratio > row.Efficiency.Ratio || row.Upper?.Ratio < row.Efficiency.Ratio => (
                "lower",
                IntervalRemedy
            ),
            _ when row.Target.Value == Pollutant.BC => (
                "pollutant",
                "BC is a share of PM2.5 after abatement. Give the efficiency for PM2.5."
            ),
            _ => null,
        };
}
