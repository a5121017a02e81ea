using System.Globalization;
using Inventory.Formats.Projects;

namespace Inventory.Tests.Support;

/// <summary>Reads projects from texts that a test writes.</summary>
internal static class Files
{
    public const string Production = "year,technology,production,unit\n2020,primary,100,kt\n";
    public const string Facilities = "facility,year,technology,production,unit\nnorth,2020,primary,60,kt\n";

    /// <summary>A folder with these names and texts, and a production table unless they have one.</summary>
    public static TempFolder Folder(params (string Name, string Text)[] files) =>
        files.Aggregate(
            files.Any(file => file.Name.StartsWith("production", StringComparison.OrdinalIgnoreCase))
                ? new TempFolder()
                : new TempFolder().With("production.csv", Production),
            (folder, file) => folder.With(file.Name, file.Text)
        );

    public static Project Read(this TempFolder folder) => ReadAt(folder.Path);

    public static Project ReadAt(string path) =>
        ProjectReader
            .Read(path)
            .Match(project => project, errors => throw new InvalidOperationException(errors.ToString()));

    public static Project Read(params (string Name, string Text)[] files)
    {
        using var folder = Folder(files);
        return folder.Read();
    }

    /// <summary>The errors, one a line.</summary>
    public static string Refusal(this TempFolder folder) =>
        ProjectReader
            .Read(folder.Path)
            .Match(_ => throw new InvalidOperationException("The project was read."), errors => errors.ToString());

    public static string Refusal(params (string Name, string Text)[] files)
    {
        using var folder = Folder(files);
        return folder.Refusal();
    }

    /// <summary>"2020 primary 1234.5; 2021 total 7": the production in tonnes, in one order.</summary>
    public static string Tonnes(this Project project) =>
        string.Join(
            "; ",
            project
                .Production.Select(row =>
                    $"{row.Year} {row.Technology ?? "total"} {row.Production?.Tonnes.ToString("G12", CultureInfo.InvariantCulture) ?? "missing"}"
                )
                .Order(StringComparer.Ordinal)
        );

    public static string Messages(this Project project) =>
        string.Join('\n', project.Findings.Select(finding => $"{finding.Severity} {finding.Check}: {finding.Message}"));

    /// <summary>The messages of the warnings that reading gave, one a line.</summary>
    public static string Warnings(this Project project) =>
        string.Join(
            '\n',
            project.Findings.Where(finding => finding.Severity == Severity.Warning).Select(finding => finding.Message)
        );

    /// <summary>Every file under a folder with its bytes, to compare two states of it.</summary>
    public static string State(string folder) =>
        string.Join(
            '\n',
            Directory
                .GetFileSystemEntries(
                    folder,
                    "*",
                    new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = 0 }
                )
                .Order(StringComparer.Ordinal)
                .Select(path =>
                    $"{Path.GetRelativePath(folder, path)} {(File.Exists(path) ? Convert.ToHexString(System.Security.Cryptography.SHA256.HashData(File.ReadAllBytes(path))) : "")}"
                )
        );
}
