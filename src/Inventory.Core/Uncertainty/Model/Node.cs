namespace Inventory.Uncertainty.Model;

/// <summary>What a node of a <see cref="Graph"/> does.</summary>
internal enum NodeKind : byte
{
    /// <summary>A standard normal deviate, which all inputs that err together share.</summary>
    Deviate,

    /// <summary>An input. Its left operand is its deviate, if it varies.</summary>
    Input,
    Sum,
    Difference,
    Product,
    Quotient,
    Min,
    Max,
}

/// <summary>One step of a <see cref="Graph"/>.</summary>
/// <param name="Kind">What it does.</param>
/// <param name="Left">The node of its first operand, or <see cref="None"/>.</param>
/// <param name="Right">The node of its second operand, or <see cref="None"/>.</param>
/// <param name="Value">Its value in the inventory.</param>
/// <param name="Varies">Whether an uncertain input goes into it.</param>
internal readonly record struct Node(NodeKind Kind, int Left, int Right, double Value, bool Varies)
{
    public const int None = -1;
}
