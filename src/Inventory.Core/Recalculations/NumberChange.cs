using Inventory.Tracing;

namespace Inventory.Recalculations;

/// <summary>The causes of a change in a cell that holds a number in both versions.</summary>
/// <remarks>
/// A figure with a new value is always a cause. A figure that enters or leaves the trace is one only if no other change
/// explains that. For example, a plant's first report takes its factor out of the trace, and the factor is no cause.
/// </remarks>
internal sealed class NumberChange
{
    private readonly CellBasis before;
    private readonly CellBasis after;
    private readonly ProductionChanges ofYear;
    private readonly FigureChanges production;
    private readonly FigureChanges reports;

    public NumberChange(CellBasis before, CellBasis after, ProductionChanges ofYear)
    {
        this.before = before;
        this.after = after;
        this.ofYear = ofYear;
        production = new FigureChanges(before.Production(), after.Production());
        reports = Changes(InputKind.Report);
    }

    /// <summary>Whether both versions use the same rules, such as interpolation or splicing.</summary>
    public bool HasSameRules => ChosenRules(before).SetEquals(ChosenRules(after));

    private bool HasOtherRemainderRule =>
        before.Remainder is { } oldRule && after.Remainder is { } newRule && oldRule != newRule;

    private bool HasOtherReporters => reports.AddedOrRemoved.Any();

    /// <summary>
    /// Whether other production is now multiplied by factors. That explains why factors and devices enter or leave.
    /// </summary>
    private bool EstimatesOtherProduction =>
        HasOtherReporters || HasOtherRemainderRule || ofYear.HasOtherRows(production);

    /// <summary>All causes that apply. There may be none.</summary>
    public List<Cause> Causes()
    {
        var causes = new List<Cause>();
        AddIf(ActivityChanged(), Cause.Activity);
        AddIf(FactorChanged(), Cause.Factor);
        AddIf(AbatementChanged(), Cause.Abatement);
        AddIf(reports.Any, Cause.PlantReport);
        AddIf(MethodChanged(), Cause.Method);

        // Listing a plant only takes its production out of the nation's, so it is the cause only if nothing else is.
        AddIf(causes.Count == 0 && ofYear.HasOtherPlants(production), Cause.Activity);
        return causes;

        void AddIf(bool applies, Cause cause)
        {
            if (applies)
            {
                causes.Add(cause);
            }
        }
    }

    private bool MethodChanged()
    {
        var hasOtherWeights = Changes(InputKind.Constant).Revised.Count > 0;
        return before.Tier != after.Tier || HasOtherRemainderRule || !HasSameRules || hasOtherWeights;
    }

    private bool ActivityChanged()
    {
        if (production.Revised.Count > 0)
        {
            return true;
        }

        if (!ofYear.HasOtherRows(production))
        {
            return false;
        }

        // Another method or another reporting plant may need other rows for the same national total.
        var isExplained = MethodChanged() || HasOtherReporters;
        return ofYear.HasOtherTotal || !isExplained;
    }

    private bool AbatementChanged()
    {
        var efficiencies = Changes(InputKind.Abatement);
        if (efficiencies.Revised.Count > 0 || efficiencies.IsReplaced)
        {
            return true;
        }

        var byDevice = Changes(InputKind.Production);
        if (efficiencies.Any)
        {
            return IsRefitted(byDevice) || !EstimatesOtherProduction;
        }

        // The devices are the same, but another part of the same production may pass them.
        var isAbated = after.Figures.Any(figure => figure.Kind == InputKind.Abatement);
        return isAbated && byDevice.Any && !production.Any;
    }

    /// <summary>Whether a plant or technology that both versions have passes other devices.</summary>
    private bool IsRefitted(FigureChanges byDevice) =>
        byDevice.AddedOrRemoved.Select(id => id with { Abatement = null }).Except(production.AddedOrRemoved).Any();

    private bool FactorChanged()
    {
        var factors = Changes(InputKind.Factor);
        if (factors.Revised.Count > 0)
        {
            return true;
        }

        if (!factors.HasOtherValues)
        {
            return false;
        }

        // Abating dust by size class brings in the factors of the finer fractions.
        var isExplained = EstimatesOtherProduction || AbatementChanged();
        if (factors.AddedOrRemoved.Any(id => id.Role == InputRole.OwnFactor))
        {
            // An own factor that takes another's place is the expert's doing, unless a new rule has chosen it.
            return !isExplained || (factors.IsReplaced && !HasOtherRemainderRule);
        }

        // The defaults follow from the tier and from the plants' technologies.
        return !isExplained && !MethodChanged() && !ofYear.HasOtherPlants(production);
    }

    private FigureChanges Changes(InputKind kind) => FigureChanges.Of(before, after, kind);

    // The equations that follow from the data come and go with technologies, devices and reports, which are causes of
    // their own.
    private static HashSet<string> ChosenRules(CellBasis cell) =>
        [.. cell.Equations.Where(rule => !Rules.FollowsFromData(rule))];
}
