using Inventory.Tables.Readings;

namespace Inventory.Formats.Registers;

/// <summary>A table that has been read as a register, and that can be read again.</summary>
internal sealed record RegisterFile(Reading Reading, RegisterLayout Register);
