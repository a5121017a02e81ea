using Inventory.Formats.Annexes.Layout;
using Inventory.Submissions;
using Inventory.Tables.Files;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Text;
using OneOf;

namespace Inventory.Formats.Annexes;

/// <summary>Reads a country's Annex I workbook, of NFR 2014 or 2019, with every sector and year.</summary>
internal sealed class AnnexIReader
{
    private readonly string file;
    private readonly List<InputError> errors = [];
    private readonly List<Finding> findings = [];
    private readonly SortedDictionary<int, (string Sheet, List<SubmissionRow> Rows)> years = [];
    private readonly List<string> blankSheets = [];
    private readonly List<string> projectionSheets = [];
    private (string Code, string Sheet)? country;

    private AnnexIReader(string file) => this.file = file;

    /// <summary>
    /// The submission in an xlsx or xls file, earliest year first, or every fault that stops its reading.
    /// </summary>
    public static OneOf<Submission, InputErrors> Read(InputFile file)
    {
        var reader = new AnnexIReader(file.Name);
        try
        {
            foreach (var layout in AnnexSheets.Of(file).Select(SheetLayout.Find).OfType<SheetLayout>())
            {
                reader.Add(layout);
            }
        }
        catch (RefusedFileException refusal)
        {
            return new InputErrors([refusal.Error]);
        }

        return reader.Finish();
    }

    private void Add(SheetLayout layout)
    {
        var (header, name) = (layout.Header, layout.Sheet.Name);
        if (header.IsProjection && (!header.IsHistorical || layout.IsBlank || header.Year is null))
        {
            projectionSheets.Add(name);
        }
        else if (layout.IsBlank)
        {
            blankSheets.Add(name);
        }
        else if (header.Year is not { } year)
        {
            var found =
                header.YearText.Length > 0
                    ? $"{Prose.Quote(header.YearText)} is not a year"
                    : "The sheet has figures and no year";
            errors.Add(
                layout.Error(
                    file,
                    header.YearAt ?? new Address(1, 1),
                    $"{found}. Write the year, as YYYY, beside 'YEAR:'."
                )
            );
        }
        else if (layout.Rows.Find(row => row.Is("2C5a")) is { } old)
        {
            errors.Add(
                layout.Error(
                    file,
                    old.At,
                    "This is a code of NFR 2009, whose categories are not today's. Use a workbook of NFR 2014 or 2019."
                )
            );
        }
        else
        {
            CheckCountry(layout);
            Add(layout, year, new AnnexISheet(file, layout, year, errors, findings).Read());
        }
    }

    private void Add(SheetLayout layout, int year, List<SubmissionRow> rows)
    {
        if (years.TryAdd(year, (layout.Sheet.Name, rows)))
        {
            findings.AddRange(new[] { layout.Header.YearMismatch(file) }.OfType<Finding>());
        }
        else if (years[year].Rows.Count == rows.Count && years[year].Rows.Zip(rows, Agree).All(same => same))
        {
            findings.Add(
                new Finding(
                    FindingKind.RepeatedSheet,
                    Severity.Warning,
                    $"Sheets {Prose.Quote(years[year].Sheet)} and {Prose.Quote(layout.Sheet.Name)} of {file} "
                        + $"are both for {year} "
                        + "and have the same figures, which count once. Remove one, or correct its year."
                )
                {
                    Year = year,
                    Topic = "two equal sheets for one year",
                }
            );
        }
        else
        {
            errors.Add(
                layout.Error(
                    file,
                    layout.Header.YearAt ?? new Address(1, 1),
                    $"This sheet and sheet {Prose.Quote(years[year].Sheet)} are both for {year}, "
                        + "with different figures. Correct the year, or remove one sheet (it may be hidden)."
                )
            );
        }
    }

    private static bool Agree(SubmissionRow a, SubmissionRow b) =>
        a.Nfr == b.Nfr && Equals(a.Activity, b.Activity) && a.Emissions.SequenceEqual(b.Emissions);

    private void CheckCountry(SheetLayout layout)
    {
        if (
            layout.Header is { Country: { } code, CountryAt: { } at }
            && (country ??= (code, layout.Sheet.Name)) is var first
            && !Countries.AreSame(first.Code, code)
        )
        {
            errors.Add(
                layout.Error(
                    file,
                    at,
                    $"The country is {Prose.Quote(code)} here and {Prose.Quote(first.Code)} on sheet "
                        + $"{Prose.Quote(first.Sheet)}. A workbook is one country's: correct the cell."
                )
            );
        }
    }

    private string WhyNoYear()
    {
        if (projectionSheets.Count > 0)
        {
            return "This is Annex IV, which holds projections. Give the Annex I workbook. If sheet "
                + $"{Prose.Quote(projectionSheets[0])} is a historical year, "
                + "take the scenario out of its name and header.";
        }

        return blankSheets.Count > 0
            ? "This Annex I is a blank template: no sheet has a figure or a key. Give a filled workbook."
            : "No sheet is laid out as Annex I, with a column headed 'NFR Code' and the pollutants beside it. "
                + "Give a workbook of NFR 2014 or 2019.";
    }

    private OneOf<Submission, InputErrors> Finish()
    {
        if (years.Count == 0 && errors.Count == 0)
        {
            errors.Add(new InputError(new Source(file), null, WhyNoYear()));
        }

        if (errors.Count > 0)
        {
            return new InputErrors([.. errors.Take(Limits.ListedErrors)]);
        }

        if (blankSheets.Count > 0)
        {
            findings.Add(
                new Finding(
                    FindingKind.SkippedSheet,
                    Severity.Note,
                    $"Left out of {file}, as blank templates: {Prose.List(blankSheets.Select(Prose.Quote), most: 8)}."
                )
                {
                    Topic = "blank sheets",
                }
            );
        }

        if (projectionSheets.Count > 0)
        {
            findings.Add(
                new Finding(
                    FindingKind.SkippedSheet,
                    Severity.Note,
                    $"Left out of {file}, as projections: {Prose.List(projectionSheets.Select(Prose.Quote), most: 8)}."
                )
                {
                    Topic = "sheets of projections",
                }
            );
        }

        return new Submission(country?.Code ?? "XX", [.. years.Values.SelectMany(year => year.Rows)])
        {
            Source = new Source(file),
            Findings = findings,
        };
    }
}
