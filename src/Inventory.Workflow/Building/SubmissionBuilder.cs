using Inventory.Compilation;
using Inventory.Formats.Projects;
using Inventory.Tables.Files;
using Inventory.Workflow.Steps;
using OneOf;

namespace Inventory.Workflow;

/// <summary>
/// Makes the whole submission from a project, as <c>inventory compile --out</c> does, with the registered estimators,
/// factors and checks. It holds no state, so one instance serves any number of projects and threads.
/// </summary>
/// <example>
/// <code>
/// using var services = new ServiceCollection()
///     .AddInventory().AddGuidebookTiers().AddSubmissionBuilder().BuildServiceProvider();
/// var result = services.GetRequiredService&lt;SubmissionBuilder&gt;().Build("my-project", new SubmissionOptions());
/// result.Switch(package => package.WriteTo("submission"), errors => Console.Error.WriteLine(errors));
/// </code>
/// </example>
public sealed class SubmissionBuilder
{
    private readonly InventoryCompiler compiler;

    /// <summary>A builder. <see cref="WorkflowServices.AddSubmissionBuilder"/> registers one.</summary>
    /// <param name="compiler">Works out the emissions.</param>
    /// <exception cref="ArgumentNullException"><paramref name="compiler"/> is null.</exception>
    public SubmissionBuilder(InventoryCompiler compiler)
    {
        ArgumentNullException.ThrowIfNull(compiler);
        this.compiler = compiler;
    }

    /// <summary>Builds the submission of a project on disk. Nothing is written.</summary>
    /// <param name="path">A project folder, a workbook that holds a whole project, or a lone production file.</param>
    /// <param name="options">The choices, or null for the defaults.</param>
    /// <param name="progress">Told how far the build is, on the calling thread.</param>
    /// <param name="cancellation">Stops the build.</param>
    /// <returns>The submission, or every fault in the input. A missing or unreadable file is such a fault.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="path"/> is null.</exception>
    /// <exception cref="OperationCanceledException">The build was stopped.</exception>
    public OneOf<SubmissionPackage, InputErrors> Build(
        string path,
        SubmissionOptions? options = null,
        IProgress<BuildProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(path);
        options ??= new SubmissionOptions();
        return ResultOf(
            log => Build(ProjectFolder.Open(options.Reading.At(path), log, options.Nfr), options, progress, log),
            cancellation
        );
    }

    /// <summary>Builds the submission of records in memory, without measurements, materials or a grid proxy.</summary>
    /// <param name="project">The records and settings.</param>
    /// <param name="options">The choices, or null for the defaults.</param>
    /// <param name="progress">Told how far the build is, on the calling thread.</param>
    /// <param name="cancellation">Stops the build.</param>
    /// <returns>The submission, or every fault in the input.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="project"/> is null.</exception>
    /// <exception cref="OperationCanceledException">The build was stopped.</exception>
    public OneOf<SubmissionPackage, InputErrors> Build(
        Project project,
        SubmissionOptions? options = null,
        IProgress<BuildProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(project);
        return Build(new ProjectInputs(project), options, progress, cancellation);
    }

    /// <summary>Builds the submission of a whole project in memory. Its manifest lists no files of a project.</summary>
    /// <param name="inputs">The records, and what stands beside them.</param>
    /// <param name="options">The choices, or null for the defaults.</param>
    /// <param name="progress">Told how far the build is, on the calling thread.</param>
    /// <param name="cancellation">Stops the build.</param>
    /// <returns>The submission, or every fault in the input.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="inputs"/> is null.</exception>
    /// <exception cref="OperationCanceledException">The build was stopped.</exception>
    public OneOf<SubmissionPackage, InputErrors> Build(
        ProjectInputs inputs,
        SubmissionOptions? options = null,
        IProgress<BuildProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(inputs);
        options ??= new SubmissionOptions();
        return ResultOf(log => new BuildRun(compiler, options, progress, log).FromMemory(inputs), cancellation);
    }

    /// <summary>Reads a whole project into memory, so that <c>with</c> can change it before it is built.</summary>
    /// <param name="path">A project folder, a workbook that holds a whole project, or a lone production file.</param>
    /// <param name="reading">How its files are read, or null to leave that to them and to the settings.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <returns>The project, or every fault in its files.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="path"/> is null.</exception>
    /// <exception cref="OperationCanceledException">The reading was stopped.</exception>
    public OneOf<ProjectInputs, InputErrors> Read(
        string path,
        FileReading? reading = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(path);
        var place = (reading ?? new FileReading()).At(path);
        return ResultOf(
            log =>
                new ProjectLoader(compiler, log).ReadAll(ProjectFolder.Open(place, log), new SideWork(Purpose.Files)),
            cancellation
        );
    }

    /// <summary>The submission, or null where the log has errors. Its warnings then often show their reason.</summary>
    internal SubmissionPackage? Build(
        ProjectFolder folder,
        SubmissionOptions options,
        IProgress<BuildProgress>? progress,
        Diagnostics log
    ) => new BuildRun(compiler, options, progress, log).FromFiles(folder);

    /// <summary>The inventory alone, without anything beside it, or null where the log has errors.</summary>
    internal CompiledInventory? Compile(ProjectFolder folder, Tier highestTier, Diagnostics log) =>
        new ProjectLoader(compiler, log).ReadRecords(folder) is { } project
            ? compiler.Compile(project, highestTier, log.Cancellation).ValueOrLog(log)
            : null;

    private static OneOf<T, InputErrors> ResultOf<T>(Func<Diagnostics, T?> work, CancellationToken cancellation)
        where T : class
    {
        cancellation.ThrowIfCancellationRequested();
        var log = new Diagnostics { Cancellation = cancellation };
        try
        {
            if (work(log) is { } result)
            {
                return result;
            }
        }
        catch (RefusedFileException refused)
        {
            log.Add(refused.Error);
        }

        return log.ToErrors();
    }
}
