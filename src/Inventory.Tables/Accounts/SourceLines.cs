using Inventory.Tables.Files;
using Inventory.Tables.Readings;

namespace Inventory.Tables.Accounts;

/// <summary>Writes a declaration in the form in which the user can give it.</summary>
internal static class SourceLines
{
    /// <summary>The sentences, and the lines under them, that tell how to set some things aside.</summary>
    public static string ToSetAside(Reading reading, IReadOnlyList<string> names)
    {
        const string IfItMatters = "If this changes a figure, correct the file or declare how it is read";
        var declared = reading.Declared;
        var ignore = $"ignore = {List([.. declared.Ignore, .. names])}";
        var options = string.Join(
            ' ',
            names.Select(name => $"--ignore \"{name.Replace("\"", "", StringComparison.Ordinal)}\"")
        );
        var inCell = string.Join("; ", declared.Ignore.Concat(names).Select(name => name.Replace(';', ',')));
        var block = string.Join('\n', [.. Start(declared.Table ?? "", reading.File.Name), ignore]);

        return declared switch
        {
            { Form: DeclaredIn.Nowhere } => "If this changes a figure, correct the file.",
            { Form: DeclaredIn.Options, Table: null } =>
                $"{IfItMatters}, with --column, --set or --where. If not, pass {options}.",
            { Form: DeclaredIn.Options } => $"{IfItMatters}, with --column, --set or --where. "
                + $"If not, pass {options}, or in a project add this to inventory.toml:\n{block}",
            { Form: DeclaredIn.SettingsSheet } =>
                $"{IfItMatters}. If not, add this setting and value to the sheet 'settings', "
                    + "where they stand for a [[source]]:\n"
                    + $"source.{declared.Table}.ignore    "
                    + inCell,
            { Source: { } source } => $"{IfItMatters}, with columns, where or names. "
                + $"If not, give its [[source]] ({source}) this line:\n{ignore}",
            _ => $"{IfItMatters}, with columns, where or names. If not, add this to inventory.toml:\n{block}",
        };
    }

    /// <summary>The lines that every <c>[[source]]</c> starts with.</summary>
    public static string[] Start(string table, string file) =>
        ["[[source]]", $"table = {Quote(table)}", $"file = {Quote(file)}"];

    /// <summary>A text as TOML writes it.</summary>
    public static string Quote(string text) =>
        $"\"{text.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal)}\"";

    public static string List(IEnumerable<string> texts) => $"[{string.Join(", ", texts.Select(Quote))}]";
}
