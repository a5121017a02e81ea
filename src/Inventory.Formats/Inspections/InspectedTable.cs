using Inventory.Compilation;
using Inventory.Formats.Projects;
using Inventory.Tables.Files;
using Inventory.Tables.Readings;

namespace Inventory.Formats.Inspections;

/// <summary>How one table in a file is read, and all that reading it has found.</summary>
/// <param name="Table">The table that it is read as.</param>
/// <param name="Reason">Why it is taken for that table.</param>
/// <param name="File">The file, with what is declared about it.</param>
/// <param name="Record">What was settled, and the first rows.</param>
/// <param name="Log">The errors and findings of reading it.</param>
/// <param name="Project">The records that it gave, with the project's factors and devices.</param>
internal sealed record InspectedTable(
    ProjectTable Table,
    string Reason,
    InputFile File,
    Inspection Record,
    Diagnostics Log,
    Project Project
)
{
    /// <summary>The settled reading, or null where the file or sheet cannot be opened.</summary>
    public Reading? Reading { get; init; }
}
