namespace Inventory;

/// <summary>A technology with a chain of devices. Production of one kind takes the same factors.</summary>
/// <param name="Technology">The technology's id, or null where it is unknown.</param>
/// <param name="Devices">The ids of the devices joined by <c>+</c>, or null where there are none.</param>
internal readonly record struct ProductionKind(string? Technology, string? Devices)
{
    /// <summary>The order in which kinds are added up. An unknown technology stands where that word would.</summary>
    public static Comparer<ProductionKind> Order { get; } = Comparer<ProductionKind>.Create(Compare);

    public static ProductionKind Of(string? technology, IReadOnlyList<string> devices) =>
        new(technology, devices.Count == 0 ? null : string.Join('+', devices));

    /// <summary>"primary with wet-esp".</summary>
    public override string ToString()
    {
        var technology = Technology ?? "unknown technology";
        return Devices is null ? technology : $"{technology} with {Devices}";
    }

    private static int Compare(ProductionKind first, ProductionKind second)
    {
        var order = string.CompareOrdinal(first.Technology ?? "unknown", second.Technology ?? "unknown");
        return order != 0 ? order : string.CompareOrdinal(first.Devices, second.Devices);
    }
}
