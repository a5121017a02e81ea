using Inventory.Tables.Files;

namespace Inventory.Formats.Projects;

/// <summary>A file or sheet of a project, with the table that it is read as.</summary>
internal sealed record TableFile(ProjectTable Table, InputFile File);
