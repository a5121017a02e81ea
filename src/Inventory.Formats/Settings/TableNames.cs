namespace Inventory.Formats.Settings;

/// <summary>The tables that a <c>[[source]]</c> may name.</summary>
/// <param name="All">Their usual names.</param>
/// <param name="Find">Gives the usual name for one that a user has typed, or null where it is no table's.</param>
internal sealed record TableNames(IReadOnlyList<string> All, Func<string, string?> Find);
