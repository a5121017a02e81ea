using Inventory.Text;

namespace Inventory.Tracing;

/// <summary>
/// A quantity that knows how it was computed. Estimators calculate with terms, so the trace is the calculation itself:
/// the printed derivation and the uncertainty both come from it.
/// </summary>
/// <remarks>
/// Terms never change. Any operation whose result is not finite throws an <see cref="ArgumentOutOfRangeException"/>.
/// </remarks>
/// <example>
/// <code>
/// var production = new Input(InputKind.Production, "national production", 200_000, Unit.Tonne);
/// var factor = new Input(InputKind.Factor, "Pb factor", 16, Unit.GramPerTonne);
/// var emission = (production * factor).Named("Pb", Unit.Tonne); // 3.2 t
/// </code>
/// </example>
public abstract class Term
{
    private protected Term(double inBaseUnits, Unit unit, string? label)
    {
        if (!double.IsFinite(inBaseUnits))
        {
            throw new ArgumentOutOfRangeException(nameof(inBaseUnits), $"The term '{label}' is not a finite number.");
        }

        Base = inBaseUnits;
        Unit = unit;
        Label = label;
    }

    /// <summary>The number, in <see cref="Unit"/>.</summary>
    public double Value => Base / Unit.Scale;

    /// <summary>The unit in which the term is shown.</summary>
    public Unit Unit { get; }

    /// <summary>What the term is. A term without a label is shown inside the step that uses it.</summary>
    public string? Label { get; }

    /// <summary>The number in grams, normal cubic metres and hours.</summary>
    internal double Base { get; }

    /// <summary>What an input or a citation is a figure of. Where nothing is stated, its label stands in.</summary>
    internal abstract InputIdentity Subject { get; }

    /// <summary>Whether a confidential figure goes into this term.</summary>
    internal abstract bool IsConfidential { get; }

    /// <summary>The product, whose dimension follows from both.</summary>
    public static Term operator *(Term left, Term right) => Operation.Of(OperationKind.Product, [left, right]);

    /// <summary>The quotient, whose dimension follows from both.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The divisor is zero.</exception>
    public static Term operator /(Term left, Term right) => Operation.Of(OperationKind.Quotient, [left, right]);

    /// <summary>The sum of two terms of one dimension.</summary>
    /// <exception cref="ArgumentException">The dimensions differ.</exception>
    public static Term operator +(Term left, Term right)
    {
        // a + b + c is one sum of three, unless a + b is a step of its own.
        if (left is Operation { Kind: OperationKind.Sum, Label: null } sum)
        {
            return Operation.Of(OperationKind.Sum, [.. sum.Operands, right]);
        }

        return Operation.Of(OperationKind.Sum, [left, right]);
    }

    /// <summary>What is left of one term after another, which is never less than zero.</summary>
    /// <exception cref="ArgumentException">The dimensions differ.</exception>
    public static Term operator -(Term left, Term right) => Operation.Of(OperationKind.Difference, [left, right]);

    /// <summary>The sum of one or more terms of one dimension.</summary>
    /// <returns>A single term is returned as it is.</returns>
    /// <exception cref="ArgumentException">There is no term, or the dimensions differ.</exception>
    public static Term Sum(IEnumerable<Term> terms)
    {
        Term[] all = [.. terms];
        return all.Length == 1 ? all[0] : Operation.Of(OperationKind.Sum, all);
    }

    /// <summary>The smaller of two terms of one dimension.</summary>
    /// <exception cref="ArgumentException">The dimensions differ.</exception>
    public static Term Min(Term left, Term right) => Operation.Of(OperationKind.Min, [left, right]);

    /// <summary>The larger of two terms of one dimension.</summary>
    /// <exception cref="ArgumentException">The dimensions differ.</exception>
    public static Term Max(Term left, Term right) => Operation.Of(OperationKind.Max, [left, right]);

    /// <summary>This term as a step of its own in the derivation.</summary>
    /// <param name="label">What the step computes. Keep figures out of it.</param>
    /// <param name="unit">The unit to show it in, of the same dimension.</param>
    /// <param name="equation">The number of the Guidebook's equation, or the name of another rule.</param>
    /// <exception cref="ArgumentException">The label is null, or the unit has another dimension.</exception>
    public Term Named(string label, Unit? unit = null, string? equation = null)
    {
        ArgumentNullException.ThrowIfNull(label);
        unit?.ScaleAs(Unit.Dimension, $"the same dimension as '{label}'");

        // An input or a step keeps the label that it has, so it goes into a sum of one.
        var step = this is Operation { Label: null } unnamed ? unnamed : Operation.Of(OperationKind.Sum, [this]);
        return step.With(label, unit ?? Unit, equation);
    }

    /// <summary>The term as a mass.</summary>
    /// <exception cref="ArgumentException">The term has another dimension.</exception>
    public Mass ToMass()
    {
        Unit.ScaleAs(Dimension.OfMass, "mass");
        return Mass.FromGrams(Base);
    }

    /// <summary>
    /// Whether this term is larger than another of its dimension, by more than the rounding of a double.
    /// </summary>
    /// <exception cref="ArgumentException">The dimensions differ.</exception>
    public bool Exceeds(Term other)
    {
        ArgumentNullException.ThrowIfNull(other);
        other.Unit.ScaleAs(Unit.Dimension, "the same dimension");
        return Tolerance.Above(Base, other.Base);
    }

    /// <summary>The number to four significant digits, with its unit, for a message.</summary>
    public override string ToString() => ToString(4);

    /// <summary>The sum as a step of its own. A single term needs no such step, and is returned as it is.</summary>
    internal static Term Sum(IEnumerable<Term> terms, string label)
    {
        Term[] all = [.. terms];
        return all is [var only] ? only : Operation.Of(OperationKind.Sum, all).Named(label);
    }

    internal string ToString(int digits) => $"{Numbers.Readable(Value, digits)} {Unit}".TrimEnd();

    /// <summary>This term as the result of another cell, which a derivation refers to and does not repeat.</summary>
    internal Term Cited(string label, InputIdentity identity) => Operation.Citation(this, label, identity);
}
