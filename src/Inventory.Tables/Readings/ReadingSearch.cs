using Inventory.Tables.Cursors;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Workbooks;
using Inventory.Text;

namespace Inventory.Tables.Readings;

/// <summary>Settles the separator or the sheet under which a file fits one of some layouts best.</summary>
internal static class ReadingSearch
{
    private static readonly char[] Separators = [',', ';', '\t', '|'];

    /// <summary>
    /// The best reading, which may lack columns or know none of its headings. It is null for a file without any text.
    /// </summary>
    /// <exception cref="RefusedFileException">
    /// The file cannot be read, lacks a declared sheet, or has several that fit.
    /// </exception>
    public static Reading? Find(InputFile file, IReadOnlyList<Layout> layouts)
    {
        // An export brings assumptions, such as its unit, that hold only where its own headings identify it.
        List<string> declared = [.. file.Declared.Columns.Concat(file.Declared.Set).Select(mapping => mapping.Name)];
        bool IsOverruled(Layout layout) =>
            layout.IsExport
            && layout.Required.Any(column => column.Holds != Holds.Year && declared.Exists(column.Answers));
        layouts = layouts.All(layout => layout.IsExport) ? layouts : [.. layouts.Where(layout => !IsOverruled(layout))];

        return Workbook.Is(file) ? SheetSearch.Find(file, layouts) : InText(file, layouts);
    }

    /// <summary>
    /// Like <see cref="Find"/>, for a look at a file whose faults are told when it is read. It is null where there is
    /// one.
    /// </summary>
    public static Reading? TryFind(InputFile file, IReadOnlyList<Layout> layouts)
    {
        try
        {
            return Find(file, layouts);
        }
        catch (RefusedFileException)
        {
            return null;
        }
    }

    private static Reading? InText(InputFile file, IReadOnlyList<Layout> layouts)
    {
        if (file.Declared is { Sheet: { } sheet } declared)
        {
            throw new RefusedFileException(
                new InputError(
                    declared.Source ?? file.Source,
                    null,
                    $"{file.Name} is a text file, and has no sheet {Prose.Quote(sheet)}. "
                        + "Leave the sheet out, or name the workbook."
                )
            );
        }

        var searches = Array.ConvertAll(Candidates(file), separator =>
            HeadingSearch.Run(file, layouts, () => new TextCursor(file, separator))
        );
        return HeadingSearch.BestOf(searches);
    }

    // The separator of Excel's "sep=" line, or else those that the top of the file has.
    private static char[] Candidates(InputFile file)
    {
        using var stream = TextEncodings.Open(file);
        var head = new byte[1 << 16];
        var length = stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        var top = System.Text.Encoding.Latin1.GetString(head, 0, length);
        if (NamedSeparator(top) is { } named)
        {
            return [named];
        }

        var present = Array.FindAll(Separators, top.Contains);
        return present.Length > 0 ? present : [','];
    }

    private static char? NamedSeparator(string top)
    {
        if (top.TrimStart('"') is not ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var named, '\r' or '\n' or '"', ..])
        {
            return null;
        }

        return named is > '\0' and <= '~' and not ('"' or '\r' or '\n' or ' ') ? named : null;
    }
}
