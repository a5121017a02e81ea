using System.Text;
using Inventory.Text;

namespace Inventory.Tracing;

/// <summary>Writes a derivation so that a reviewer can redo it on a calculator.</summary>
internal static class DerivationText
{
    /// <summary>
    /// Enough that each step, redone from the printed operands, gives the printed result to eight digits.
    /// </summary>
    public const int Digits = 10;

    private const int Margin = 2;

    /// <summary>The numbered inputs and steps. Each of the two lists starts with a blank line.</summary>
    /// <param name="result">The calculation of a cell.</param>
    /// <param name="cellYear">The cell's year. Inputs of other years are marked with theirs.</param>
    public static string Of(Term result, int cellYear)
    {
        var derivation = new Derivation(result);
        var width = Margin + $"[{derivation.Inputs.Count + derivation.Operations.Count}] ".Length;
        var text = new StringBuilder();
        void AddEntry(Term term, string heading, string detail)
        {
            text.Append($"[{derivation.NumberOf(term)}] ".PadLeft(width)).Append(heading).Append('\n');
            if (detail.Length > 0)
            {
                text.Append(' ', width).Append(detail).Append('\n');
            }
        }

        text.Append("\nInputs\n");
        foreach (var input in derivation.Inputs)
        {
            AddEntry(input, $"{Label(input, cellYear)}: {input.ToString(Digits)}", Origin(input));
        }

        text.Append("\nSteps\n");
        foreach (var step in derivation.Operations)
        {
            var calculation = $"{derivation.Calculation(step, Digits)} = {step.ToString(Digits)}";
            AddEntry(step, $"{Heading(step)} = {derivation.Formula(step)}", calculation);
        }

        return text.ToString();
    }

    /// <summary>An input's label, with its year where that is not the cell's.</summary>
    public static string Label(Term input, int cellYear) =>
        input switch
        {
            // The label of a surrogate names its year already.
            Input { Year: { } year, Subject.Role: not InputRole.Surrogate } when year != cellYear =>
                $"{input.Label} ({year})",
            _ => input.Label ?? "",
        };

    /// <summary>A step's label with its rule, such as "primary (equation 2)".</summary>
    public static string Heading(Operation step) =>
        step.Equation switch
        {
            null => step.Label ?? "",
            var rule when Rules.IsEquation(rule) => $"{step.Label} (equation {rule})",
            var rule => $"{step.Label} ({rule})",
        };

    /// <summary>Where an input comes from, and its interval. It is empty for any other term.</summary>
    public static string Origin(Term term)
    {
        if (term is not Input input)
        {
            return "";
        }

        List<string?> parts = [input.Source?.ToString(), input.Reference];
        if (input.Interval is { } interval)
        {
            var lower = Numbers.Readable(interval.Lower, Digits);
            var upper = Numbers.Readable(interval.Upper, Digits);
            parts.Add($"95 % interval {lower} to {upper}");
        }

        if (input.Uncertainty is { Ratio: > 0 } halfWidth)
        {
            parts.Add($"± {halfWidth}");
        }

        return string.Join("; ", parts.Where(part => !string.IsNullOrEmpty(part)));
    }
}
