namespace Inventory.Reports.Documents;

/// <summary>The derivations of a document, which are numbered in the order in which they are added.</summary>
internal sealed class WorkingList
{
    private readonly List<Working> workings = [];

    public IReadOnlyList<Working> All => workings;

    public WorkingId Add(Working working)
    {
        workings.Add(working);
        return new WorkingId(workings.Count);
    }
}
