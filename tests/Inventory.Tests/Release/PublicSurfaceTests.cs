using System.Reflection;
using Inventory.Cli.Startup;
using PublicApiGenerator;

namespace Inventory.Tests.Release;

/// <summary>What programs are written against. A line may be added to these snapshots, but none may change or go.</summary>
public class PublicSurfaceTests
{
    [Theory]
    [InlineData("Core"), InlineData("Tiers"), InlineData("LifeCycle"), InlineData("Formats"), InlineData("Reports")]
    [InlineData("Tables"), InlineData("Workflow"), InlineData("Testing")]
    public Task The_library_has_not_changed(string name)
    {
        var surface = Assembly
            .Load($"Inventory.{name}")
            .GeneratePublicApi(new ApiGeneratorOptions { IncludeAssemblyAttributes = false });
        return Verify(surface.Length > 1 ? surface : "Nothing is public.").UseFileName($"Inventory.{name}");
    }

    [Fact]
    public Task The_commands_and_their_options_have_not_changed()
    {
        static IEnumerable<string> Lines(System.CommandLine.Command command, string path) =>
            command.Subcommands.Count > 0
                ? command.Subcommands.SelectMany(inner => Lines(inner, $"{path}{command.Name} "))
                :
                [
                    string.Join(
                        ' ',
                        [
                            path + command.Name,
                            .. command.Arguments.Select(argument => argument.Name),
                            .. command.Options.Select(option => option.Name),
                        ]
                    ),
                ];

        return Verify(string.Join('\n', CommandList.Create(new Services()).SelectMany(command => Lines(command, ""))))
            .UseFileName("Inventory.Cli");
    }
}
