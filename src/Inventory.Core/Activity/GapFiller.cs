using Inventory.Tracing;

namespace Inventory.Estimation;

/// <summary>Production for a missing year, from the years that have it.</summary>
internal sealed record FilledProduction(string Method, IReadOnlyList<int> Donors, List<Stratum> Strata);

/// <summary>
/// The three methods for missing production. Each technology and chain of devices is filled by itself.
/// </summary>
internal sealed class GapFiller(Project project)
{
    private readonly TimeSeriesSettings settings = project.Settings.TimeSeries;

    /// <summary>The first method that is switched on and applies, or null.</summary>
    public FilledProduction? Fill(int year, List<NationalYear> donors)
    {
        var before = donors.FindLast(donor => donor.Year < year);
        var after = donors.Find(donor => donor.Year > year);
        List<NationalYear> nearest =
        [
            .. donors.OrderBy(donor => Math.Abs(donor.Year - year)).ThenBy(donor => donor.Year),
        ];
        if (
            settings.Surrogate
            && Surrogate(year) is { } index
            && nearest.Find(donor =>
                donor.Strata.Any(s => s.Production.Base > 0) && Surrogate(donor.Year) is { Base: > 0 }
            )
                is { } anchor
            && Surrogate(anchor.Year) is { } anchorIndex
        )
        {
            var ratio = (index / anchorIndex).Named($"surrogate of {year} against {anchor.Year}");
            return Combine(Rules.SurrogateSeries, year, [anchor], figures => figures[0] * ratio);
        }

        if (before is not null && after is not null)
        {
            var share = (double)(year - before.Year) / (after.Year - before.Year);
            var (early, late) = (Weight(before, year, 1 - share), Weight(after, year, share));
            return settings.Interpolate
                ? Combine(Rules.Interpolation, year, [before, after], figures =>
                    (figures[0] * early) + (figures[1] * late)
                )
                : null;
        }

        if (settings.Extrapolate == Extrapolation.Linear && nearest is [var near, var far, ..])
        {
            return Extrapolate(year, near, far);
        }

        return settings.Extrapolate != Extrapolation.None && nearest is [var held, ..]
            ? Combine(Rules.ConstantExtrapolation, year, [held], figures => figures[0])
            : null;
    }

    private static FilledProduction? Extrapolate(int year, NationalYear near, NationalYear far)
    {
        var reach = (double)(year - near.Year) / (near.Year - far.Year);
        var (gain, loss) = (Weight(near, year, 1 + reach), Weight(far, year, reach));
        Term Line(Term[] figures) => (figures[0] * gain) - (figures[1] * loss);
        Term Total(NationalYear donor) =>
            Term.Sum(donor.Strata.Select(s => s.Production)).Named($"production of {donor.Year}");

        var each = Combine(Rules.LinearExtrapolation, year, [near, far], Line);
        var (known, total) = (Total(near), Line([Total(near), Total(far)]));
        if (total.Base == 0)
        {
            // A line that runs into the ground is no evidence that production stopped.
            return known.Base == 0 ? Combine(Rules.ConstantExtrapolation, year, [near], figures => figures[0]) : null;
        }

        // A row that is cut off at zero, as when it moves to other devices, would inflate the total. Then the nearest
        // year's mix is held.
        var trend = (total / known).Named($"production of {year} against {near.Year}");
        return Tolerance.Same(total.Base, each.Strata.Sum(s => s.Production.Base))
            ? each
            : Combine(Rules.LinearExtrapolation, year, [near], figures => figures[0] * trend) with
            {
                Donors = each.Donors,
            };
    }

    private static FilledProduction Combine(string method, int year, NationalYear[] donors, Func<Term[], Term> formula)
    {
        Stratum Filled(Stratum like)
        {
            Term[] figures =
            [
                .. donors.Select(donor =>
                    donor
                        .Of(like.Technology)
                        .FirstOrDefault(s => s.ProductionKind == like.ProductionKind)
                        ?.Production.Named($"production of {donor.Year}, {like.Kind}")
                    ?? new Input(
                        InputKind.Constant,
                        $"production of {donor.Year}, {like.Kind}, which has no row",
                        0,
                        Unit.Tonne
                    )
                    {
                        Identity = new InputIdentity(InputRole.AbsentRow)
                        {
                            Technology = like.Technology,
                            Abatement = like.ProductionKind.Devices,
                            FromYear = donor.Year,
                        },
                    }
                ),
            ];
            return new Stratum(
                like.Technology,
                like.Abatement,
                formula(figures).Named($"production of {year}, {like.Kind}", Unit.Tonne, method)
            );
        }

        var kinds = Stratum.InOrder(donors.SelectMany(donor => donor.Strata).DistinctBy(s => s.ProductionKind));
        return new FilledProduction(method, [.. donors.Select(donor => donor.Year)], [.. kinds.Select(Filled)]);
    }

    private static Input Weight(NationalYear donor, int year, double weight) =>
        new(InputKind.Constant, $"weight of {donor.Year} in {year}", weight, Unit.One)
        {
            Identity = new InputIdentity(InputRole.Weight) { FromYear = donor.Year, ToYear = year },
        };

    private Input? Surrogate(int year) =>
        project.Surrogate.FirstOrDefault(row => row.Year == year) is { } found
            ? new Input(InputKind.Production, $"surrogate of {year}", found.Value, Unit.One)
            {
                Identity = new InputIdentity(InputRole.Surrogate) { FromYear = year },
                Source = found.Source,
                Year = year,
                Uncertainty = default(Fraction),
            }
            : null;
}
