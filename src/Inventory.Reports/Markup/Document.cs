using System.Globalization;
using System.Security.Cryptography;
using Inventory.Reports.Charts;
using Inventory.Reports.Sections;
using Inventory.Text;

namespace Inventory.Reports.Markup;

/// <summary>The whole file: its head, the title, the contents, the sections and the derivations.</summary>
internal static class Document
{
    public static Html Of(Chapter chapter)
    {
        Section[] all =
        [
            new Summary(chapter),
            new Production(chapter),
            new Methods(chapter),
            new Trends(chapter),
            new Intervals(chapter),
            new Plants(chapter),
            new Comparison(chapter),
            new Stacks(chapter),
            new Findings(chapter),
            new Changes(chapter),
            new Projections(chapter),
            new Greenhouse(chapter),
            new TradeOff(chapter),
            new TimeSeries(chapter),
        ];
        var sections = all.Where(section => section.IsPresent).ToList();
        string Number(Section section) =>
            section is TimeSeries ? "A" : (sections.IndexOf(section) + 1).ToString(CultureInfo.InvariantCulture);
        Html? Link(string id) =>
            sections.Find(section => section.Id == id) is { } to
                ? (Html)$"<a href=\"#{id}\">{(to is TimeSeries ? "Appendix" : "section")}\u00a0{Number(to)}</a>"
                : null;

        Html contents = new(),
            body = new();
        foreach (var section in sections)
        {
            var page = new Page(Number(section), Link);
            section.Write(page);
            contents.Add($"<li><a href=\"#{section.Id}\"><span>{Number(section)}</span> {section.Title}</a></li>\n");
            body.Add(
                $"<section id=\"{section.Id}\">\n<h2><span>{Number(section)}</span> {section.Title}</h2>\n{page.Body}</section>\n"
            );
        }

        var title = Wording.Short(chapter.Report.Title ?? "Air emissions from copper production", 200);
        var script = Html.Resource("report.js");
        var hash = Convert.ToBase64String(SHA256.HashData(script.ToUtf8()));
        Html file = $"""
            <!DOCTYPE html>
            <html lang="en-GB">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-{hash}'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{title}{(Country(chapter) is { } country ? $": {country}" : "")}</title>
            <style>{Html.Resource("report.css")}</style>
            </head>
            <body>
            {Marks.Definitions}
            {Header(chapter, title)}
            <nav aria-label="Contents"><p>Contents</p><ol>
            {contents}</ol></nav>
            <main>
            {body}</main>
            <footer><p>Compiled with Inventory. Figures are rounded; emissions.csv has the emissions in full, and trace.csv each step of their derivations.</p></footer>
            <dialog aria-labelledby="working-title"><form method="dialog"><button>Close</button></form><div></div></dialog>
            {chapter.Figures.Store.ToHtml()}
            <script>{script}</script>
            </body>
            </html>

            """;
        return file;
    }

    private static string? Country(Chapter chapter) =>
        chapter.Report.CountryName ?? (chapter.Inventory.Country is "XX" ? null : chapter.Inventory.Country);

    private static Html Header(Chapter chapter, string title)
    {
        var (inventory, facts) = (chapter.Inventory, new Html());
        void Fact(string name, string? value) =>
            facts.Add(
                string.IsNullOrEmpty(value) ? null : (Html)$"<div><dt>{name}</dt><dd>{Wording.Short(value)}</dd></div>"
            );

        Fact("Country", Country(chapter));
        Fact(
            chapter.Years.Count == 1 ? "Year" : "Years",
            chapter.Latest is { } latest
                ? string.Join('–', new[] { chapter.Years[0].Year, latest.Year }.Distinct())
                : null
        );
        Fact("Projections", Prose.List(inventory.Projections.Select(year => $"{year.Scenario}").Distinct()));
        Fact("Submission", inventory.Settings.Date?.ToString("d MMMM yyyy", CultureInfo.InvariantCulture));
        Fact("Version", inventory.Settings.Version);
        Fact(
            "Edition",
            inventory.IsPublic ? "Public"
                : inventory.Secrets.IsEmpty ? null
                : "Confidential: not for publication"
        );
        var subtitle = chapter.Report.Subtitle is { Length: > 0 } words
            ? (Html)$"<p class=\"subtitle\">{Wording.Short(words, 400)}</p>"
            : null;
        return $"<header><p class=\"series\">Informative Inventory Report · NFR {Production.Code(inventory.Nfr)}</p>\n<h1>{title}</h1>{subtitle}\n<dl>{facts}</dl></header>";
    }
}
