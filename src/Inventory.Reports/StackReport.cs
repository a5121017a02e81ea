using Inventory.Bat;
using Inventory.Reports.Markup;
using Inventory.Reports.Stacks;

namespace Inventory.Reports;

/// <summary><c>stacks.html</c>: each stack's year against BAT and the permit, as one file that needs no network.</summary>
internal sealed class StackReport(StackChecks checks)
{
    /// <summary>Writes the file as UTF-8, and leaves the stream open.</summary>
    public void Write(Stream stream) => HtmlFile.Write(StackOutline.Write(checks), stream);
}
