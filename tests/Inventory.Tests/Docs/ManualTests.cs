using System.Text.RegularExpressions;
using Inventory.Tests.Support;

namespace Inventory.Tests.Docs;

/// <summary>The manual's commands run as they are written, and its links lead somewhere.</summary>
public partial class ManualTests
{
    private static IEnumerable<string> Pages =>
        Directory
            .GetFiles(Repository.Path("docs"), "*.md")
            .Append(Repository.Path("README.md"))
            .Order(StringComparer.Ordinal);

    [ProgramFact("sh")]
    public void Every_command_runs() =>
        Parallel.ForEach(Pages, new ParallelOptions { MaxDegreeOfParallelism = 2 }, page =>
        {
            using var root = new TempFolder();
            foreach (var file in Directory.GetFiles(Repository.Path("facility-data"), "*", SearchOption.AllDirectories))
            {
                root.With(Path.GetRelativePath(Repository.Root, file), File.ReadAllBytes(file));
            }

            // Building, testing and benchmarks need the whole checkout. 'dotnet run' is the built tool.
            var lines = Block()
                .Matches(File.ReadAllText(page))
                .SelectMany(block => block.Groups[1].Value.Split('\n'))
                .Select(line =>
                    line.Replace("dotnet run --project src/Inventory.Cli --", "inventory", StringComparison.Ordinal)
                )
                .Where(line => !NeedsCheckout().IsMatch(line))
                .Select(line =>
                    line.EndsWith("# exits 1", StringComparison.Ordinal)
                        ? $"if {line}\nthen exit 9; else test $? = 1; fi"
                        : line
                );

            var result = Programs.Run(
                "sh",
                [
                    "-c",
                    $"inventory() {{ {Tool.Command} \"$@\"; }}\ncd '{root.Path}'\nset -ex\n{string.Join('\n', lines)}",
                ]
            );

            Assert.True(result.Exit == 0, $"{page}:\n{result.Error[^Math.Min(result.Error.Length, 2000)..]}");
        });

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading()
    {
        var broken =
            from page in Pages
            from link in Link().Matches(File.ReadAllText(page))
            let target = link.Groups[1].Length == 0
                ? page
                : Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value)
            where
                !Path.Exists(target)
                || (
                    link.Groups[2].Success
                    && !File.ReadLines(target).Any(line => line.StartsWith('#') && Anchor(line) == link.Groups[2].Value)
                )
            select $"{Path.GetFileName(page)}: {link.Value}";

        Assert.Empty(broken);
    }

    [Fact]
    public void The_readme_lists_every_page() =>
        Assert.All(Directory.GetFiles(Repository.Path("docs"), "*.md"), page =>
            Assert.Contains($"(docs/{Path.GetFileName(page)})", File.ReadAllText(Repository.Path("README.md")))
        );

    private static string Anchor(string heading) =>
        string.Concat(
                heading.TrimStart('#', ' ').ToLowerInvariant().Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-')
            )
            .Replace(' ', '-');

    [GeneratedRegex("```sh\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"^(\w+=\S+ )*(dotnet|python3|git|cd|export|\.ci/run)\b")]
    private static partial Regex NeedsCheckout();

    [GeneratedRegex(@"\]\((?!http)([^)#]*)(?:#([^)]+))?\)")]
    private static partial Regex Link();
}
