using Inventory.Compilation;
using Inventory.Formats.Settings;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Readings;
using Inventory.Tables.Workbooks;
using Inventory.Text;

namespace Inventory.Formats.Projects;

/// <summary>
/// A workbook that holds a whole project: a sheet for each table, and the sheets <c>settings</c> and
/// <c>explanations</c>.
/// </summary>
internal sealed class ProjectWorkbook
{
    private readonly List<SheetTab> tabs;
    private readonly List<string> ownSheets = [];
    private bool hasSettings;

    private ProjectWorkbook(List<SheetTab> tabs) => this.tabs = tabs;

    public FolderSettings Settings { get; private set; } = new();

    /// <summary>
    /// Whether a file is a workbook with a sheet for another table than production, or for the settings.
    /// </summary>
    public static bool Is(InputFile file) => TabsOf(file) is not null;

    /// <summary>The project with its settings, or null where the file is none.</summary>
    public static ProjectWorkbook? Open(InputFile file, Diagnostics log)
    {
        if (TabsOf(file) is not { } tabs)
        {
            return null;
        }

        var project = new ProjectWorkbook(tabs);
        var settings = project.Sheet(file, SettingsSheets.Settings);
        var explanations = project.Sheet(file, SettingsSheets.Explanations);
        project.hasSettings = settings is not null;
        var read = SettingsSheets.Read(file, settings, explanations, log);
        project.Settings = read with
        {
            Sources =
            [
                .. read.Sources.Select(source =>
                    source.File is null ? source with { Declared = project.Completed(source) } : source
                ),
            ],
        };
        return project;
    }

    /// <summary>
    /// The sheets that are tables by their names, and the production, which may be on a sheet of any name.
    /// </summary>
    /// <param name="file">The workbook.</param>
    /// <param name="declared">The tables that its settings declare in the workbook itself. </param>
    /// <param name="log">For findings.</param>
    public List<(ProjectTable Table, InputFile File)> Tables(
        InputFile file,
        IReadOnlyList<(ProjectTable Table, InputFile File)> declared,
        Diagnostics log
    )
    {
        var tables = new List<(ProjectTable, InputFile)>();
        foreach (
            var tab in tabs.Where(tab =>
                !declared.Any(known => Declaration.AreSame(known.File.Declared.Sheet ?? "", tab.Name))
            )
        )
        {
            if (ProjectTable.Named(tab.Name) is not { } table || table == ProjectTable.Production)
            {
                continue;
            }

            var sheet = file with
            {
                Declared = new Declaration
                {
                    Form = DeclaredIn.SettingsSheet,
                    Table = table.Name,
                    Sheet = tab.Name,
                },
            };
            if (IsMeant(table, sheet, tab, log))
            {
                tables.Add((table, sheet));
            }

            ownSheets.Add(tab.Name);
        }

        if (!Settings.Sources.Any(source => source.Table == ProjectTable.Production))
        {
            var typed = file.Declared;
            var form = typed.Source is null ? DeclaredIn.SettingsSheet : typed.Form;
            tables.Insert(
                0,
                (
                    ProjectTable.Production,
                    file with
                    {
                        Declared = typed with
                        {
                            Form = form,
                            Table = ProjectTable.Production.Name,
                            SheetsUsedElsewhere = ownSheets,
                        },
                    }
                )
            );
        }

        return tables;
    }

    private static List<SheetTab>? TabsOf(InputFile file)
    {
        try
        {
            List<SheetTab> tabs = Workbook.Is(file) ? [.. Workbook.Open(file).Tabs] : [];
            var further = tabs.Count(tab => IsFurtherSheet(tab.Name));
            return further > 0 && tabs.Count > 1 ? tabs : null;
        }
        catch (RefusedFileException)
        {
            // Reading it as a lone production file tells what is wrong.
            return null;
        }
    }

    private static bool IsFurtherSheet(string name) =>
        Declaration.AreSame(name, SettingsSheets.Settings.Name)
        || Declaration.AreSame(name, SettingsSheets.Explanations.Name)
        || (ProjectTable.Named(name) is { } table && table != ProjectTable.Production);

    /// <summary>
    /// What a source of the settings declares about this workbook, with the sheet that has its table's name if it names
    /// none.
    /// </summary>
    private Declaration Completed(SourceSetting source) =>
        source.Declared with
        {
            Sheet = source.Declared.Sheet
                ?? (
                    source.Table == ProjectTable.Production
                        ? null
                        : tabs.Find(tab => ProjectTable.Named(tab.Name) == source.Table)?.Name
                ),
            SheetsUsedElsewhere = ownSheets,
        };

    /// <summary>The sheet with a layout's name, if it has any of that layout's headings.</summary>
    private InputFile? Sheet(InputFile file, Layout layout)
    {
        if (tabs.Find(tab => Declaration.AreSame(tab.Name, layout.Name)) is not { } tab)
        {
            return null;
        }

        var sheet = file with { Declared = new Declaration { Sheet = tab.Name } };
        if (
            ReadingSearch.TryFind(sheet, [layout]) is not { Header.Score: > 0 } reading
            || !reading.Header.Has(layout.Required[0])
        )
        {
            return null;
        }

        ownSheets.Add(tab.Name);
        return sheet;
    }

    // Release 1.0.0 read only the production of a workbook, whose other sheets may bear our names by chance.
    // Where the workbook has settings, it is a project beyond doubt, and a sheet that does not fit is an error.
    private bool IsMeant(ProjectTable table, InputFile sheet, SheetTab tab, Diagnostics log)
    {
        var reading = ReadingSearch.TryFind(sheet, table.Layouts(new ProjectRecords(Settings, log)));
        if (reading is null)
        {
            return false;
        }

        UnknownColumns.Settle(reading);
        if (!tab.IsHidden && (hasSettings || reading.IsComplete))
        {
            return true;
        }

        var why = tab.IsHidden
            ? "it is hidden"
            : $"it lacks {Prose.List(reading.Header.Missing.Select(column => $"the column {column.Name}"))}";
        var remedy = tab.IsHidden ? "Show it" : "Give it these headings";
        log.Add(
            new Finding(
                FindingKind.UnusedSheet,
                Severity.Warning,
                $"{sheet.Name}: the sheet {Prose.Quote(tab.Name)} is not read as the {table.Name} table, "
                    + $"because {why}. {remedy}, or rename the sheet if it is something else."
            )
            {
                Topic = "sheets that are not read",
                Level = ReviewLevels.Second,
            }
        );
        return false;
    }
}
