namespace Inventory.Tiers;

/// <summary>
/// The Guidebook's equations, and the other rules that the estimators' steps name. They are ids: <c>trace.csv</c>
/// stores them, and two versions of an inventory are compared by them. So they are never reworded.
/// </summary>
internal static class Equations
{
    public const string Tier1 = "1";
    public const string SeveralTechnologies = "2";
    public const string OneTechnology = "3";
    public const string Abatement = "4";
    public const string PlantsAndRemainder = "5";
    public const string ImpliedFactor = "6";

    public const string Interpolation = "interpolation";
    public const string ProcessModel = "process model";
    public const string ShareOfPM25 = "share of PM2.5";
    public const string SizeProfile = "size profile";
}
