namespace Inventory.Review;

/// <summary>Decides for which pollutants a project's category is key.</summary>
internal static class KeyCategoryChoice
{
    public static IReadOnlyList<Pollutant> For(Project project, string nfr) => nfr.Length == 0 ? [] : [.. Pollutant.All.Where(project.Settings.KeyCategories.Contains)];
}
