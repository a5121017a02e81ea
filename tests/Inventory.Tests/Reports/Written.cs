using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Inventory.Reports;
using Inventory.Tests.Support;
using Inventory.Uncertainty;

namespace Inventory.Tests.Reports;

/// <summary>A written report, read as a person would read it.</summary>
internal sealed class Written(string html)
{
    public string Html => html;

    /// <summary>The markup without the style sheet, the script and the derivations.</summary>
    public string Body =>
        html[html.IndexOf("<header>", StringComparison.Ordinal)..html.IndexOf("<dialog", StringComparison.Ordinal)];

    public string Text => Plain(Body);

    /// <summary>The texts of all derivations.</summary>
    public string[] Words => field ??= [.. Lines("words").Select(WebUtility.HtmlDecode)];

    public static Written Of(Project project) => Of(project.Compile());

    public static Written Of(CompiledInventory inventory) =>
        Of(new Report(inventory) { Uncertainty = Intervals(inventory) });

    public static Written Of(Report report)
    {
        using var stream = new MemoryStream();
        report.Write(stream);
        return new Written(Encoding.UTF8.GetString(stream.ToArray()));
    }

    public static UncertaintyAnalysis Intervals(CompiledInventory inventory) =>
        UncertaintyAnalysis.Of(inventory, new UncertaintyOptions { Draws = 1000 });

    /// <summary>The report that <c>compile</c> writes.</summary>
    public static Written ByTool(string project, params string[] options)
    {
        using var output = new TempFolder();
        Assert.InRange(
            Tool.Run(["compile", project, "--out", output["out"], "--draws", "1000", .. options]).Exit,
            0,
            1
        );
        return new Written(File.ReadAllText(output["out/report.html"]));
    }

    public bool Has(string section) => html.Contains($"<section id=\"{section}\">", StringComparison.Ordinal);

    public string Markup(string section) =>
        Regex.Match(html, $"<section id=\"{section}\">.*?</section>", RegexOptions.Singleline).Value;

    /// <summary>Asserts that a section has each of these texts. The cells of a table's row are parted by " | ".</summary>
    public Written Says(string section, params string[] texts)
    {
        var plain = Plain(Markup(section));
        Assert.All(texts, text =>
            Assert.True(plain.Contains(text, StringComparison.Ordinal), $"No \"{text}\" in:\n{plain}")
        );
        return this;
    }

    /// <summary>The derivation behind the first figure of a section that reads like this, as its texts in order.</summary>
    public List<string> Open(string section, string figure)
    {
        var id = Regex
            .Matches(Markup(section), "<span data-d=\"(\\d+)\">([^<]*)<")
            .First(match => Plain(match.Groups[2].Value) == figure)
            .Groups[1]
            .Value;
        var parts = Lines("workings")[Number(id)]
            .Split('|')
            .Select(part => part.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Number).ToList())
            .ToList();
        return
        [
            .. parts[0]
                .Concat(parts[1])
                .Concat(parts[2].Where((_, i) => i % 4 != 3))
                .Concat(parts[3])
                .Select(word => Words[word]),
        ];
    }

    /// <summary>Asserts what holds for every report: its tags balance, its links and figures lead somewhere, and no number or object went astray.</summary>
    public Written IsSound()
    {
        System.Xml.Linq.XDocument.Parse($"<body>{Body}</body>");
        Assert.DoesNotMatch(@"NaN|Infinity|∞|Inventory\.\w|System\.\w|OneOf|\(\)| [,.] |\bin [,.]", Body);
        var count = Lines("workings").Length;
        Assert.All(Regex.Matches(Body, "data-d=\"(\\d+)\""), match =>
            Assert.InRange(Number(match.Groups[1].Value), 1, count - 1)
        );
        Assert.All(Regex.Matches(html, "href=\"#([^\"]+)\"").Select(match => match.Groups[1].Value).Distinct(), id =>
            Assert.Contains($" id=\"{id}\"", html, StringComparison.Ordinal)
        );
        Assert.All(Regex.Matches(Body, "(Table|Figure)\u00a0\\w+\\.\\d+"), match =>
            Assert.Contains($"<b>{match.Value}</b>", html, StringComparison.Ordinal)
        );
        return this;
    }

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static string Plain(string markup) =>
        WebUtility
            .HtmlDecode(
                Regex.Replace(
                    Regex.Replace(markup, "<title>.*?</title>", "").Replace("<small>", " ").Replace("<td", " | <td"),
                    "<[^>]*>",
                    ""
                )
            )
            .Replace('\u00a0', ' ');

    private string[] Lines(string id) =>
        Regex.Match(html, $"<div id=\"{id}\" hidden>([^<]*)</div>").Groups[1].Value.Split('\n');
}
