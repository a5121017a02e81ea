namespace Inventory.Tracing;

/// <summary>
/// What an <see cref="Input"/> is a figure of. Its label says the same to people, and may be reworded. The identity
/// is what two versions of an inventory are compared by, and what the last columns of <c>trace.csv</c> hold.
/// </summary>
/// <remarks>
/// Give only the properties that tell the figure from others of its role. Two figures with equal identities count as
/// parts of one figure.
/// </remarks>
/// <example>
/// <code>new InputIdentity(InputRole.OwnFactor) { Pollutant = Pollutant.Pb, Technology = "primary" }</code>
/// </example>
/// <param name="Role">The part that the figure plays in the calculation.</param>
public sealed record InputIdentity(InputRole Role)
{
    /// <summary>The id of the plant that the figure belongs to.</summary>
    public string? Facility { get; init; }

    /// <summary>
    /// The id of the technology. Null is an unknown one for production, and all of them for a factor.
    /// </summary>
    public string? Technology { get; init; }

    /// <summary>The id of a device, or of several in series joined by <c>+</c>. Null where there is none.</summary>
    public string? Abatement { get; init; }

    /// <summary>The step of a process model.</summary>
    public ProcessStep? Step { get; init; }

    /// <summary>The pollutant. It need not be the cell's: BC is worked out from a factor for PM2.5.</summary>
    public Pollutant? Pollutant { get; init; }

    /// <summary>The size class of dust, where an efficiency is for one and not for a pollutant.</summary>
    public SizeClass? SizeClass { get; init; }

    /// <summary>The first year in which a factor holds, or the year from which a figure is taken over.</summary>
    public int? FromYear { get; init; }

    /// <summary>The last year in which a factor holds, or the year that a weight helps to fill.</summary>
    public int? ToYear { get; init; }

    /// <summary>
    /// The label of a figure whose role is <see cref="InputRole.Other"/>. Nothing else tells such figures apart.
    /// </summary>
    internal string? OwnName { get; init; }

    /// <summary>The identity of a figure that a user's estimator has given nothing but a label.</summary>
    internal static InputIdentity Named(string? label) => new(InputRole.Other) { OwnName = label };
}
