using Inventory.Compilation;
using Inventory.Tables.Files;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Inventory.Formats.Settings;

/// <summary>Reads a TOML file into sections whose values know their line.</summary>
internal static class TomlFile
{
    private const int DeepestNesting = 20;

    /// <summary>The top section. It is empty where the file cannot be read, and the log then says why.</summary>
    public static SettingsSection Read(InputFile file, Diagnostics log)
    {
        var root = new SettingsSection(file.Name, "", 0, log);
        try
        {
            var document = Parse(file);
            Fill(root, document.KeyValues);
            foreach (var table in document.Tables)
            {
                Fill(root.Open(Parts(table.Name), Line(table), table is TableArraySyntax), table.Items);
            }
        }
        catch (RefusedFileException refused)
        {
            log.Add(refused.Error);
        }

        return root;
    }

    private static DocumentSyntax Parse(InputFile file)
    {
        var length = File.Exists(file.Path) ? new FileInfo(file.Path).Length : -1;
        if (length > Limits.SettingsBytes)
        {
            throw file.Refuse(
                $"The file is larger than the limit of {Limits.Size(Limits.SettingsBytes)}. "
                    + "It should hold only settings."
            );
        }

        var text =
            length == 0
                ? ""
                : TextEncodings
                    .ReadAll(file)
                    .Replace('\u00a0', ' ')
                    .Replace("\r\n", "\n", StringComparison.Ordinal)
                    .Replace('\r', '\n');
        var depth = 0;
        if (
            text.Any(c =>
                (
                    depth = Math.Max(
                        0,
                        depth
                            + c switch
                            {
                                '[' or '{' => 1,
                                ']' or '}' => -1,
                                _ => 0,
                            }
                    )
                ) > DeepestNesting
            )
        )
        {
            throw file.Refuse("Brackets are nested too deeply. Close each one that is opened.");
        }

        var document = SyntaxParser.Parse(text, file.Name, validate: true);

        // After its first fault the parser mostly reports echoes of it.
        return document.Diagnostics.FirstOrDefault(fault => fault.Kind == DiagnosticMessageKind.Error) is { } first
            ? throw file.Refuse(
                $"This is not valid TOML: {first.Message.ReplaceLineEndings(" ").TrimEnd('.', ' ')}. "
                    + "Write name = value, with text in straight quotes, as in country = \"RO\", and paths with /.",
                first.Span.Start.Line + 1
            )
            : document;
    }

    private static void Fill(SettingsSection section, IEnumerable<KeyValueSyntax?> pairs)
    {
        foreach (var pair in pairs.OfType<KeyValueSyntax>())
        {
            var parts = Parts(pair.Key);
            var owner = section.Open(parts[..^1], Line(pair));
            owner.Set(parts[^1], Line(pair), Value(pair.Value, owner, parts[^1]));
        }
    }

    private static object Value(ValueSyntax? value, SettingsSection owner, string key)
    {
        if (value is InlineTableSyntax inline)
        {
            var section = owner.Child(key, Line(inline));
            Fill(section, inline.Items.Select(item => item.KeyValue));
            return section;
        }

        return value switch
        {
            StringValueSyntax text => text.Value ?? "",
            IntegerValueSyntax whole => (double)whole.Value,
            FloatValueSyntax number => number.Value,
            BooleanValueSyntax truth => truth.Value,
            DateTimeValueSyntax { Kind: not SyntaxKind.LocalTime } date => DateOnly.FromDateTime(
                date.Value.DateTime.DateTime
            ),
            ArraySyntax array => array.Items.Select(item => Value(item.Value, owner, key)).ToList(),
            _ => value?.ToString().Trim() ?? "",
        };
    }

    private static string[] Parts(KeySyntax? key) =>
        [Word(key?.Key), .. key?.DotKeys.Select(item => Word(item.Key)) ?? []];

    private static string Word(BareKeyOrStringValueSyntax? word) =>
        (word is StringValueSyntax quoted ? quoted.Value : (word as BareKeySyntax)?.Key?.Text) ?? "";

    private static int Line(SyntaxNode node) => node.Span.Start.Line + 1;
}
