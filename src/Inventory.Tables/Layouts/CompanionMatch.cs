using Inventory.Tables.Files;
using Inventory.Text;

namespace Inventory.Tables.Layouts;

/// <summary>
/// Finds the headings of a wide table that belong to only some of its figures: "K1 Flow" belongs to "K1 Dust", and
/// "Dust status" or the "Status" that follows it to "Dust".
/// </summary>
internal sealed class CompanionMatch(Header header, Declaration declared)
{
    public void Take()
    {
        foreach (var column in header.Spread?.Companions ?? [])
        {
            var isDeclared =
                header.Constants.ContainsKey(column)
                || header.Columns.GetValueOrDefault(column)?.FoundBy == FoundBy.Declaration;
            if (!isDeclared)
            {
                TakeByOwnName(column);
                TakeByOwnersName(column);
            }
        }
    }

    private static bool IsNamedAfter(Heading heading, Column column, string owner) =>
        column.Keys.Any(key => heading.Key == owner + key || heading.Key == key + owner);

    private IEnumerable<Heading> Candidates(IEnumerable<int> positions) =>
        positions.Where(i => !declared.Lists(header.Cells[i])).SelectMany(i => Heading.Readings(i, header.Cells[i]));

    // A plain "Status" holds for the whole row, unless it stands several times or under one group's heading.
    private void TakeByOwnName(Column column)
    {
        if (header.Columns.GetValueOrDefault(column) is not { } first)
        {
            return;
        }

        var others = Candidates(header.Unused).Where(heading => heading.Key == first.Key).DistinctBy(its => its.Index);
        List<Heading> same = [first, .. others];
        if (same.Count == 1 && GroupUnder(first).Count == 0)
        {
            return;
        }

        header.Columns.Remove(column);
        foreach (var heading in same)
        {
            var group = GroupUnder(heading);
            var isOneOfSeveral = same.Count(other => header.Over(other) == header.Over(heading)) > 1;
            var before = header.Across.Where(figure => figure.Index < heading.Index).TakeLast(1);
            foreach (var figure in group.Count == 0 || isOneOfSeveral ? before : group)
            {
                header.Companions.TryAdd((figure.Index, column), heading);
            }
        }
    }

    private List<Heading> GroupUnder(Heading heading) =>
        header.Across.FindAll(figure => figure.Group == Heading.WithoutUnit(header.Over(heading)));

    private void TakeByOwnersName(Column column)
    {
        List<Heading> candidates = [.. Candidates(header.Unused)];
        foreach (var figure in header.Across)
        {
            // The heading that names the most of a figure's own is the one that is meant.
            var group = Names.Key(figure.Group ?? "");
            string[] owners = [group + figure.Key, figure.Key + group, figure.Key, group];
            var alongside = candidates.FindAll(heading => figure.Group is null || IsAlongside(heading, figure));
            var own = owners
                .Where(owner => owner.Length > 0)
                .SelectMany(owner => alongside.Where(heading => IsNamedAfter(heading, column, owner)))
                .FirstOrDefault();
            if (own is not null)
            {
                header.Companions[(figure.Index, column)] = own;
            }
        }
    }

    private bool IsAlongside(Heading heading, Heading figure) =>
        GroupUnder(figure).Count == 0 || header.Over(heading) == header.Over(figure);
}
