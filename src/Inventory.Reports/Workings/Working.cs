using Inventory.Text;
using Inventory.Tracing;

namespace Inventory.Reports.Workings;

/// <summary>A line of a derivation: an input with its origin, or a step with its formula.</summary>
/// <param name="Label">What it is.</param>
/// <param name="Value">The number and its unit.</param>
/// <param name="Detail">An input's origin, or a step's formula, which names earlier lines as [1], [2].</param>
/// <param name="Link">The derivation of an input that has its own.</param>
internal sealed record Line(string Label, string Value, string Detail, int? Link = null);

/// <summary>What a figure of the report opens to.</summary>
internal sealed class Working(string title, string result)
{
    public string Title => title;

    public string Result => result;

    public List<string> Notes { get; } = [];

    public List<Line> Inputs { get; } = [];

    public List<Line> Steps { get; } = [];

    /// <summary>A number to the digits that a reviewer needs to redo a step.</summary>
    public static string Exact(double value, string unit) =>
        $"{Numbers.Readable(value, DerivationText.Digits)} {unit}".TrimEnd();

    public static string Exact(Mass mass, Unit unit) => Exact(mass.In(unit), unit.Symbol);

    public Working Note(string? text)
    {
        Notes.AddRange(string.IsNullOrEmpty(text) ? [] : [text]);
        return this;
    }

    public Working Input(string label, string value, string origin = "", int? link = null)
    {
        Inputs.Add(new Line(label, value, origin, link));
        return this;
    }

    /// <summary>Adds the one step that gives the result from the inputs.</summary>
    public Working Step(string label, string formula)
    {
        Steps.Add(new Line(label, result, formula));
        return this;
    }

    /// <summary>Adds the inputs and steps of a trace.</summary>
    /// <param name="derivation">The trace, laid out.</param>
    /// <param name="year">The year that goes without saying.</param>
    /// <param name="cited">Gives the derivation of a term that is another cell's, if the report has it.</param>
    public Working Trace(Derivation derivation, int year, Func<Term, int?> cited)
    {
        foreach (var input in derivation.Inputs)
        {
            Input(
                DerivationText.Label(input, year),
                input.ToString(DerivationText.Digits),
                DerivationText.Origin(input),
                input is Operation citation ? cited(citation.Operands[0]) : null
            );
        }

        foreach (var step in derivation.Operations)
        {
            Steps.Add(
                new Line(DerivationText.Heading(step), step.ToString(DerivationText.Digits), derivation.Formula(step))
            );
        }

        return this;
    }
}
