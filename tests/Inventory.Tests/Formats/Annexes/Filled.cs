using Inventory.Formats.Annexes.Filling;
using Inventory.Tables.Files;
using Inventory.Tests.Support;
using OneOf;

namespace Inventory.Tests.Formats.Annexes;

/// <summary>A workbook before and after it is filled.</summary>
internal sealed record Filled(OpenedWorkbook Before, OpenedWorkbook After, FilledWorkbook Result)
{
    /// <summary>At Tier 1, 100 kt give 0.3 kt of SOx and 1.9 t of Pb.</summary>
    public static Project Copper { get; } =
        new()
        {
            Production = [Engine.Made(2020, 100)],
            Settings = new() { Country = "RO" },
        };

    public List<string> Changed => field ??= After.ChangedFrom(Before);

    /// <summary>The findings, but for the pollutants that a made-up sheet has no column for.</summary>
    public List<Finding> Findings =>
        [.. Result.Findings.Where(finding => finding is not { Check: "missing-column", Pollutant: not null })];

    public static Filled Of(params MadeUpSheet[] sheets) => Of(new MadeUpWorkbook(sheets));

    public static Filled Of(MadeUpWorkbook workbook, Project project = null)
    {
        using var folder = new TempFolder();
        return Of(workbook.SaveIn(folder), (project ?? Copper).Compile());
    }

    public static Filled Of(string path, CompiledInventory inventory)
    {
        var result = AnnexFiller
            .Fill(InputFile.At(path), inventory)
            .Match(filled => filled, errors => throw new InvalidOperationException(errors.ToString()));
        return new Filled(new OpenedWorkbook(path), new OpenedWorkbook(result.Content), result);
    }

    public static OneOf<FilledWorkbook, InputErrors> Try(MadeUpWorkbook workbook, Project project = null)
    {
        using var folder = new TempFolder();
        return AnnexFiller.Fill(InputFile.At(workbook.SaveIn(folder)), (project ?? Copper).Compile());
    }
}
