using Inventory.Text;
using Inventory.Tracing;

namespace Inventory.Uncertainty.Sampling;

/// <summary>
/// The text that seeds the draws of each input. These are keys and not wording: nobody sees them, and a changed letter
/// would move every interval that users have stored. They are the names that the inputs had in release 1.0.0.
/// </summary>
internal static class DrawKeys
{
    public static string Of(Input input)
    {
        var id = input.Subject;
        return id.Role switch
        {
            InputRole.TechnologyProduction when id.Technology is not null => $"production, {id.Technology}",
            InputRole.TechnologyProduction or InputRole.NationalProduction => "national production",
            InputRole.PlantProduction => $"production of {id.Facility}",
            InputRole.Throughput => $"throughput of {Place(id)}",
            InputRole.DefaultFactor => OfFactor(id, id.Technology ?? "Tier 1"),
            InputRole.OwnFactor => $"own {OfFactor(id, id.Technology ?? "all technologies")}",
            InputRole.StepFactor => $"{(IsDust(id) ? "dust" : id.Pollutant?.Id)} factor of {Place(id)}",
            InputRole.Passing when input.Removed is { } removed =>
                $"{Target(id)} passing {id.Abatement} (1 − {Numbers.Format(removed.Percent)} %)",
            InputRole.Report => $"{id.Pollutant} reported by {id.Facility}",
            InputRole.Concentration => $"{id.Pollutant} concentration at {Place(id)}",

            // The rest of our inputs are exact, and are never drawn. A user's input is known by the user's own name.
            _ => input.DrawGroup ?? input.Label ?? "",
        };
    }

    private static string OfFactor(InputIdentity id, string scope)
    {
        var what = IsDust(id) ? "dust factors" : $"{id.Pollutant} factor";
        var years = id.FromYear is null && id.ToYear is null ? "" : $", {id.FromYear}–{id.ToYear}";
        return $"{what}, {scope}{years}";
    }

    private static bool IsDust(InputIdentity id) => id.Pollutant is { IsDust: true };

    private static string? Target(InputIdentity id) =>
        id.SizeClass switch
        {
            SizeClass.Large => "dust > 10 µm",
            SizeClass.Coarse => "dust 2.5–10 µm",
            SizeClass.Fine => "dust < 2.5 µm",
            _ => id.Pollutant?.Id,
        };

    private static string Place(InputIdentity id) =>
        id.Step switch
        {
            ProcessStep.RoastingOrDrying => $"{id.Facility}, roasting or drying",
            ProcessStep.Smelting => $"{id.Facility}, smelting",
            ProcessStep.Converting => $"{id.Facility}, converting",
            _ => $"{id.Facility}, fire refining",
        };
}
