using Inventory.Bat;
using Inventory.Compilation;
using Inventory.Tables.Files;

namespace Inventory.Formats.Measurements;

/// <summary>Assesses the files of measurements and permits together.</summary>
internal static class StackFiles
{
    /// <summary>The assessment, which carries the findings, or null after errors in the log.</summary>
    /// <param name="measurements">The tables of measurements.</param>
    /// <param name="permits">The tables of permits.</param>
    /// <param name="levels">The set of levels.</param>
    /// <param name="plants">A project's plants, which give missing technologies.</param>
    /// <param name="log">Takes the errors, and with them the findings, which may explain them.</param>
    public static BatAssessment? Assess(
        IReadOnlyList<InputFile> measurements,
        IReadOnlyList<InputFile> permits,
        BatLevels levels,
        IReadOnlyList<FacilityRecord> plants,
        Diagnostics log
    )
    {
        var own = log.ForPart();
        var index = new SeriesIndex(plants, own);
        foreach (var file in measurements)
        {
            MeasurementReader.Read(file, index, own);
        }

        List<Permit> limits = [.. permits.SelectMany(file => PermitsTable.Read(file, own))];
        var assessment = BatAssessment.Of(index, limits, levels, own);
        if (assessment is null)
        {
            own.Errors.ForEach(log.Add);
            log.AddRange(own.Findings);
        }

        return assessment;
    }
}
