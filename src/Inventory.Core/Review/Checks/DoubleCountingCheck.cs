using Inventory.Estimation;
using Inventory.Submissions;

namespace Inventory.Review.Checks;

/// <summary>
/// A site's report includes its furnaces' fuel, which 1.A.2.b may count again. Only a project shows which cells rest on
/// reports.
/// </summary>
internal sealed class DoubleCountingCheck() : BuiltInCheck(FindingKind.DoubleCounting)
{
    public override IEnumerable<Finding> Run(ReviewContext context)
    {
        foreach (var year in context.Inventory?.Years ?? [])
        {
            if (context.CombustionIn(year.Year) is not { } combustion)
            {
                continue;
            }

            var wholeSites = year
                .Activity.Plants.Where(plant => plant.Share is not { Base: < 1 })
                .Select(plant => plant.Id)
                .ToHashSet<string?>();
            foreach (var cell in year.Cells)
            {
                if (combustion.Grams(cell.Pollutant) is not ({ } grams and > 0))
                {
                    continue;
                }

                foreach (
                    var part in cell.Parts.Where(part =>
                        part is { Basis: Basis.Report, Emission.Base: > 0 } && wholeSites.Contains(part.Facility)
                    )
                )
                {
                    var message =
                        $"{cell.Pollutant} in {year.Year} counts the whole site of {part.Facility}, "
                        + $"and 1.A.2.b has {Amount(grams, cell.Pollutant)} of it in {combustion.Year}. "
                        + "Make sure that 1.A.2.b leaves this site's combustion out, or give the plant a share.";
                    yield return Warn(year.Year, cell.Pollutant, "a whole site's report beside 1.A.2.b", message) with
                    {
                        Facility = part.Facility,
                    };
                }
            }
        }
    }
}
