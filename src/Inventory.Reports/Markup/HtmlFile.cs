using System.Security.Cryptography;
using System.Text;
using Inventory.Reports.Documents;

namespace Inventory.Reports.Markup;

/// <summary>Renders a document as one HTML file, with its style sheet, its script and its derivations inside.</summary>
internal static class HtmlFile
{
    /// <summary>Writes the file as UTF-8, and leaves the stream open.</summary>
    public static void Write(Document document, Stream stream)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), bufferSize: 1 << 16, leaveOpen: true);
        Of(document).WriteTo(writer);
    }

    public static Html Of(Document document)
    {
        var script = Html.Resource("report.js");
        return $"""
            <!DOCTYPE html>
            <html lang="en-GB">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{SecurityPolicy(script)}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{document.Cover.Name}</title>
            <style>{Html.Resource("report.css")}{RunningTitle(document.Cover)}</style>
            </head>
            <body>
            {SvgMarks.Definitions}
            {Header(document.Cover)}
            <nav aria-label="Contents"><p>Contents</p><ol>
            {Html.Each(document.Sections, ContentsLine)}</ol></nav>
            <main>
            {Html.Each(document.Sections, Body)}</main>
            <footer><p>{document.Footer}</p></footer>
            {HtmlWorkings.Dialog}
            {HtmlWorkings.Of(document.Workings)}
            <script>{script}</script>
            </body>
            </html>

            """;
    }

    /// <summary>The browser is to fetch nothing, and to run no script but this one.</summary>
    private static string SecurityPolicy(Html script)
    {
        var hash = Convert.ToBase64String(SHA256.HashData(script.ToUtf8()));
        return $"default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-{hash}'";
    }

    private static Html RunningTitle(Cover cover) =>
        $"@page {{ @bottom-left {{ content: \"{cover.RunningTitle}\"; }} }}\n";

    private static Html Header(Cover cover)
    {
        Html header = $"<header><p class=\"series\">{cover.Series}</p>\n<h1>{cover.Title}</h1>";
        if (cover.Subtitle is { } subtitle)
        {
            header.Add($"<p class=\"subtitle\">{subtitle}</p>");
        }

        var details = Html.Each(cover.Details, detail => $"<div><dt>{detail.Name}</dt><dd>{detail.Value}</dd></div>");
        header.Add($"\n<dl>{details}</dl></header>");
        return header;
    }

    private static Html ContentsLine(DocumentSection section) =>
        $"<li><a href=\"#{section.Anchor}\">{Heading(section)}</a></li>\n";

    private static Html Body(DocumentSection section) =>
        $"<section id=\"{section.Anchor}\">\n<h2>{Heading(section)}</h2>\n"
        + $"{Html.Each(section.Blocks, HtmlBlocks.Of)}</section>\n";

    private static Html Heading(DocumentSection section) => $"<span>{section.Number}</span> {section.Title}";
}
