namespace Inventory.Review.Checks;

/// <summary>The metals leave the stack in the dust, so they cannot outweigh it. Mercury leaves as a gas.</summary>
internal sealed class MetalsExceedDustCheck() : BuiltInCheck(FindingKind.MetalsExceedDust)
{
    private static readonly Pollutant[] Metals =
    [
        Pollutant.Pb,
        Pollutant.Cd,
        Pollutant.As,
        Pollutant.Cr,
        Pollutant.Cu,
        Pollutant.Ni,
        Pollutant.Se,
        Pollutant.Zn,
    ];

    public override IEnumerable<Finding> Run(ReviewContext context)
    {
        foreach (var year in context.Years)
        {
            var metals = Metals.Sum(metal => year.Number(metal)?.Grams ?? 0);
            if (year.Number(Pollutant.TSP)?.Grams is { } dust && metals > 0 && Tolerance.Above(metals, dust))
            {
                var digits = DigitsApart(metals, dust);
                yield return Warn(
                    year.Year,
                    Pollutant.TSP,
                    "the metals outweigh the dust",
                    $"The metals other than Hg add up to {InUnit(metals, Unit.Tonne, digits)} in {year.Year}, "
                        + $"more than the {InUnit(dust, Unit.Tonne, digits)} of TSP that carries them. "
                        + $"The largest is {Metals.MaxBy(metal => year.Number(metal)?.Grams)}. "
                        + "Check the units, and that the metals are abated as the dust is."
                );
            }
        }
    }
}
