using Inventory.Reports.Workings;
using Inventory.Review;

namespace Inventory.Reports;

/// <summary>What every section of a report draws on.</summary>
internal sealed class Chapter
{
    public Chapter(Report report)
    {
        Report = report;
        Figures = new Figures(report);
        var numbered = Years.Where(year => year.Cells.Any(cell => cell.Value.IsT0)).ToList();
        Latest = Years.Count > 0 ? Years[^1] : null;
        LastWithEmissions = numbered.LastOrDefault();
        var first = Years.FirstOrDefault(year => year.Year == Inventory.Settings.BaseYear) ?? numbered.FirstOrDefault();
        Base = first?.Year < LastWithEmissions?.Year ? first : null;
        Estimated = WithNumbers(Years);
        Findings = FindingGroup.Fold(report.Findings ?? Inventory.Findings);
    }

    public Report Report { get; }

    public CompiledInventory Inventory => Report.Inventory;

    public IReadOnlyList<CompiledYear> Years => Inventory.Years;

    /// <summary>Writes numbers so that they open to their derivations.</summary>
    public Figures Figures { get; }

    /// <summary>The last historical year, whatever it holds.</summary>
    public CompiledYear? Latest { get; }

    public CompiledYear? LastWithEmissions { get; }

    /// <summary>
    /// The year that changes are measured from: the project's, else the first with emissions. Null where no later year
    /// has any.
    /// </summary>
    public CompiledYear? Base { get; }

    /// <summary>The pollutants that have a number in some historical year.</summary>
    public List<Pollutant> Estimated { get; }

    /// <summary>The findings, folded.</summary>
    public List<List<Finding>> Findings { get; }

    public TechnologySplit Split => field ??= new TechnologySplit(Years, Figures.Traces);

    public static List<Pollutant> WithNumbers(IReadOnlyList<CompiledYear> years) =>
        [.. Pollutant.All.Where(pollutant => years.Any(year => year[pollutant].Value.IsT0))];

    /// <summary>
    /// The pollutants to show where there is room for a few: the key categories, then one of each family.
    /// </summary>
    public IEnumerable<Pollutant> Foremost() =>
        Inventory
            .KeyCategories.Concat([Pollutant.SOx, Pollutant.PM25, Pollutant.Pb, Pollutant.PCDDF])
            .Concat(Estimated)
            .Distinct()
            .Where(Estimated.Contains);

    /// <summary>The historical years in which the compilation raised a finding of a check.</summary>
    public List<int> YearsOf(FindingKind check) =>
        [
            .. Inventory
                .Findings.Where(finding => finding.Is(check) && finding.Year is not null && finding.Scenario is null)
                .Select(finding => finding.Year.GetValueOrDefault())
                .Distinct(),
        ];
}
