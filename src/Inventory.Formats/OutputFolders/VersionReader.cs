using Inventory.Compilation;
using Inventory.Formats.Annexes;
using Inventory.Formats.Submissions;
using Inventory.Recalculations;
using Inventory.Submissions;
using Inventory.Tables.Files;
using OneOf;

namespace Inventory.Formats.OutputFolders;

/// <summary>Reads a version of an inventory, to compare it with another.</summary>
public static class VersionReader
{
    private const string Emissions = "emissions.csv";
    private const string Trace = "trace.csv";

    /// <summary>The version, or every fault in its files.</summary>
    /// <param name="path">An output folder, whose trace gives the causes of changes, or any submission file.</param>
    /// <param name="country">The country, for a file that has several.</param>
    public static OneOf<InventoryVersion, InputErrors> Read(string path, string? country = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        var log = new Diagnostics();
        return Read(new InputFile(path, path), country, log) is { } version ? version : log.ToErrors();
    }

    /// <summary>The version in a file or a folder, or null after an error in the log.</summary>
    internal static InventoryVersion? Read(InputFile place, string? country, Diagnostics log)
    {
        var own = new Diagnostics();
        InventoryVersion? version = null;
        try
        {
            version =
                Directory.Exists(place.Path) ? FromFolder(place, own)
                : Copper(place, country, own) is { } submission
                    ? new InventoryVersion(submission.Country, Sectors.CopperCode, submission.Rows)
                : null;
        }
        catch (RefusedFileException refused)
        {
            own.Add(refused.Error);
        }

        own.Errors.ForEach(log.Add);
        log.AddRange(own.Findings);
        return own.Errors.Count == 0 ? version : null;
    }

    /// <summary>How a compilation differs from an earlier version, or null after an error in the log.</summary>
    internal static IReadOnlyList<Recalculation>? Since(string path, CompiledInventory inventory, Diagnostics log)
    {
        // Findings go into the outputs, which must not depend on where a folder lies.
        var name = Directory.Exists(path) ? "previous" : Path.GetFileName(path);
        if (
            Read(new InputFile(path, name), Countries.IsUnnamed(inventory.Country) ? null : inventory.Country, log)
            is not { } old
        )
        {
            return null;
        }

        var now = InventoryVersion.Of(inventory);
        CheckCountries(old, now, log);
        var changes = now.ChangesSince(old);
        return inventory.IsPublic ? PublicRecalculations.Of(changes, old, inventory) : changes;
    }

    /// <summary>Warns where two versions are not one country's.</summary>
    internal static void CheckCountries(InventoryVersion old, InventoryVersion now, Diagnostics log)
    {
        if (Countries.Conflict(old.Country, now.Country))
        {
            log.Add(
                new Finding(
                    FindingKind.OtherCountry,
                    Severity.Warning,
                    $"The old version is that of {old.Country}, and the new one that of {now.Country}. "
                        + "Check that these are the right files."
                )
                {
                    Topic = "two countries are compared",
                }
            );
        }
    }

    private static InventoryVersion? FromFolder(InputFile folder, Diagnostics log)
    {
        InputFile In(string name) =>
            folder with
            {
                Path = Path.Combine(folder.Path, name),
                Name = $"{Path.TrimEndingDirectorySeparator(folder.Name)}/{name}",
            };

        // This refuses a folder of a newer format, before any of its tables is misread.
        _ = Manifest.Read(folder.Path);
        if (!File.Exists(In(Emissions).Path))
        {
            log.Error(
                new Source(folder.Path),
                null,
                $"The folder has no {Emissions}. Name a folder that 'inventory compile --out' wrote, "
                    + "or a submission file."
            );
            return null;
        }

        // A folder is one country's, so the option is left to the other version.
        if (Copper(In(Emissions), null, log) is not { } emissions)
        {
            return null;
        }

        var isTraced = File.Exists(In(Trace).Path);
        log.AddRange(
            isTraced
                ? []
                :
                [
                    new Finding(
                        FindingKind.NoTrace,
                        Severity.Note,
                        $"There is no {In(Trace).Name}, so no cause is named. "
                            + "Compile that version again to see the causes."
                    )
                    {
                        Topic = "no trace",
                    },
                ]
        );
        return new InventoryVersion(
            emissions.Country,
            Sectors.CopperCode,
            emissions.Rows,
            isTraced ? TraceReader.Read(In(Trace), emissions, log) : null
        );
    }

    private static Submission? Copper(InputFile file, string? country, Diagnostics log)
    {
        var read = SubmissionFile.Read(file, country, Sectors.Copper);
        if (read.TryPickT0(out var submission, out var errors) && submission.Rows.Count > 0)
        {
            log.AddRange(submission.Findings);
            return submission;
        }

        log.Add(read.IsT0 ? submission.Lacks(Sectors.CopperCode) : errors);
        return null;
    }
}
