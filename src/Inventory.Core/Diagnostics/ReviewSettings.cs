namespace Inventory;

/// <summary>The checks' threshold and the expert's explanations.</summary>
public sealed record ReviewSettings
{
    /// <summary>The change from one year to the next above which <c>jump</c> is raised.</summary>
    public Fraction Jump { get; init; } = Fraction.FromPercent(50);

    /// <summary>
    /// Which warnings fail a strict run. At 1, the default, these are the warnings of release 1.0.0. At 2 the later
    /// ones fail it too, such as those about input that is not used. All warnings are raised at either level.
    /// </summary>
    public int Level { get; init; } = ReviewLevels.First;

    /// <summary>The findings that the expert has explained.</summary>
    public IReadOnlyList<Acknowledgement> Acknowledgements { get; init; } = [];

    /// <summary>
    /// Whether a strict run fails: one of the findings is a warning of this level that nobody has explained.
    /// </summary>
    /// <exception cref="ArgumentNullException"><paramref name="findings"/> is null.</exception>
    public bool FailsStrictRun(IEnumerable<Finding> findings) =>
        findings.Any(finding => finding.IsOpenWarning && finding.Level <= Level);
}
