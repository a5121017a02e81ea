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
        new(OperationKind.Citation, [result], result.Base, result.Unit, label, null) { Cites = identity };

    internal static Operation Of(OperationKind op, Term[] operands)
    {
        if (operands.Length == 0 || Array.Exists(operands, operand => operand is null))
        {
            throw new ArgumentException("An operation needs operands, none of them null.", nameof(operands));
        }

        return new Operation(
            op,
            operands,
            Compute(op, operands, operand => operand.Base),
            UnitOf(op, operands),
            null,
            null
        );
    }

    /// <summary>The result in base units, had the operands other values.</summary>
    internal double Recompute(Func<Term, double> valueOf) => Compute(Kind, operands, valueOf);

    internal Operation With(string label, Unit unit, string? equation) =>
        new(Kind, operands, Base, unit, label, equation);

    /// <summary>The same step with other operands, or null where its result is not finite.</summary>
    internal Operation? With(Term[] others)
    {
        var result = Compute(Kind, others, operand => operand.Base);
        return double.IsFinite(result)
            ? new Operation(Kind, others, result, Unit, Label, Equation) { Cites = Cites }
            : null;
    }

    private static double Compute(OperationKind op, Term[] operands, Func<Term, double> valueOf)
    {
        if (op is OperationKind.Sum or OperationKind.Citation)
        {
            return operands.Sum(valueOf);
        }

        var (first, last) = (valueOf(operands[0]), valueOf(operands[1]));
        return op switch
        {
            OperationKind.Product => first * last,
            OperationKind.Quotient => first / last,
            OperationKind.Difference => Tolerance.Above(first, last) ? first - last : 0,
            OperationKind.Min => Math.Min(first, last),
            _ => Math.Max(first, last),
        };
    }

    private static Unit UnitOf(OperationKind op, Term[] operands)
    {
        var (first, last) = (operands[0].Unit, operands[^1].Unit);
        if (op is not (OperationKind.Product or OperationKind.Quotient))
        {
            return Array.TrueForAll(operands, operand => operand.Unit.Dimension == first.Dimension)
                ? first
                : throw new ArgumentException(
                    $"A {op} needs terms of one dimension, not "
                        + $"{string.Join(", ", operands.Select(o => $"'{o.Unit}'").Distinct())}."
                );
        }

        var dimension =
            op == OperationKind.Product ? first.Dimension * last.Dimension : first.Dimension / last.Dimension;
        return op == OperationKind.Quotient && first.Dimension == last.Dimension && last != Unit.One ? Unit.One
            : op == OperationKind.Product && first == Unit.One ? last
            : last.Dimension == Dimension.None ? first
            : dimension == Dimension.None ? Unit.One
            : dimension == Dimension.OfMass ? Unit.Gram
            : op == OperationKind.Quotient ? first.Per(last)
            : new Unit($"{first}·{last}", first.Scale * last.Scale, dimension);
    }
}
