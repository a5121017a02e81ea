namespace Inventory.Reports.Markup;

/// <summary>The body of one section. It numbers its subheadings, tables and figures.</summary>
/// <param name="number">The section's number or letter.</param>
/// <param name="link">Gives the reference to another section from its id, or null where the report lacks it.</param>
internal sealed class Page(string number, Func<string, Html?> link)
{
    private int subheadings;
    private int tables;
    private int figures;

    public Html Body { get; } = new();

    /// <summary>"Table 3.1", for the text that comes before it.</summary>
    public string NextTable => $"Table\u00a0{number}.{tables + 1}";

    public string NextFigure => $"Figure\u00a0{number}.{figures + 1}";

    /// <summary>"section 4", as a link.</summary>
    public Html? Link(string id) => link(id);

    public void Subheading(string title) => Body.Add($"<h3><span>{number}.{++subheadings}</span> {title}</h3>\n");

    /// <summary>A paragraph of the sentences that are there.</summary>
    public void Paragraph(params Html?[] sentences)
    {
        if (Html.Join(" ", sentences) is { IsEmpty: false } text)
        {
            Body.Add($"<p>{text}</p>\n");
        }
    }

    public void Table(string caption, Table table, params string?[] notes)
    {
        Body.Add(
            $"<figure class=\"table\"><figcaption><b>{NextTable}</b> {caption}</figcaption>\n<div class=\"scroll\">{table.ToHtml()}</div>{Notes(notes)}</figure>\n"
        );
        tables++;
    }

    public void Figure(string caption, Html chart, params string?[] notes)
    {
        Body.Add(
            $"<figure class=\"chart\"><figcaption><b>{NextFigure}</b> {caption}</figcaption>\n{chart}{Notes(notes)}</figure>\n"
        );
        figures++;
    }

    public static Html Notes(params string?[] notes) =>
        Html.Join(
            "",
            notes.Where(note => !string.IsNullOrEmpty(note)).Select(Html (note) => $"\n<p class=\"note\">{note}</p>")
        );
}
