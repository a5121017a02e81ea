namespace Inventory.Tiers;

/// <summary>
/// The ids of the findings that the estimators raise. Core's catalogue of findings is not public, so they are repeated
/// here, and a test holds them to it.
/// </summary>
internal static class FindingIds
{
    public const string AbatementOnDefault = "abatement-on-default";
    public const string DoubtfulDefault = "doubtful-default";
    public const string FilledReport = "filled-report";
    public const string IncompletePlants = "incomplete-plants";
    public const string PartialCoverage = "partial-coverage";
    public const string ProcessModel = "process-model";
    public const string RepeatedRow = "repeated-row";
    public const string SetAside = "set-aside";
    public const string Tier1Fallback = "tier1-fallback";
}
