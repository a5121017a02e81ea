using Inventory.Formats.Projects;
using Inventory.Tables.Files;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Formats.Settings;

/// <summary>One <c>[[source]]</c>: a file that is one of the project's tables, and how it is read.</summary>
/// <param name="Table">The table.</param>
/// <param name="File">
/// The file's path from the project's folder. In a workbook's settings, null is that workbook.
/// </param>
/// <param name="Options">What settles an ambiguous file.</param>
/// <param name="Declared">All else that is declared.</param>
internal sealed record SourceSetting(ProjectTable Table, string? File, ReadOptions Options, Declaration Declared)
{
    private const int LastRow = 100_000_000;

    /// <summary>The source, or null after an error in the log.</summary>
    public static SourceSetting? Read(SettingsSection section)
    {
        var name = section.Text("table");
        var file = section.Text("file");
        var options = SettingsFile.Reading(section);
        var declared = new Declaration
        {
            Source = section.Source,
            Sheet = options.Sheet,
            HeaderRow = section.Whole("header_row", 1, LastRow),
            LastRow = section.Whole("last_row", 1, LastRow),
            Columns = Mappings(section, "columns", "{ year = \"Jahr\" }"),
            Set = Set(section),
            Where = Mappings(section, "where", "{ Land = \"Austria\" }"),
            Years = Years(section),
            Words = Words(section),
            Ignore = section.Texts("ignore"),
        };

        if (name is not null && ProjectTable.Named(name) is { } table)
        {
            return new SourceSetting(table, file, options with { Sheet = null }, declared with { Table = table.Name });
        }

        List<string> known = [.. ProjectTable.All.Select(its => its.Name)];
        var found = name is null
            ? "A source needs a table."
            : $"{Prose.Quote(name)} is not one of our tables.{Names.Suggestion(name, known)}";
        section.Error("table", $"{found} Use {Prose.List(known, "or")}.");
        return null;
    }

    private static List<Mapping> Mappings(SettingsSection section, string key, string example)
    {
        var mappings = new List<Mapping>();
        foreach (var (name, value) in section.Pairs(key, example))
        {
            if (section.AsTexts(value) is [_, ..] values)
            {
                mappings.Add(new Mapping(CellText.Clean(name), values));
            }
            else
            {
                section.Error(
                    key,
                    $"{Prose.Quote(name)} under {key} needs a text in quotes, or a list of texts. "
                        + "A name with a point or a space needs quotes too."
                );
            }
        }

        return mappings;
    }

    private static List<Mapping> Set(SettingsSection section)
    {
        var values = Mappings(section, "set", "{ unit = \"t\" }");
        foreach (var several in values.Where(value => value.Values.Count > 1))
        {
            section.Error(
                "set",
                $"set gives one value for every row, and {Prose.Quote(several.Name)} has several. Keep one."
            );
        }

        return values;
    }

    private static (int, int)? Years(SettingsSection section)
    {
        var years = section.Years("years");
        var isSpan =
            years.Count <= 2
                ? years.Order().SequenceEqual(years)
                : years.SequenceEqual(Enumerable.Range(years[0], years.Count));
        if (!isSpan)
        {
            section.Error(
                "years",
                "years takes the first and the last year to read, as in years = [1990, 2024]. "
                    + "Pick single years with where."
            );
        }

        return isSpan && years.Count > 0 ? (years[0], years[^1]) : null;
    }

    private static List<Translation> Words(SettingsSection section)
    {
        const string Example = "{ technology = { \"primär\" = \"primary\" } }";
        var words = new List<Translation>();
        foreach (var (column, value) in section.Pairs("names", Example))
        {
            var pairs = (value as SettingsSection)?.Entries.ToList();
            if (pairs is null || !pairs.TrueForAll(pair => SettingsSection.IsPlain(pair.Value)))
            {
                section.Error(
                    "names",
                    $"names needs, for each column, the file's words with ours for each, as in names = {Example}."
                );
                continue;
            }

            words.AddRange(
                pairs.Select(pair => new Translation(
                    column,
                    CellText.Clean(pair.Key),
                    CellText.Clean(SettingsSection.AsText(pair.Value))
                ))
            );
        }

        return words;
    }
}
