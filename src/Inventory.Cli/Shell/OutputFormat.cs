namespace Inventory.Cli.Shell;

internal enum OutputFormat
{
    Table,
    Csv,
    Json,
}
