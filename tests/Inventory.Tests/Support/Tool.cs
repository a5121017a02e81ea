using Inventory.Cli.Shell;

namespace Inventory.Tests.Support;

/// <summary>Runs the command-line tool.</summary>
internal static class Tool
{
    /// <summary>In this process, which is quick.</summary>
    public static RunResult Run(params string[] args) => Run(args, CancellationToken.None);

    public static RunResult Run(string[] args, CancellationToken interrupt)
    {
        using StringWriter output = new(), error = new();
        var exit = Application.Run(args, new Terminal(output, error, () => false, () => interrupt));
        return new RunResult(exit, output.ToString(), error.ToString());
    }

    /// <summary>The built tool, for tests that need a process of their own: <c>dotnet</c> runs it.</summary>
    public static string Assembly { get; } = typeof(Application).Assembly.Location;

    public static RunResult RunProcess(string[] args, Dictionary<string, string> environment = null) => Programs.Run("dotnet", [Assembly, .. args], environment);
}
