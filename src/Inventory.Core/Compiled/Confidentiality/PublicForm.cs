using Inventory.Estimation;
using Inventory.Review;
using Inventory.Tracing;

namespace Inventory.Confidentiality;

/// <summary>
/// Builds the inventory that may be published. What is withheld is not in the result at all, so that no writer can show
/// it. <see cref="Secrets"/> states the rule, and defines the terms.
/// </summary>
internal sealed class PublicForm
{
    private readonly CompiledInventory whole;
    private readonly Redaction redaction;
    private readonly PublicCells cells;
    private readonly HashSet<CompiledYear> abridged;

    /// <summary>The public copies of each plant, by its id.</summary>
    private readonly Dictionary<string, List<Plant>> histories = [];

    private PublicForm(CompiledInventory whole)
    {
        this.whole = whole;
        redaction = new Redaction(whole);
        cells = new PublicCells(whole.Factors, redaction);
        abridged = [.. whole.Years.Concat(whole.Projections).Where(whole.Secrets.Abridges)];
    }

    public static CompiledInventory Of(CompiledInventory whole) => new PublicForm(whole).Build();

    private CompiledInventory Build()
    {
        var abridgedYears = whole.Secrets.AbridgedYears(abridged);
        var review = PublicFindings.Of(whole.Settings.Review, redaction);
        List<Finding> findings =
        [
            .. PublicFindings.Of(whole.Findings, abridgedYears).Distinct(),
            .. abridged.Select(year => Disclosure.Of(year, whole.Secrets)).OfType<Finding>(),
            PublicFindings.Notice,
        ];
        return whole with
        {
            Years = [.. whole.Years.Select(Publish)],
            Projections = [.. whole.Projections.Select(Publish)],
            Settings = whole.Settings with { Review = review, Version = redaction.OfLabel(whole.Settings.Version) },
            Factors = whole.Factors.WithOwn(factor => Publish(factor, abridgedYears), Publish),
            Findings = FindingList.Finish(findings, review, Work.Inventory),
            Secrets = Secrets.None,
        };
    }

    private CompiledYear Publish(CompiledYear year) => abridged.Contains(year) ? Abridge(year) : Keep(year);

    private CompiledYear Keep(CompiledYear year)
    {
        // The plants of an open year are copied too, since their history leads to the other years.
        var full = year.Activity;
        var activity = new YearActivity(year.Year, full.Production, full.Strata, CopyPlants(year, isOpen: true));
        return new CompiledYear(activity, year.Scenario, [.. year.Cells.Select(cells.Keep)]);
    }

    private CompiledYear Abridge(CompiledYear year)
    {
        var withholdsTotal = whole.Secrets.WithholdsTotal(year);
        var total = withholdsTotal ? null : BareTotal(year.Activity);
        var activity = new YearActivity(year.Year, total, strata: [], CopyPlants(year, isOpen: false));
        return new CompiledYear(activity, year.Scenario, [.. year.Cells.Select(PublicCells.Abridge)], withholdsTotal)
        {
            IsAbridged = true,
        };
    }

    /// <summary>National production without the rows that it is added up from.</summary>
    private static Input? BareTotal(YearActivity activity)
    {
        if (activity.Production is not { } production)
        {
            return null;
        }

        return new Input(InputKind.Production, "national production", production.ToMass().Tonnes, Unit.Tonne)
        {
            Identity = new InputIdentity(InputRole.NationalProduction),
            Year = activity.Year,
        };
    }

    private List<Plant> CopyPlants(CompiledYear year, bool isOpen) =>
        [.. year.Activity.Plants.Select(plant => Copy(plant, isOpen))];

    private Plant Copy(Plant plant, bool isOpen)
    {
        FacilityRecord CopyRow(FacilityRecord row) =>
            row with
            {
                Name = redaction.OfLabel(row.Name),
                Production = isOpen ? row.Production : null,
                GasVolume = plant.IsConfidential ? null : row.GasVolume,
            };

        histories.TryAdd(plant.Id, []);
        var copy = new Plant(plant.Id, plant.Year)
        {
            Name = redaction.OfLabel(plant.Name),
            Location = plant.Location,
            StackHeight = plant.StackHeight,
            Share = plant.Share,
            History = histories[plant.Id],
            ReportsByPollutant = plant.ReportsByPollutant,
            OwnReports = isOpen ? plant.OwnReports : [],
            OfCombustion = plant.OfCombustion,
            Rows = [.. plant.Rows.Select(CopyRow)],
            Strata = isOpen ? plant.Strata : [],
            Production = isOpen ? plant.Production : null,
            Steps = isOpen ? plant.Steps : [],
        };
        histories[plant.Id].Add(copy);
        return copy;
    }

    /// <summary>An own factor of an abridged year becomes C, since an emission divided by it is production.</summary>
    private Factor Publish(Factor own, IReadOnlySet<int> abridgedYears)
    {
        var redacted = own with { Reference = redaction.OfLabel(own.Reference) };
        if (own.Figure is { IsShareOfPM25: false } && abridgedYears.Any(own.HoldsIn))
        {
            return redacted with { Value = NotationKey.C, Interval = null };
        }

        return redacted;
    }

    private DeviceEfficiency Publish(DeviceEfficiency own) => own with { Reference = redaction.OfLabel(own.Reference) };
}
