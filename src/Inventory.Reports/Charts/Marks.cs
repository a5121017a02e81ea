using Inventory.Reports.Markup;

namespace Inventory.Reports.Charts;

/// <summary>The shapes and the hatching that charts share, and their legends.</summary>
internal static class Marks
{
    public static Html Definitions =>
        $"""
            <svg class="definitions" aria-hidden="true"><defs>
            <circle id="tier1" r="2.4"/><path id="tier2" d="M0-3.1 3.1 0 0 3.1-3.1 0Z"/><circle id="tier3" r="2.5"/><circle id="dot" r="4.5"/>
            <path id="beyond" d="M-7-5 2 0-7 5Z"/><path id="before" d="M7-5-2 0 7 5Z"/>
            <pattern id="hatch" width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path d="M2 0V5"/></pattern>
            </defs></svg>
            """;

    public static Html Legend(params IEnumerable<Html?> entries) =>
        $"<ul class=\"legend\">{Html.Join("", entries)}</ul>\n";

    /// <summary>A legend's entry for an area.</summary>
    public static Html Area(string style, string meaning) =>
        Entry($"<rect class=\"{style}\" x=\"1\" y=\"1\" width=\"16\" height=\"10\"/>", meaning);

    /// <summary>A legend's entry for one of the shapes.</summary>
    public static Html Shape(string id, string meaning, string? style = null) =>
        Entry($"<use href=\"#{id}\" class=\"{style ?? id}\" x=\"9\" y=\"6\"/>", meaning);

    public static Html Entry(Html drawing, string meaning) =>
        $"<li><svg width=\"18\" height=\"12\" aria-hidden=\"true\">{drawing}</svg>{meaning}</li>";
}
