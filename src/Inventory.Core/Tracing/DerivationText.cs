using System.Text;
using Inventory.Text;

namespace Inventory.Tracing;

/// <summary>Writes a cell's derivation so that a reviewer can redo it on a calculator.</summary>
internal static class DerivationText
{
    /// <summary>
    /// Enough that each step, redone from the printed operands, gives the printed result to eight digits.
    /// </summary>
    public const int Digits = 10;

    public static string Of(Cell cell)
    {
        var text = new StringBuilder($"{cell}\n{cell.Reason}\n");
        if (cell.Trace is null)
        {
            return text.ToString();
        }

        var derivation = new Derivation(cell.Trace);
        var width = $"[{derivation.Inputs.Count + derivation.Operations.Count}] ".Length + 2;
        var indent = new string(' ', width);
        string Number(Term term) => $"[{derivation.NumberOf(term)}] ".PadLeft(width);

        text.Append("\nInputs\n");
        foreach (var input in derivation.Inputs)
        {
            text.Append(Number(input))
                .Append(Label(input, cell.Year))
                .Append(": ")
                .Append(input.ToString(Digits))
                .Append('\n');
            if (Origin(input) is { Length: > 0 } origin)
            {
                text.Append(indent).Append(origin).Append('\n');
            }
        }

        text.Append("\nSteps\n");
        foreach (var step in derivation.Operations)
        {
            text.Append(Number(step)).Append(Heading(step)).Append(" = ").Append(derivation.Formula(step)).Append('\n');
            text.Append(indent)
                .Append(derivation.Calculation(step, Digits))
                .Append(" = ")
                .Append(step.ToString(Digits))
                .Append('\n');
        }

        return text.ToString();
    }

    /// <summary>An input's label, with its year where that is not the cell's. A surrogate names its year already.</summary>
    public static string Label(Term input, int cellYear) =>
        input is Input { Year: { } year, Subject.Role: not InputRole.Surrogate } && year != cellYear
            ? $"{input.Label} ({year})"
            : input.Label ?? "";

    /// <summary>"primary (equation 2)".</summary>
    public static string Heading(Operation step) =>
        step.Equation switch
        {
            null => step.Label ?? "",
            var rule when Rules.IsEquation(rule) => $"{step.Label} (equation {step.Equation})",
            _ => $"{step.Label} ({step.Equation})",
        };

    /// <summary>Where an input comes from, and its interval.</summary>
    public static string Origin(Term term) =>
        term is not Input input
            ? ""
            : string.Join(
                "; ",
                new[]
                {
                    input.Source?.ToString(),
                    input.Reference,
                    input.Interval is { } bounds
                        ? $"95 % interval {Numbers.Readable(bounds.Lower, Digits)} to "
                            + $"{Numbers.Readable(bounds.Upper, Digits)}"
                        : null,
                    input.Uncertainty is { Ratio: > 0 } half ? $"± {half}" : null,
                }.Where(part => !string.IsNullOrEmpty(part))
            );
}
