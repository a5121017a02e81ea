namespace Inventory.LifeCycle;

/// <summary>One energy or release on both routes, and what recycling saves of it.</summary>
/// <typeparam name="T">An energy or a mass, for a mass of material.</typeparam>
/// <param name="Item">Its name.</param>
/// <param name="Virgin">For a mass of product from virgin material.</param>
/// <param name="Recycled">For a mass of product from scrap.</param>
/// <param name="PerProduct">Virgin less recycled.</param>
/// <param name="PerInput">The same saving for a mass of scrap.</param>
public sealed record Saving<T>(string Item, T Virgin, T Recycled, T PerProduct, T PerInput);
