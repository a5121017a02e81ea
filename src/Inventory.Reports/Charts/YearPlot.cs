using Inventory.Reports.Markup;

namespace Inventory.Reports.Charts;

/// <summary>
/// The frame of a chart over years. Across, everything is placed in percent, so a chart takes any width while its
/// lettering keeps its size.
/// </summary>
internal sealed class YearPlot(int first, int last, Scale scale, int height)
{
    private const int Top = 6;

    /// <summary>The width of a year, in percent.</summary>
    public double Slot => 100.0 / (last - first + 1);

    public int Bottom => Top + height;

    /// <summary>
    /// The runs of neighbouring years that have the same label. Years whose label is null are left out.
    /// </summary>
    public static List<Run> Runs(int first, int last, Func<int, string?> label)
    {
        var runs = new List<Run>();
        for (var year = first; year <= last; year++)
        {
            if (label(year) is not { } text)
            {
                continue;
            }

            if (runs.Count > 0 && runs[^1].Last == year - 1 && runs[^1].Label == text)
            {
                runs[^1] = runs[^1] with { Last = year };
            }
            else
            {
                runs.Add(new Run(year, year, text));
            }
        }

        return runs;
    }

    public double Left(int year) => (year - first) * Slot;

    public double X(int year) => Left(year) + (Slot / 2);

    public double Y(double value) => Top + ((1 - scale.At(value)) * height);

    /// <summary>Paths, whose coordinates cannot be percentages, drawn with 100 units across.</summary>
    public Html Stretched(Html paths) =>
        $"<svg viewBox=\"0 0 100 {Bottom}\" preserveAspectRatio=\"none\" width=\"100%\" height=\"{Bottom}\">{paths}</svg>";

    /// <summary>The chart.</summary>
    /// <param name="description">What it shows, for a reader who cannot see it.</param>
    /// <param name="marks">The data.</param>
    /// <param name="gap">The key of a year that has no number.</param>
    /// <param name="tier">The tier of a year, for the strip under the chart, or null for no strip.</param>
    public Html Draw(string description, Html marks, Func<int, string?> gap, Func<int, string?>? tier = null)
    {
        var frame = new Html();
        foreach (var tick in scale.Ticks)
        {
            frame.Add(
                $"<line class=\"{(tick == scale.Ticks[0] ? "axis" : "grid")}\" x2=\"100%\" y1=\"{Y(tick)}\" y2=\"{Y(tick)}\"/><text class=\"y\" x=\"-6\" y=\"{Y(tick) + 3.5}\">{Wording.Plain(tick)}</text>"
            );
        }

        foreach (var run in Runs(first, last, gap))
        {
            var turned = Width(run) < 3.2 * run.Label.Length ? " turned" : "";
            frame.Add(
                $"<rect class=\"gap\" x=\"{Left(run.First)}%\" y=\"{Top}\" width=\"{Width(run)}%\" height=\"{height}\"/>"
            );
            frame.Add(
                $"<text class=\"key{turned}\" x=\"{Middle(run)}%\" y=\"{Top + (height / 2)}\">{run.Label}</text>"
            );
        }

        foreach (var run in Runs(first, last, tier ?? (_ => null)))
        {
            frame.Add(
                $"<rect class=\"strip t{run.Label}\" x=\"{Left(run.First)}%\" y=\"{Bottom + 3}\" width=\"{Width(run)}%\" height=\"12\"/>"
            );
            frame.Add(
                Width(run) < 2
                    ? null
                    : (Html)
                        $"<text class=\"tier\" x=\"{Middle(run)}%\" y=\"{Bottom + 12.5}\">{(Width(run) >= 14 ? "Tier " : "")}{run.Label}</text>"
            );
        }

        var baseline = Bottom + (tier is null ? 15 : 28);
        var step = Array.Find([1, 2, 5, 10, 20, 50, 100, 1000], step => last - first < 7 * step);
        for (var year = (first + step - 1) / step * step; year <= last; year += step)
        {
            frame.Add($"<text x=\"{X(year)}%\" y=\"{baseline}\">{year}</text>");
        }

        return $"<div class=\"plot\"><svg role=\"img\" aria-label=\"{description}\" width=\"100%\" height=\"{baseline + 4}\">{frame}\n{marks}</svg></div>\n";
    }

    private double Width(Run run) => (run.Last - run.First + 1) * Slot;

    private double Middle(Run run) => Left(run.First) + (Width(run) / 2);
}

/// <summary>Neighbouring years with one label.</summary>
internal sealed record Run(int First, int Last, string Label);
