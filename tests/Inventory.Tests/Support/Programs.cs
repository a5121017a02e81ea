using System.Diagnostics;

namespace Inventory.Tests.Support;

/// <summary>Finds and runs other programs, such as LibreOffice.</summary>
internal static class Programs
{
    public static string Find(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany(folder => new[] { Path.Combine(folder, name), Path.Combine(folder, name + ".exe") })
            .FirstOrDefault(File.Exists);

    public static RunResult Run(
        string program,
        IEnumerable<string> arguments,
        Dictionary<string, string> environment = null
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in environment ?? [])
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start);
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new RunResult(process.ExitCode, output, error.Result);
    }
}

/// <summary>A test that needs a program on PATH, and perhaps reference data, and is skipped without them.</summary>
public sealed class ProgramFactAttribute : FactAttribute
{
    public ProgramFactAttribute(string program, bool referenceData = false)
    {
        Program = program;
        ReferenceData = referenceData;
        Skip =
            Programs.Find(program) is null ? $"Put {program} on PATH to run this test."
            : referenceData ? Support.ReferenceData.SkipReason
            : null;
    }

    public string Program { get; }

    public bool ReferenceData { get; }
}
