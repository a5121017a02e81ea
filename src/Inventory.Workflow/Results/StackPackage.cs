using Inventory.Bat;
using Inventory.Formats.Output;
using Inventory.Formats.OutputFolders;
using Inventory.Formats.Results;
using Inventory.Reports;
using Inventory.Tables.Files;

namespace Inventory.Workflow;

/// <summary>The results of the checks on stacks, made without an inventory.</summary>
/// <param name="Checks">The results.</param>
/// <param name="Country">The project's country.</param>
/// <param name="Inputs">The files that they were made from.</param>
internal sealed record StackPackage(StackChecks Checks, string Country, IReadOnlyList<InputFile> Inputs)
{
    /// <summary>The files for which there is data. A submission has them too.</summary>
    public static IEnumerable<OutputFile> FilesOf(StackChecks checks)
    {
        var tables = BatTables.Files(checks);
        return checks.Measured is null
            ? tables
            : tables.Append(new OutputFile(OutputNames.Stacks, new StackReport(checks).Write));
    }

    /// <summary>Writes all files into a folder, or none.</summary>
    /// <returns>Remarks for the user.</returns>
    /// <exception cref="RefusedFileException">Nothing was written.</exception>
    public List<string> WriteTo(string folder, CancellationToken cancellation)
    {
        // The outputs that a run does not make are removed, and here those would be the whole submission.
        if (Manifest.Read(folder)?.Outputs.Any(file => file.Name == OutputNames.Emissions) == true)
        {
            throw new InputFile(folder, folder).Refuse(
                "This folder holds a submission that 'inventory compile' wrote. Use another folder."
            );
        }

        var target = new OutputFolder(folder, [.. Inputs.Select(file => Path.GetFullPath(file.Path))]);
        var manifest = new Manifest(Country, Category.Default.Nfr)
        {
            Inputs = [.. Inputs.Select(HashedFile.Of).Distinct()],
        };
        target.Write([.. FilesOf(Checks)], manifest, cancellation);
        return target.Remarks;
    }
}
