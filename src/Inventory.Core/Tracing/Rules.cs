namespace Inventory.Tracing;

/// <summary>
/// The rules that Core's steps name in <see cref="Operation.Equation"/>. They are ids: <c>trace.csv</c> stores them,
/// and a version in which one comes or goes has changed its method. So they are never reworded.
/// </summary>
internal static class Rules
{
    public const string PlantsAndRemainder = "5";
    public const string Interpolation = "interpolation";
    public const string LinearExtrapolation = "linear extrapolation";
    public const string ConstantExtrapolation = "constant extrapolation";
    public const string SurrogateSeries = "surrogate series";
    public const string OverlapSplicing = "overlap splicing";
    public const string SumOfFour = "sum of the four";

    /// <summary>Whether a rule is one of the Guidebook's numbered equations.</summary>
    public static bool IsEquation(string rule) => rule.Length > 0 && char.IsAsciiDigit(rule[0]);

    /// <summary>
    /// Whether a rule is one of equations 1 to 5, which follow from the given technologies, devices and reports.
    /// </summary>
    public static bool FollowsFromData(string rule) => rule is "1" or "2" or "3" or "4" or "5";
}
