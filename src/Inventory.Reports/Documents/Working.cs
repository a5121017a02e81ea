namespace Inventory.Reports.Documents;

/// <summary>The number of a derivation within its document. The first is 1.</summary>
internal readonly record struct WorkingId(int Number);

/// <summary>A figure that enters a derivation.</summary>
/// <param name="Label">What it is.</param>
/// <param name="Value">The number and its unit.</param>
/// <param name="Origin">Where it comes from. It may be empty.</param>
/// <param name="Link">Its own derivation, if it has one.</param>
internal sealed record WorkingInput(string Label, string Value, string Origin, WorkingId? Link);

/// <summary>A step of a derivation.</summary>
/// <param name="Label">What it computes.</param>
/// <param name="Value">The number and its unit.</param>
/// <param name="Formula">How it is computed. Earlier lines are [1], [2] and so on, the inputs first.</param>
internal sealed record WorkingStep(string Label, string Value, string Formula);

/// <summary>The derivation that a figure of the report opens to. Each method adds to it and returns it.</summary>
internal sealed class Working(string title, string result)
{
    private readonly List<string> notes = [];
    private readonly List<WorkingInput> inputs = [];
    private readonly List<WorkingStep> steps = [];

    public string Title => title;

    public string Result => result;

    public IReadOnlyList<string> Notes => notes;

    public IReadOnlyList<WorkingInput> Inputs => inputs;

    public IReadOnlyList<WorkingStep> Steps => steps;

    /// <summary>Adds a note, unless it is null or empty.</summary>
    public Working Note(string? text)
    {
        if (!string.IsNullOrEmpty(text))
        {
            notes.Add(text);
        }

        return this;
    }

    public Working Input(string label, string value, string origin = "", WorkingId? link = null) =>
        Input(new WorkingInput(label, value, origin, link));

    public Working Input(WorkingInput input)
    {
        inputs.Add(input);
        return this;
    }

    public Working Step(WorkingStep step)
    {
        steps.Add(step);
        return this;
    }

    /// <summary>Adds the one step that gives the result from the inputs.</summary>
    public Working ResultOf(string label, string formula) => Step(new WorkingStep(label, result, formula));

    /// <summary>Adds the step that gives the result as the sum of all inputs.</summary>
    public Working SumOfInputs() => ResultOf("sum", string.Join(" + ", inputs.Select((_, index) => $"[{index + 1}]")));

    /// <summary>Adds the step that gives the result as the change from the first input to the second.</summary>
    public Working ChangeOfInputs() => ResultOf("change", "([2] − [1]) ÷ [1]");
}
