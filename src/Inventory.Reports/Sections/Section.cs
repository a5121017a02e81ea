using Inventory.Reports.Documents;
using Inventory.Reports.Facts;
using Inventory.Reports.Workings;

namespace Inventory.Reports.Sections;

/// <summary>A numbered part of the report. It puts facts into words, and knows no format.</summary>
/// <param name="chapter">What it draws on.</param>
/// <param name="anchor">One of <see cref="Anchors"/>.</param>
/// <param name="title">Its heading.</param>
internal abstract class Section(Chapter chapter, string anchor, string title)
{
    public string Anchor => anchor;

    public string Title => title;

    /// <summary>Whether the project has the data for it. If not, it is left out and never written.</summary>
    public virtual bool IsPresent => true;

    public virtual bool IsAppendix => false;

    protected Chapter Chapter => chapter;

    protected string Metal => chapter.Inventory.Category.Metal;

    protected History History => chapter.History;

    protected Figures Figures => chapter.Figures;

    public abstract void Write(Page page);
}
