namespace Inventory.Tests.Support;

/// <summary>The checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string Example => Path("facility-data/example");

    public static string Path(string relative) => System.IO.Path.GetFullPath(System.IO.Path.Combine(Root, relative));

    /// <summary>A worked case: a project folder, or a file of expected cells.</summary>
    public static string Case(string name) => Path($"tests/cases/{name}");

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(System.IO.Path.Combine(folder.FullName, "Inventory.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests run from inside the checkout.");
        }

        return folder.FullName;
    }
}
