using Inventory.Tables.Cursors;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Workbooks;
using Inventory.Text;

namespace Inventory.Tables.Readings;

/// <summary>Settles which sheet of a workbook holds a table, and which of the others the user should hear of.</summary>
internal static class SheetSearch
{
    /// <inheritdoc cref="ReadingSearch.Find"/>
    public static Reading? Find(InputFile file, IReadOnlyList<Layout> layouts)
    {
        var workbook = Workbook.Open(file);
        var isAlone = workbook.Tabs.Count == 1;

        SearchedSheet Search(int index)
        {
            var search = HeadingSearch.Run(
                file,
                layouts,
                () => new SheetCursor(file, workbook, index),
                () => new SheetCursor(file, workbook, index, withFrame: false)
            );
            return new SearchedSheet(workbook.Tabs[index], search);
        }

        // A setting for all files may be meant for another workbook than this one of one sheet.
        if ((file.Declared.Sheet ?? (isAlone ? null : file.Options.Sheet)) is { } wanted)
        {
            var named = Search(IndexOf(file, workbook, wanted));
            return HeadingSearch.BestOf([named.Search]) is { } reading
                ? reading with
                {
                    Sheet = named.Tab.Name,
                    SheetReason = isAlone ? SheetReason.OnlySheet : SheetReason.Declared,
                }
                : null;
        }

        List<SearchedSheet> sheets =
        [
            .. Enumerable
                .Range(0, workbook.Tabs.Count)
                .Where(i => !IsSetAside(file.Declared, workbook.Tabs[i].Name))
                .Select(Search),
        ];
        if (Choose(file, sheets) is not var (chosen, reason))
        {
            return null;
        }

        var others = sheets.Where(sheet => sheet != chosen && (sheet.Fits || sheet.HoldsOtherTable));
        return chosen.Search.Best is { } best
            ? best with
            {
                Sheet = chosen.Tab.Name,
                SheetReason = isAlone ? SheetReason.OnlySheet : reason,
                Notes =
                [
                    .. sheets
                        .Where(sheet => sheet != chosen)
                        .Except(others)
                        .SelectMany(sheet => sheet.Search.Lines)
                        .Select(line => line.Text),
                ],
                OtherSheets =
                [
                    .. others.Select(sheet => new OtherSheet(sheet.Tab.Name, sheet.Fits, sheet.Tab.IsHidden)),
                ],
            }
            : null;
    }

    private static bool IsSetAside(Declaration declared, string sheet) =>
        declared.Lists(sheet) || declared.SheetsUsedElsewhere.Any(other => Declaration.AreSame(other, sheet));

    private static int IndexOf(InputFile file, IWorkbook workbook, string wanted)
    {
        List<string> names = [.. workbook.Tabs.Select(tab => tab.Name)];
        var index = names.IndexOf(wanted) is >= 0 and var exact
            ? exact
            : names.FindIndex(name => Declaration.AreSame(name, wanted));
        if (index >= 0)
        {
            return index;
        }

        var has = $"has no sheet {Prose.Quote(wanted)}. It has {Prose.List(names.Select(Prose.Quote), most: 40)}.";
        throw file.Declared is { Sheet: not null, Source: { } source }
            ? new RefusedFileException(new InputError(source, null, $"{file.Name} {has} Name one of these."))
            : file.Refuse($"The workbook {has}");
    }

    private static (SearchedSheet Sheet, SheetReason Reason)? Choose(InputFile file, List<SearchedSheet> sheets)
    {
        var fitting = sheets.FindAll(sheet => sheet.Fits);
        fitting = fitting.FindAll(sheet => !sheet.Tab.IsHidden) is { Count: > 0 } visible ? visible : fitting;
        if (fitting is [var only])
        {
            return (only, SheetReason.OnlyOneThatFits);
        }

        if (fitting.FindAll(sheet => sheet.HasTablesName) is [var named])
        {
            return (named, SheetReason.HasTablesName);
        }

        if (fitting.Count > 0 && file.Inspection is null)
        {
            throw file.Refuse(SeveralFit(file, [.. fitting.Select(sheet => sheet.Tab.Name)]));
        }

        var nearest = HeadingSearch.BestOf([.. (fitting.Count > 0 ? fitting : sheets).Select(sheet => sheet.Search)]);
        return sheets.Find(sheet => nearest is not null && ReferenceEquals(sheet.Search.Best, nearest)) is { } found
            ? (found, SheetReason.ComesNearest)
            : null;
    }

    public static string SeveralFit(InputFile file, IReadOnlyList<string> sheets) =>
        $"The sheets {Prose.List(sheets.Select(Prose.Quote), most: 6)} each hold such a table. "
        + $"{Remedies.Setting(file, "sheet", sheets[0])} "
        + (
            file.Declared.Form == DeclaredIn.Options
                ? "To read several, put their rows on one sheet, with a column that tells them apart."
                : "To read several, give each a [[source]] of its own."
        );

    private sealed record SearchedSheet(SheetTab Tab, HeadingSearch Search)
    {
        public bool Fits => Search.Best is { IsComplete: true };

        public bool HasTablesName => Search.Best is { } best && Declaration.AreSame(Tab.Name, best.Header.Layout.Name);

        /// <summary>
        /// Whether it has figures or a grid of words, and its name does not say that these are notes.
        /// </summary>
        public bool HoldsOtherTable =>
            !Harmless.IsSheetOfNotes(Tab.Name)
            && (
                Search.Lines.Count(line => line.Cells.Count(cell => cell.Length > 0) > 1) > 1
                || Search.Lines.Exists(line => Array.Exists(line.Cells, Harmless.IsFigure))
            );
    }
}
