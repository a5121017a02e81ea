namespace Inventory;

/// <summary>The source categories that the rules refer to by name, as Annex I writes them.</summary>
internal static class NfrCodes
{
    /// <summary>Combustion in the non-ferrous metal industry.</summary>
    public const string Combustion = "1A2b";
}
