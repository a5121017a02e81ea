using Inventory.Workflow;
using OneOf;

namespace Inventory.Testing;

/// <summary>Snapshot tests of a submission and of every other result, with Verify.</summary>
/// <example>
/// <code>
/// [Fact]
/// public Task The_submission_has_not_changed() => Verify(builder.Build("my-project").ToSnapshot());
/// </code>
/// </example>
public static class InventorySnapshots
{
    private static readonly Lazy<bool> IsRegistered = new(Register);

    /// <summary>
    /// Teaches Verify the libraries' types, so that it takes any result as it is. The package calls this when a test
    /// project loads. With a project reference, call it from a module initializer. A second call does nothing.
    /// </summary>
    /// <exception cref="InvalidOperationException">Verify has already run a test, and takes no more settings.</exception>
    public static void Initialize() => _ = IsRegistered.Value;

    /// <summary>
    /// Every file of a submission as text for Verify, each under its own name. Workbooks are lists of their cells, and
    /// nothing depends on the product's version. This works without <see cref="Initialize"/>.
    /// </summary>
    /// <exception cref="ArgumentNullException"><paramref name="package"/> is null.</exception>
    public static IEnumerable<Target> ToSnapshot(this SubmissionPackage package)
    {
        ArgumentNullException.ThrowIfNull(package);
        return [.. package.Files.Select(ToTarget)];
    }

    /// <summary>The files of a submission as for a package, or its errors as one text that is named "errors".</summary>
    public static IEnumerable<Target> ToSnapshot(this OneOf<SubmissionPackage, InputErrors> result) =>
        result.Match(ToSnapshot, errors => [new Target("txt", errors.ToString(), "errors")]);

    private static Target ToTarget(PackageFile file)
    {
        var extension = file.IsPlainText ? Path.GetExtension(file.Name).TrimStart('.') : "txt";
        return new Target(extension, file.ToText(), Path.GetFileNameWithoutExtension(file.Name));
    }

    private static bool Register()
    {
        VerifierSettings.RegisterFileConverter<SubmissionPackage>(
            (package, _) => new ConversionResult(info: null, package.ToSnapshot())
        );
        VerifierSettings.RegisterFileConverter<OneOf<SubmissionPackage, InputErrors>>(
            (result, _) => new ConversionResult(info: null, result.ToSnapshot())
        );
        VerifierSettings.RegisterFileConverter<PackageFile>(
            (file, _) => new ConversionResult(info: null, [ToTarget(file)])
        );
        ResultSerialization.Register();
        return true;
    }
}
