namespace Inventory.Tables.Files;

/// <summary>How large an input may be. Each limit is far above real use; docs/inputs.md states them.</summary>
internal static class Limits
{
    public const long FileBytes = 8L << 30;
    public const long WorkbookBytes = 100 << 20;
    public const long UnpackedBytes = 1L << 30;

    /// <summary>A workbook's shared texts and styles, which are held in memory while its sheets stream.</summary>
    public const long UnpackedTextBytes = 64 << 20;
    public const int SettingsBytes = 1 << 20;
    public const int RowBytes = 1 << 20;
    public const int FieldLength = 32_767;
    public const int Columns = 2_000;
    public const int Sheets = 500;

    /// <summary>How far down the headings may stand.</summary>
    public const int HeadingRows = 100;

    /// <summary>How many faults of one file are listed before the rest are only counted.</summary>
    public const int ListedErrors = 200;

    public static string Size(long bytes) => bytes >= 1 << 30 ? $"{bytes >> 30} GB" : $"{bytes >> 20} MB";
}
