namespace Inventory.Tests.Support;

/// <summary>Real submissions and register exports, which stay outside the repository. See docs/validation.md.</summary>
internal static class ReferenceData
{
    public const string Variable = "INVENTORY_REFERENCE_DATA";

    public static string Folder { get; } = Environment.GetEnvironmentVariable(Variable);

    public static string SkipReason =>
        Directory.Exists(Folder) ? null : $"Set {Variable} to the folder of real files to run this test.";

    public static string File(string name) => Path.Combine(Folder, name);
}

/// <summary>A test that reads reference data, and is skipped without it.</summary>
public sealed class ReferenceFactAttribute : FactAttribute
{
    public ReferenceFactAttribute() => Skip = ReferenceData.SkipReason;
}

/// <summary>A theory that reads reference data, and is skipped without it.</summary>
public sealed class ReferenceTheoryAttribute : TheoryAttribute
{
    public ReferenceTheoryAttribute() => Skip = ReferenceData.SkipReason;
}
