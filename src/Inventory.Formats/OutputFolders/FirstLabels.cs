using System.Globalization;
using System.Text.RegularExpressions;
using Inventory.Formats.Output;
using Inventory.Text;
using Inventory.Tracing;

namespace Inventory.Formats.OutputFolders;

/// <summary>
/// Reads the identities in a trace of release 1.0.0, which has no columns for them, from its labels and reasons.
/// The patterns describe stored files. They stay as they are when today's labels are reworded.
/// </summary>
internal static class FirstLabels
{
    // A plant may be called anything, so each pattern reads the ids after its name from the end. Ids hold no spaces.
    private const string Plant = "(?<facility>.+)";
    private const string Kind = @"(unknown technology|(?<technology>[^ ,]+))( with (?<devices>[^ ,]+))?";
    private const string Step = "(?<step>roasting or drying|smelting|converting|fire refining)";
    private const string Substance = "(?<pollutant>[^ ]+)";
    private const string Scope =
        @"(Tier 1|all technologies|(?<technology>[^ ,]+))(, (?<from>[0-9]{4})?–(?<to>[0-9]{4})?)?";
    private const string Year = @"(?<from>[0-9]{4})";

    /// <summary>The labels of each kind of input. Null is the result of another cell.</summary>
    private static readonly LabelForm[] Forms =
    [
        new(InputKind.Production, InputRole.NationalProduction, "national production"),
        new(InputKind.Production, InputRole.TechnologyProduction, $"production, {Kind}"),
        new(InputKind.Production, InputRole.PlantProduction, $"production of {Plant}, {Kind}"),
        new(InputKind.Production, InputRole.Throughput, $"throughput of {Plant}, {Step}"),
        new(InputKind.Production, InputRole.Surrogate, $"surrogate of {Year}"),
        new(InputKind.Factor, InputRole.DefaultFactor, $"{Substance} factor, {Scope}"),
        new(InputKind.Factor, InputRole.OwnFactor, $"own {Substance} factor, {Scope}"),
        new(InputKind.Factor, InputRole.StepFactor, $"{Substance} factor of {Plant}, {Step}"),
        new(
            InputKind.Abatement,
            InputRole.Passing,
            $@"(dust (?<size>.+) µm|{Substance}) passing (?<devices>[^ ]+) \(1 .*"
        ),
        new(InputKind.Report, InputRole.Report, $"{Substance} reported by {Plant}"),
        new(InputKind.Report, InputRole.SiteShare, $"copper's share of {Plant}"),
        new(InputKind.Report, InputRole.Concentration, $"{Substance} concentration at {Plant}, {Step}"),
        new(InputKind.Report, InputRole.Flow, $"flow at {Plant}, {Step}"),
        new(InputKind.Report, InputRole.OperatingTime, $"operating time at {Plant}, {Step}"),
        new(InputKind.Constant, InputRole.Weight, $@"weight of {Year} in (?<to>[0-9]{{4}})"),
        new(InputKind.Constant, InputRole.AbsentRow, $"production of {Year}, {Kind}, which has no row"),
        new(InputKind.Constant, InputRole.OverlapYears, "years of overlap"),
        new(InputKind.Constant, InputRole.Withheld, $"{Substance}, derivation withheld"),
        new(null, InputRole.Tier3Result, $"{Substance} {Year} at Tier 3"),
        new(null, InputRole.Tier2Result, $"{Substance} {Year} with --tier 2"),
        new(null, InputRole.SplicedResult, $"{Substance} {Year}, spliced"),
    ];

    /// <summary>The identity that an input with this label has today.</summary>
    /// <param name="kind">What sort of figure it is, or null for the result of another cell.</param>
    /// <param name="label">Its label.</param>
    public static InputIdentity Identity(InputKind? kind, string label)
    {
        foreach (var form in Forms.Where(form => form.Kind == kind))
        {
            if (form.Regex.Match(label) is { Success: true } match)
            {
                return Identity(form.Role, match.Groups);
            }
        }

        return InputIdentity.Named(label);
    }

    /// <summary>The rule for the remainder that a cell's reason names, or null where it names none.</summary>
    public static Remainder? RemainderRule(string reason)
    {
        bool Says(string words) => reason.Contains(words, StringComparison.Ordinal);
        if (Says("The remainder takes the Tier 1 default"))
        {
            return Remainder.Tier1;
        }

        if (Says("The remainder takes their implied factor, as the settings ask"))
        {
            return Remainder.Implied;
        }

        return Says("The remainder takes") ? Remainder.Auto : null;
    }

    public static bool IsOwnKey(string reason) => reason.StartsWith("The country's own key", StringComparison.Ordinal);

    private static InputIdentity Identity(InputRole role, GroupCollection groups)
    {
        string? Text(string name) => groups[name].Success ? groups[name].Value : null;
        int? Number(string name) => Text(name) is { } digits ? int.Parse(digits, CultureInfo.InvariantCulture) : null;
        return new InputIdentity(role)
        {
            Facility = Text("facility"),
            Technology = Text("technology"),
            Abatement = Text("devices"),
            Step = EnumIds<ProcessStep>.Find(Names.Id(Text("step") ?? "")),
            Pollutant = Text("pollutant") is { } id ? Pollutant.Find(id) : null,
            SizeClass = Text("size") switch
            {
                "> 10" => SizeClass.Large,
                "2.5–10" => SizeClass.Coarse,
                "< 2.5" => SizeClass.Fine,
                _ => null,
            },
            FromYear = Number("from"),
            ToYear = Number("to"),
        };
    }

    private sealed record LabelForm(InputKind? Kind, InputRole Role, string Pattern)
    {
        public Regex Regex { get; } = new($"^{Pattern}$", RegexOptions.ExplicitCapture | RegexOptions.Singleline);
    }
}
