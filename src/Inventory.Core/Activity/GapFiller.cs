using Inventory.Tracing;

namespace Inventory.Estimation;

/// <summary>Production for a missing year, from the years that have it.</summary>
/// <param name="Method">One of <see cref="Rules"/>.</param>
/// <param name="Donors">The years that it comes from.</param>
/// <param name="Strata">The production of each technology and chain of devices.</param>
internal sealed record FilledProduction(string Method, IReadOnlyList<int> Donors, List<Stratum> Strata);

/// <summary>
/// The three methods for missing production. Each technology and chain of devices is filled by itself.
/// </summary>
/// <param name="project">The settings and the surrogate series.</param>
/// <param name="year">The year that is missing.</param>
/// <param name="donors">The years that have production, earliest first.</param>
internal sealed class GapFiller(Project project, int year, List<NationalYear> donors)
{
    private readonly TimeSeriesSettings settings = project.Settings.TimeSeries;

    private readonly List<NationalYear> nearestFirst =
    [
        .. donors.OrderBy(donor => Math.Abs(donor.Year - year)).ThenBy(donor => donor.Year),
    ];

    /// <summary>The result of the first method that is switched on and applies, or null.</summary>
    public FilledProduction? Fill()
    {
        if (settings.Surrogate && FollowSurrogate() is { } followed)
        {
            return followed;
        }

        var before = donors.FindLast(donor => donor.Year < year);
        var after = donors.Find(donor => donor.Year > year);
        if (before is not null && after is not null)
        {
            return settings.Interpolate ? Interpolate(before, after) : null;
        }

        return nearestFirst switch
        {
            [var near, var far, ..] when settings.Extrapolate == Extrapolation.Linear => Extrapolate(near, far),
            [var near, ..] when settings.Extrapolate != Extrapolation.None => Hold(near),
            _ => null,
        };
    }

    /// <summary>Scales the nearest year in which both production and the surrogate are above zero.</summary>
    private FilledProduction? FollowSurrogate()
    {
        if (SurrogateOf(year) is not { } surrogate)
        {
            return null;
        }

        foreach (var anchor in nearestFirst.Where(donor => donor.Strata.Any(row => row.Production.Base > 0)))
        {
            if (SurrogateOf(anchor.Year) is { Base: > 0 } ofAnchor)
            {
                var ratio = (surrogate / ofAnchor).Named($"surrogate of {year} against {anchor.Year}");
                return Combine(Rules.SurrogateSeries, [anchor], figures => figures[0] * ratio);
            }
        }

        return null;
    }

    private FilledProduction Interpolate(NationalYear before, NationalYear after)
    {
        var progress = (double)(year - before.Year) / (after.Year - before.Year);
        var early = WeightOf(before, 1 - progress);
        var late = WeightOf(after, progress);
        return Combine(Rules.Interpolation, [before, after], figures => (figures[0] * early) + (figures[1] * late));
    }

    private FilledProduction Hold(NationalYear near) =>
        Combine(Rules.ConstantExtrapolation, [near], figures => figures[0]);

    private FilledProduction? Extrapolate(NationalYear near, NationalYear far)
    {
        var reach = (double)(year - near.Year) / (near.Year - far.Year);
        var ofNear = WeightOf(near, 1 + reach);
        var ofFar = WeightOf(far, reach);
        Term Line(Term[] figures) => (figures[0] * ofNear) - (figures[1] * ofFar);

        var known = TotalOf(near);
        var total = Line([TotalOf(near), TotalOf(far)]);
        if (total.Base == 0)
        {
            // A line that falls to zero is no evidence that production stopped, unless it had stopped already.
            return known.Base == 0 ? Hold(near) : null;
        }

        var rowByRow = Combine(Rules.LinearExtrapolation, [near, far], Line);
        if (Tolerance.Same(total.Base, rowByRow.Strata.Sum(row => row.Production.Base)))
        {
            return rowByRow;
        }

        // A row that is cut off at zero, as when it moves to other devices, would inflate the total. So the total
        // follows the line, and the nearest year's mix is held.
        var trend = (total / known).Named($"production of {year} against {near.Year}");
        var withHeldMix = Combine(Rules.LinearExtrapolation, [near], figures => figures[0] * trend);
        return withHeldMix with { Donors = rowByRow.Donors };
    }

    /// <summary>Applies a formula to each kind of production that any of the years has.</summary>
    /// <param name="method">The rule that the steps name.</param>
    /// <param name="from">The years to take figures from.</param>
    /// <param name="formula">Is given one figure for each of those years, in their order.</param>
    private FilledProduction Combine(string method, NationalYear[] from, Func<Term[], Term> formula)
    {
        Stratum Filled(Stratum like)
        {
            var production = formula(Array.ConvertAll(from, donor => FigureOf(donor, like.ProductionKind)));
            return like.Alike(production.Named($"production of {year}, {like.Kind}", Unit.Tonne, method));
        }

        var kinds = Stratum.InOrder(from.SelectMany(donor => donor.Strata).DistinctBy(row => row.ProductionKind));
        return new FilledProduction(method, [.. from.Select(donor => donor.Year)], [.. kinds.Select(Filled)]);
    }

    /// <summary>A year's production of one kind, which is zero if it has no such row.</summary>
    private static Term FigureOf(NationalYear donor, ProductionKind kind)
    {
        var label = $"production of {donor.Year}, {kind}";
        if (donor.Of(kind.Technology).FirstOrDefault(row => row.ProductionKind == kind) is { } found)
        {
            return found.Production.Named(label);
        }

        return new Input(InputKind.Constant, $"{label}, which has no row", 0, Unit.Tonne)
        {
            Identity = new InputIdentity(InputRole.AbsentRow)
            {
                Technology = kind.Technology,
                Abatement = kind.Devices,
                FromYear = donor.Year,
            },
        };
    }

    private static Term TotalOf(NationalYear donor) => Stratum.Total(donor.Strata).Named($"production of {donor.Year}");

    private Input WeightOf(NationalYear donor, double weight) =>
        new(InputKind.Constant, $"weight of {donor.Year} in {year}", weight, Unit.One)
        {
            Identity = new InputIdentity(InputRole.Weight) { FromYear = donor.Year, ToYear = year },
        };

    private Input? SurrogateOf(int anyYear)
    {
        if (project.Surrogate.FirstOrDefault(row => row.Year == anyYear) is not { } found)
        {
            return null;
        }

        return new Input(InputKind.Production, $"surrogate of {anyYear}", found.Value, Unit.One)
        {
            Identity = new InputIdentity(InputRole.Surrogate) { FromYear = anyYear },
            Source = found.Source,
            Year = anyYear,
            Uncertainty = Input.Exact,
        };
    }
}
