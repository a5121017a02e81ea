using Inventory.Bat;
using Inventory.Compilation;
using Inventory.Confidentiality;
using Inventory.Formats.LifeCycle;
using Inventory.Formats.Output;
using Inventory.Formats.OutputFolders;
using Inventory.Formats.Projects;
using Inventory.Formats.Results;
using Inventory.LifeCycle;
using Inventory.Recalculations;
using Inventory.Review;
using Inventory.Uncertainty;

namespace Inventory.Cli.Compiling;

/// <summary>Everything that one <c>compile</c> works out, and the files that it makes of it.</summary>
/// <param name="folder">The project.</param>
/// <param name="full">The inventory with any confidential figures. Only calculations may use it.</param>
/// <param name="shown">The inventory that outputs show: under <c>--public</c> its public form, else the same.</param>
/// <param name="log">The errors and findings of the work beside the inventory.</param>
internal sealed class Package(ProjectFolder folder, CompiledInventory full, CompiledInventory shown, Diagnostics log)
{
    public ProjectFolder Folder => folder;

    public CompiledInventory Full => full;

    public CompiledInventory Shown => shown;

    public Diagnostics Log => log;

    /// <summary>The files, apart from the manifest. Each is made only if it is written.</summary>
    public List<OutputFile> Files { get; } = [];

    /// <summary>The options that the files depend on, for the manifest.</summary>
    public List<(string Name, Field Value)> Options { get; } = [];

    /// <summary>Lines for standard error once the files are written.</summary>
    public List<string> Remarks { get; } = [];

    /// <summary>The intervals as outputs may show them, or null where no files are written.</summary>
    public UncertaintyAnalysis? Uncertainty { get; set; }

    /// <summary>The cells that differ from the version that <c>--previous</c> names, or null without it.</summary>
    public IReadOnlyList<Recalculation>? Recalculations { get; private set; }

    /// <summary>Whether a check failed that makes the exit code 1, as an exceeded BAT level does.</summary>
    public bool HasFailed { get; set; }

    /// <summary>
    /// All findings, with the expert's explanations. The first use fixes them, so it comes after the last one is
    /// raised.
    /// </summary>
    public IReadOnlyList<Finding> Findings =>
        field ??= FindingList.Finish(
            shown.Findings.Concat(log.Findings),
            shown.Settings.Review,
            Work.Inventory | Work.Stacks | Work.LifeCycle
        );

    /// <summary>Whether a strict run fails. The warnings that a public output leaves out count too.</summary>
    public bool FailsStrictRun => full.Settings.Review.FailsStrictRun(Findings.Concat(full.Findings));

    /// <summary>The life-cycle memo, or null where the project has no data for one.</summary>
    public GhgMemo? Memo { get; private set; }

    /// <summary>The stack measurements against their levels, or null where the project has none.</summary>
    public BatAssessment? Bat { get; private set; }

    private bool Withholds => shown.IsPublic && !full.Secrets.IsEmpty;

    /// <summary>A title of the user's, as outputs may show it.</summary>
    public string? Redact(string? title) => Withholds ? new Redaction(full).OfLabel(title) : title;

    /// <summary>
    /// Reads a file after the compilation. What is found in it may quote its cells, so it is withheld like the
    /// project's findings.
    /// </summary>
    public T Read<T>(Func<Diagnostics, T> read)
    {
        var own = new Diagnostics();
        var result = read(own);
        own.Errors.ForEach(log.Add);
        log.AddRange(
            Withholds ? PublicFindings.Of(own.Findings, full.Secrets.AbridgedYears(full.Years)) : own.Findings
        );
        return result;
    }

    public void AddBat(BatAssessment? assessment)
    {
        log.AddRange(assessment?.Findings ?? []);
        if (assessment is { Periods.Count: > 0 })
        {
            Bat = assessment;
            HasFailed |= assessment.IsExceeded;
            Files.Add(OutputFile.Csv("bat.csv", () => BatTables.Periods(assessment)));
            Remarks.Add(assessment.Outcome);
        }
    }

    public void AddRecalculations(string? previous)
    {
        if (previous is not null && Read(own => VersionReader.Since(previous, shown, own)) is { } changes)
        {
            Recalculations = changes;
            Files.Add(OutputFile.Csv("recalculations.csv", () => RecalculationTables.All(changes)));
            Remarks.Add($"Since {previous}: {RecalculationTables.Count(changes)}.");
        }
    }

    public void AddTables()
    {
        Files.Add(OutputFile.Csv("emissions.csv", () => EmissionTables.Cells(shown)));
        Files.Add(OutputFile.Csv("trace.csv", () => TraceTable.Of(TraceRow.Of(shown))));
        Files.Add(OutputFile.Csv("findings.csv", () => FindingTables.All(Findings)));
    }

    public void AddMemo(MemoInputs inputs)
    {
        var memo = GhgMemo.Of(shown, inputs.Materials, inputs.Source);
        log.AddRange(memo.Findings);
        if (memo.Lines.Count > 0)
        {
            Memo = memo;
            Files.Add(OutputFile.Csv("ghg.csv", () => GhgTables.Memo(memo)));
        }
    }
}
