using Inventory.Reports.Charts;
using Inventory.Reports.Language;

namespace Inventory.Reports.Markup;

/// <summary>The shapes and the hatching that charts share, and their legends.</summary>
internal static class SvgMarks
{
    /// <summary>The hidden drawing that the charts of a file take their shapes from.</summary>
    public static Html Definitions =>
        $"<svg class=\"definitions\" aria-hidden=\"true\"><defs>\n"
        + $"<circle id=\"tier1\" r=\"2.4\"/>"
        + $"<path id=\"tier2\" d=\"M0-3.1 3.1 0 0 3.1-3.1 0Z\"/>"
        + $"<circle id=\"tier3\" r=\"2.5\"/>"
        + $"<circle id=\"dot\" r=\"4.5\"/>\n"
        + $"<path id=\"beyond\" d=\"M-7-5 2 0-7 5Z\"/>"
        + $"<path id=\"before\" d=\"M7-5-2 0 7 5Z\"/>\n"
        + $"<pattern id=\"hatch\" width=\"5\" height=\"5\" patternUnits=\"userSpaceOnUse\" "
        + $"patternTransform=\"rotate(45)\"><path d=\"M2 0V5\"/></pattern>\n"
        + $"</defs></svg>";

    /// <summary>The id of a tier's shape, which is also its class in the style sheet.</summary>
    public static string ShapeOf(Tier tier) => $"tier{(int)tier}";

    public static Html Legend(IEnumerable<Html> entries) => $"<ul class=\"legend\">{Html.Join("", entries)}</ul>\n";

    /// <summary>A legend's entry for the areas of a class.</summary>
    public static Html AreaEntry(string style, string meaning) =>
        LegendEntry($"<rect class=\"{style}\" x=\"1\" y=\"1\" width=\"16\" height=\"10\"/>", meaning);

    /// <summary>A legend's entry for one of the shapes. Its class is its id unless another is given.</summary>
    public static Html ShapeEntry(string id, string meaning, string? style = null) =>
        LegendEntry($"<use href=\"#{id}\" class=\"{style ?? id}\" x=\"9\" y=\"6\"/>", meaning);

    /// <summary>A legend's entry for the lines of a class.</summary>
    public static Html LineEntry(string style, string meaning) =>
        LegendEntry($"<line class=\"{style}\" x2=\"18\" y1=\"6\" y2=\"6\"/>", meaning);

    /// <summary>A chart that takes the page's width.</summary>
    public static Html Plot(string description, int height, Html marks) =>
        $"<div class=\"plot\"><svg role=\"img\" aria-label=\"{description}\" width=\"100%\" height=\"{height}\">"
        + $"{marks}</svg></div>\n";

    /// <summary>Draws paths with 100 units across, because their coordinates cannot be percentages.</summary>
    public static Html Stretched(Html paths, int height) =>
        $"<svg viewBox=\"0 0 100 {height}\" preserveAspectRatio=\"none\" width=\"100%\" height=\"{height}\">"
        + $"{paths}</svg>";

    /// <summary>The line across a chart at one tick, with its label.</summary>
    public static Html GridLine(Scale scale, double tick, double y)
    {
        var style = tick == scale.Least ? "axis" : "grid";
        return $"<line class=\"{style}\" x2=\"100%\" y1=\"{y}\" y2=\"{y}\"/>"
            + $"<text class=\"y\" x=\"-6\" y=\"{y + 3.5}\">{Printed.Plain(tick)}</text>";
    }

    private static Html LegendEntry(Html drawing, string meaning) =>
        $"<li><svg width=\"18\" height=\"12\" aria-hidden=\"true\">{drawing}</svg>{meaning}</li>";
}
