using Inventory.Compilation;
using Inventory.Formats.Annexes;
using Inventory.Formats.Submissions;
using Inventory.KeyCategories;
using Inventory.Submissions;

namespace Inventory.Formats.Projects;

/// <summary>Reads the file that <c>national_workbook</c> names.</summary>
internal static class NationalWorkbook
{
    private static readonly FindingKind Id = FindingKind.NationalWorkbook;

    public static Submission? Read(ProjectFolder folder, Diagnostics log)
    {
        if (folder.Settings.NationalWorkbook is not { } path)
        {
            return null;
        }

        // Only a file of several countries needs the country. One that is another's is still read, and warned of.
        var (file, country) = (folder.Refer(path), folder.Settings.Project.Country);
        var named = Countries.IsUnnamed(country) ? null : country;
        var read = SubmissionFile.Read(file, named, Sectors.All);
        read =
            read.IsT1 && named is not null && SubmissionFile.Read(file, null, Sectors.All) is { IsT0: true } other
                ? other
                : read;
        if (!read.TryPickT0(out var national, out var errors))
        {
            log.Add(errors);
            return null;
        }

        log.AddRange(national.Findings);
        if (Countries.Conflict(national.Country, country))
        {
            log.Add(
                new Finding(
                    Id,
                    Severity.Warning,
                    $"{file.Name} is the inventory of {national.Country}, "
                        + $"and the project is that of {country}. Correct national_workbook or country."
                )
                {
                    Topic = "another country's workbook",
                }
            );
        }

        if (YearTable.All(national).Count == 0)
        {
            log.Add(
                new Finding(
                    Id,
                    Severity.Warning,
                    $"{file.Name} does not hold all sectors, so it shows no key categories. "
                        + "Name the country's whole Annex I, or set key_category."
                )
                {
                    Topic = "a workbook without the other sectors",
                }
            );
        }

        return national;
    }
}
