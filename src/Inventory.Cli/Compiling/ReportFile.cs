using Inventory.Formats.Annexes;
using Inventory.Formats.OutputFolders;
using Inventory.LifeCycle;
using Inventory.Reports;

namespace Inventory.Cli.Compiling;

/// <summary>report.html, made of nothing but what the package may show.</summary>
internal static class ReportFile
{
    public static OutputFile Of(Package package, GhgSource source) => new("report.html", stream => new Report(
                package.Shown
            )
            {
                Title = package.Redact(package.Folder.Settings.ReportTitle),
                Subtitle = package.Redact(package.Folder.Settings.ReportSubtitle),
                CountryName = Countries.NameOf(package.Shown.Country),
                Findings = package.Findings,
                Uncertainty = package.Uncertainty,
                Bat = package.Bat,
                Recalculations = package.Recalculations,
                GhgSource = source,
                Memo = package.Memo,
            }.Write(stream));
}
