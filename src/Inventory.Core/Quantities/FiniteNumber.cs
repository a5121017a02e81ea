using System.Runtime.CompilerServices;

namespace Inventory;

/// <summary>Keeps NaN and infinity out of the quantities.</summary>
internal static class FiniteNumber
{
    /// <param name="number">The number of a new quantity.</param>
    /// <param name="quantity">What the message calls the quantity, such as "mass".</param>
    /// <param name="name">The caller's name for the number. The compiler fills it in.</param>
    public static double Checked(
        double number,
        string quantity,
        [CallerArgumentExpression(nameof(number))] string? name = null
    ) => double.IsFinite(number) ? number : throw NotFinite(number, quantity, name);

    private static ArgumentOutOfRangeException NotFinite(double number, string quantity, string? name) =>
        new(name, number, $"A {quantity} must be finite.");
}
