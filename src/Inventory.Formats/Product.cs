namespace Inventory.Formats;

/// <summary>What outputs say of the program that wrote them.</summary>
internal static class Product
{
    public const string Name = "inventory";

    public static string Version { get; } = typeof(Product).Assembly.GetName().Version?.ToString(3) ?? "";
}
