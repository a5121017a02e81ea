using Inventory.Reports.Charts;
using Inventory.Reports.Language;

namespace Inventory.Reports.Markup;

/// <summary>
/// Draws the frame of a chart over years. Heights are in pixels. Widths are in percent, so that a chart takes any
/// width while its lettering keeps its size.
/// </summary>
internal sealed class SvgYearPlot(YearAxis axis, Scale scale, int height)
{
    private const int Top = 6;
    private const int MostYearLabels = 7;

    // These are the widths that a letter, a tier's digit and a tier's whole name need.
    private const double LetterWidth = 3.2;
    private const double TierDigitWidth = 2;
    private const double TierNameWidth = 14;

    private static readonly int[] RoundYearSteps = [1, 2, 5, 10, 20, 50, 100, 1000];

    /// <summary>The tiers for a strip under the chart, or null for no strip.</summary>
    public IReadOnlyList<YearRun<Tier>>? Tiers { get; init; }

    /// <summary>The width of a year.</summary>
    public double Slot => 100.0 / axis.Length;

    public int Bottom => Top + height;

    private int YearBaseline => Bottom + (Tiers is null ? 15 : 28);

    public double Left(int year) => (year - axis.First) * Slot;

    public double X(int year) => Left(year) + (Slot / 2);

    public double Y(double value) => Top + ((1 - scale.At(value)) * height);

    /// <inheritdoc cref="SvgMarks.Stretched"/>
    public Html Stretched(Html paths) => SvgMarks.Stretched(paths, Bottom);

    /// <summary>The whole chart.</summary>
    /// <param name="description">What it shows, for a reader who cannot see it.</param>
    /// <param name="marks">The data, which is drawn over the frame.</param>
    public Html Draw(string description, Html marks)
    {
        var frame = Html.Each(scale.Ticks, tick => SvgMarks.GridLine(scale, tick, Y(tick)));
        frame.Add(Html.Each(axis.Gaps, Gap));
        frame.Add(Html.Each(Tiers ?? [], TierStrip));
        frame.Add(YearLabels());
        return SvgMarks.Plot(description, YearBaseline + 4, $"{frame}\n{marks}");
    }

    private Html Gap(YearRun<NotationKey?> run)
    {
        var label = run.Value?.ToString() ?? "no data";
        var style = Width(run) < LetterWidth * label.Length ? "key turned" : "key";
        return $"<rect class=\"gap\" x=\"{Left(run.First)}%\" y=\"{Top}\" width=\"{Width(run)}%\" height=\"{height}\"/>"
            + $"<text class=\"{style}\" x=\"{Middle(run)}%\" y=\"{Top + (height / 2)}\">{label}</text>";
    }

    private Html TierStrip(YearRun<Tier> run)
    {
        var digit = (int)run.Value;
        Html strip =
            $"<rect class=\"strip t{digit}\" x=\"{Left(run.First)}%\" y=\"{Bottom + 3}\" "
            + $"width=\"{Width(run)}%\" height=\"12\"/>";
        if (Width(run) >= TierDigitWidth)
        {
            var label = Width(run) >= TierNameWidth ? Wording.Name(run.Value) : $"{digit}";
            strip.Add($"<text class=\"tier\" x=\"{Middle(run)}%\" y=\"{Bottom + 12.5}\">{label}</text>");
        }

        return strip;
    }

    private Html YearLabels()
    {
        var step = Array.Find(RoundYearSteps, step => axis.Length <= MostYearLabels * step);
        var years = Enumerable.Range(axis.First, axis.Length).Where(year => year % step == 0);
        return Html.Each(years, year => $"<text x=\"{X(year)}%\" y=\"{YearBaseline}\">{year}</text>");
    }

    private double Width<T>(YearRun<T> run) => run.Length * Slot;

    private double Middle<T>(YearRun<T> run) => Left(run.First) + (Width(run) / 2);
}
