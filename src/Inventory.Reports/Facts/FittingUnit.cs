namespace Inventory.Reports.Facts;

/// <summary>Chooses the unit in which a chart or a sentence shows an emission.</summary>
internal static class FittingUnit
{
    private static readonly Unit[] LargestFirst =
    [
        Unit.Kilotonne,
        Unit.Tonne,
        Unit.Kilogram,
        Unit.Gram,
        Unit.Milligram,
        Unit.Microgram,
    ];

    /// <summary>The unit of Annex I, or a smaller one where the mass is less than one of that.</summary>
    public static Unit For(Pollutant pollutant, Mass mass)
    {
        if (mass.Grams == 0)
        {
            return pollutant.Unit;
        }

        bool Fits(Unit unit) => unit.Scale <= pollutant.Unit.Scale && Math.Abs(mass.In(unit)) >= 1;
        var fitting = Array.Find(LargestFirst, Fits) ?? Unit.Microgram;
        return pollutant == Pollutant.PCDDF ? fitting.Written($"{fitting} I-TEQ") : fitting;
    }
}
