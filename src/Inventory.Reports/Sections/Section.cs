using Inventory.Reports.Markup;

namespace Inventory.Reports.Sections;

/// <summary>A numbered part of the report.</summary>
/// <param name="id">Its anchor.</param>
/// <param name="title">Its heading.</param>
internal abstract class Section(string id, string title)
{
    public string Id => id;

    public string Title => title;

    /// <summary>Whether the project has the data for it.</summary>
    public virtual bool IsPresent => true;

    public abstract void Write(Page page);
}
