using Inventory.Reports.Documents;

namespace Inventory.Reports.Charts;

/// <summary>Small bars without axes, which stand in a table's cell.</summary>
internal sealed record Sparkline(int FirstYear, int LastYear, IReadOnlyList<SparkBar> Bars) : Inline;

/// <summary>A year's bar. Its height is a part of the highest bar's, above 0 and up to 1.</summary>
internal sealed record SparkBar(int Year, double Height);
