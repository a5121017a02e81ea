using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables.Workbooks.Formulas;

/// <summary>
/// Finds the formulas whose stored results a change makes stale, through any chain of formulas, names and sheets. In
/// doubt, a result is stale.
/// </summary>
internal sealed class Dependents
{
    private const int MostNames = 100;

    private readonly Book book;
    private readonly Dictionary<Sheet, HashSet<Address>> changed = [];

    private readonly List<Place> stale = [];

    private Dependents(Book book) => this.book = book;

    /// <summary>
    /// The formulas that depend on <paramref name="changes"/>, in the order in which the change reaches them.
    /// </summary>
    public static List<Place> Of(Book book, IReadOnlyList<Place> changes)
    {
        if (changes.Count == 0)
        {
            return [];
        }

        var search = new Dependents(book);
        foreach (var change in changes)
        {
            search.Mark(change);
        }

        var places = book.Sheets.SelectMany(sheet => sheet.Formulas.Keys.Order().Select(at => new Place(sheet, at)));
        var fresh = places.Select(place => (Place: place, Reads: search.ReadBy(place))).ToList();
        while (fresh.RemoveAll(formula => search.TakeIfStale(formula.Place, formula.Reads)) > 0)
        {
            // The passes change direction, so that a chain against the order of the cells needs few of them.
            fresh.Reverse();
        }

        return search.stale;
    }

    private bool TakeIfStale(Place place, Reads reads)
    {
        if (!IsStale(reads))
        {
            return false;
        }

        stale.Add(place);
        foreach (var at in place.Sheet.ResultsOf(place.At))
        {
            Mark(place with { At = at });
        }

        return true;
    }

    private void Mark(Place place)
    {
        changed.TryAdd(place.Sheet, []);
        changed[place.Sheet].Add(place.At);
    }

    private bool IsStale(Reads reads) =>
        reads.Anything
        || (reads.Tables && changed.Keys.Any(sheet => sheet.HasTable))
        || reads.Regions.Exists(HasChanged);

    private bool HasChanged(Region region)
    {
        if (!changed.TryGetValue(region.Sheet, out var cells))
        {
            return false;
        }

        // The smaller of the two is walked.
        return region.Area.Size < cells.Count ? region.Area.Cells.Any(cells.Contains) : cells.Any(region.Area.Contains);
    }

    private Reads ReadBy(Place place)
    {
        var reads = new Reads();
        var names = 0;
        var open = new Stack<Expression>([book.FormulaAt(place)]);
        while (open.TryPop(out var next))
        {
            switch (next.Node)
            {
                case Reference reference:
                    reads.Regions.AddRange(book.Resolve(reference, next.Site) ?? []);
                    break;
                case NameReference name when book.Resolve(name, next.Site) is { } meaning:
                    // Names may refer to each other in a circle.
                    names++;
                    if (names < MostNames)
                    {
                        open.Push(meaning);
                    }
                    else
                    {
                        reads.Anything = true;
                    }

                    break;
                case TableReference or NameReference when names < MostNames:
                    reads.Tables = true;
                    break;
                case Call { Function: "SUMIF" or "AVERAGEIF", Operands: [var tested, _, var taken] }:
                    AddStretched(reads, tested, taken, next.Site);
                    break;
                case Opaque or NameReference or Call { Function: "INDIRECT" or "OFFSET" }:
                    reads.Anything = true;
                    break;
            }

            foreach (var operand in next.Node.Operands)
            {
                open.Push(new Expression(operand, next.Site));
            }
        }

        return reads;
    }

    // SUMIF and AVERAGEIF take only the first cell of their last range, and give it the shape of the tested one.
    private void AddStretched(Reads reads, Node tested, Node taken, Site site)
    {
        if (taken is Constant || (tested is TableReference && taken is TableReference))
        {
            return;
        }

        if (RegionOf(tested, site) is not { Area: var shape } || RegionOf(taken, site) is not { } start)
        {
            reads.Anything = true;
            return;
        }

        var first = start.Area.First;
        var last = new Address(
            Math.Min(first.Row + shape.Last.Row - shape.First.Row, Address.LastRow),
            Math.Min(first.Column + shape.Last.Column - shape.First.Column, Address.LastColumn)
        );
        reads.Regions.Add(start with { Area = new Area(first, last) });
    }

    /// <summary>
    /// The cells that a reference or a name plainly stands for, or null where they would have to be worked out.
    /// </summary>
    private Region? RegionOf(Node node, Site site) =>
        node switch
        {
            Reference reference when book.Resolve(reference, site) is [var only] => only,
            NameReference name when book.Resolve(name, site) is (Reference meaning, var its) => RegionOf(meaning, its),
            _ => null,
        };

    /// <summary>The cells that a formula may read.</summary>
    private sealed class Reads
    {
        public List<Region> Regions { get; } = [];

        public bool Tables { get; set; }

        public bool Anything { get; set; }
    }
}
