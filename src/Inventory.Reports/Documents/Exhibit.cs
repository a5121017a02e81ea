namespace Inventory.Reports.Documents;

/// <summary>A table or a chart: it has a caption above it and notes under it.</summary>
internal abstract class Exhibit(string caption)
{
    private readonly List<string> notes = [];

    public string Caption => caption;

    public IReadOnlyList<string> Notes => notes;

    /// <summary>Adds a note, unless it is null or empty.</summary>
    public void AddNote(string? note)
    {
        if (!string.IsNullOrEmpty(note))
        {
            notes.Add(note);
        }
    }
}
