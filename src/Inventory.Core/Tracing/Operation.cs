namespace Inventory.Tracing;

/// <summary>How an <see cref="Operation"/> combines its operands.</summary>
public enum OperationKind
{
    /// <summary>The sum of one or more operands.</summary>
    Sum,

    /// <summary>The first less the second, or zero if that is negative.</summary>
    Difference,

    /// <summary>The first times the second.</summary>
    Product,

    /// <summary>The first divided by the second.</summary>
    Quotient,

    /// <summary>The smaller of two.</summary>
    Min,

    /// <summary>The larger of two.</summary>
    Max,

    /// <summary>Its one operand, which has its own derivation in another cell.</summary>
    Citation,
}

/// <summary>A term computed from others.</summary>
public sealed class Operation : Term
{
    private readonly Term[] operands;

    private Operation(OperationKind op, Term[] operands, double inBaseUnits, Unit unit, string? label, string? equation)
        : base(inBaseUnits, unit, label)
    {
        Kind = op;
        this.operands = operands;
        Equation = equation;
        IsConfidential = Array.Exists(operands, operand => operand.IsConfidential);
    }

    /// <summary>How the operands are combined.</summary>
    public OperationKind Kind { get; }

    /// <summary>The terms that go in, in order.</summary>
    public IReadOnlyList<Term> Operands => operands;

    /// <summary>The number of the Guidebook's equation, or the name of another rule.</summary>
    public string? Equation { get; }

    internal override bool IsConfidential { get; }

    internal override InputIdentity Subject => Cites ?? InputIdentity.Named(Label);

    /// <summary>The result that a citation refers to, or null for any other operation.</summary>
    private InputIdentity? Cites { get; init; }

    internal static Operation Citation(Term result, string label, InputIdentity identity) =>
        new(OperationKind.Citation, [result], result.Base, result.Unit, label, equation: null) { Cites = identity };

    internal static Operation Of(OperationKind op, Term[] operands)
    {
        if (operands.Length == 0 || Array.Exists(operands, operand => operand is null))
        {
            throw new ArgumentException("An operation needs operands, none of them null.", nameof(operands));
        }

        var result = Compute(op, operands, operand => operand.Base);
        return new Operation(op, operands, result, UnitOf(op, operands), label: null, equation: null);
    }

    /// <summary>The result in base units, had the operands other values.</summary>
    internal double Recompute(Func<Term, double> valueOf) => Compute(Kind, operands, valueOf);

    internal Operation With(string label, Unit unit, string? equation) =>
        new(Kind, operands, Base, unit, label, equation);

    /// <summary>The same step with other operands, or null where its result is not finite.</summary>
    internal Operation? With(Term[] others)
    {
        var result = Compute(Kind, others, operand => operand.Base);
        if (!double.IsFinite(result))
        {
            return null;
        }

        return new Operation(Kind, others, result, Unit, Label, Equation) { Cites = Cites };
    }

    private static double Compute(OperationKind op, Term[] operands, Func<Term, double> valueOf)
    {
        if (op is OperationKind.Sum or OperationKind.Citation)
        {
            return operands.Sum(valueOf);
        }

        var first = valueOf(operands[0]);
        var last = valueOf(operands[1]);
        return op switch
        {
            OperationKind.Product => first * last,
            OperationKind.Quotient => first / last,
            OperationKind.Difference => Tolerance.Above(first, last) ? first - last : 0,
            OperationKind.Min => Math.Min(first, last),
            _ => Math.Max(first, last),
        };
    }

    private static Unit UnitOf(OperationKind op, Term[] operands) =>
        op switch
        {
            OperationKind.Product => UnitOfProduct(operands[0].Unit, operands[1].Unit),
            OperationKind.Quotient => UnitOfQuotient(operands[0].Unit, operands[1].Unit),
            _ => CommonUnit(op, operands),
        };

    private static Unit UnitOfProduct(Unit left, Unit right)
    {
        var dimension = left.Dimension * right.Dimension;
        return dimension switch
        {
            _ when left == Unit.One => right,
            _ when right.Dimension == Dimension.None => left,
            _ when dimension == Dimension.None => Unit.One,
            _ when dimension == Dimension.OfMass => Unit.Gram,
            _ => new Unit($"{left}·{right}", left.Scale * right.Scale, dimension),
        };
    }

    private static Unit UnitOfQuotient(Unit dividend, Unit divisor)
    {
        var dimension = dividend.Dimension / divisor.Dimension;
        return dimension switch
        {
            _ when divisor == Unit.One => dividend,
            _ when dimension == Dimension.None => Unit.One,
            _ when divisor.Dimension == Dimension.None => dividend,
            _ when dimension == Dimension.OfMass => Unit.Gram,
            _ => dividend.Per(divisor),
        };
    }

    /// <summary>The unit of the first operand. The others must have its dimension.</summary>
    private static Unit CommonUnit(OperationKind op, Term[] operands)
    {
        var first = operands[0].Unit;
        if (Array.TrueForAll(operands, operand => operand.Unit.Dimension == first.Dimension))
        {
            return first;
        }

        var units = operands.Select(operand => $"'{operand.Unit}'").Distinct();
        throw new ArgumentException($"A {op} needs terms of one dimension, not {string.Join(", ", units)}.");
    }
}
