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
                var keys = Keys(table.Name);
                var section = table is TableArraySyntax ? root.Append(keys, Line(table)) : root.Open(keys, Line(table));
                Fill(section, table.Items);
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
        var text = ReadText(file);
        RefuseDeepNesting(file, text);
        var document = SyntaxParser.Parse(text, file.Name, validate: true);

        // After its first fault the parser mostly reports echoes of it.
        if (document.Diagnostics.FirstOrDefault(fault => fault.Kind == DiagnosticMessageKind.Error) is { } first)
        {
            throw file.Refuse(
                $"This is not valid TOML: {first.Message.ReplaceLineEndings(" ").TrimEnd('.', ' ')}. "
                    + "Write name = value, with text in straight quotes, as in country = \"RO\", and paths with /.",
                first.Span.Start.Line + 1
            );
        }

        return document;
    }

    private static string ReadText(InputFile file)
    {
        // A missing file has no length here, and is refused below, when it is read.
        long? length = File.Exists(file.Path) ? new FileInfo(file.Path).Length : null;
        if (length == 0)
        {
            return "";
        }

        if (length > Limits.SettingsBytes)
        {
            throw file.Refuse(
                $"The file is larger than the limit of {Limits.Size(Limits.SettingsBytes)}. "
                    + "It should hold only settings."
            );
        }

        // Text that is pasted from a document may have no-break spaces, which TOML does not allow.
        var text = TextEncodings.ReadAll(file).Replace('\u00a0', ' ');
        return text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
    }

    // The parser calls itself for each bracket, so that a file of many could overflow the stack.
    private static void RefuseDeepNesting(InputFile file, string text)
    {
        var depth = 0;
        foreach (var c in text)
        {
            if (c is '[' or '{')
            {
                depth++;
            }
            else if (c is ']' or '}' && depth > 0)
            {
                depth--;
            }

            if (depth > DeepestNesting)
            {
                throw file.Refuse("Brackets are nested too deeply. Close each one that is opened.");
            }
        }
    }

    private static void Fill(SettingsSection section, IEnumerable<KeyValueSyntax?> pairs)
    {
        foreach (var pair in pairs.OfType<KeyValueSyntax>())
        {
            var keys = Keys(pair.Key);
            var owner = section.Open(keys[..^1], Line(pair));
            owner.Set(keys[^1], Line(pair), Value(pair.Value, owner, keys[^1]));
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

    private static string[] Keys(KeySyntax? key) =>
        [KeyOf(key?.Key), .. key?.DotKeys.Select(item => KeyOf(item.Key)) ?? []];

    private static string KeyOf(BareKeyOrStringValueSyntax? key) =>
        key switch
        {
            StringValueSyntax quoted => quoted.Value ?? "",
            BareKeySyntax bare => bare.Key?.Text ?? "",
            _ => "",
        };

    private static int Line(SyntaxNode node) => node.Span.Start.Line + 1;
}
