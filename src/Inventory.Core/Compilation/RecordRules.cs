using Inventory.Estimation;
using Inventory.Text;

namespace Inventory.Compilation;

/// <summary>What each row of production, plants, releases and process steps must satisfy by itself.</summary>
internal sealed class RecordRules(FactorBook factors, Diagnostics log)
{
    public const int FirstYear = 1900;
    public const int LastYear = 2100;

    // The world refines less than 30 million tonnes a year.
    private const double MostTonnes = 30e6;

    public void Check(Project project)
    {
        foreach (var row in project.Production)
        {
            Activity(row.Source, row.Year, row.Production, row.Technology, row.Abatement);
            if (row.Production?.Tonnes > MostTonnes)
            {
                log.Add(
                    new Finding(
                        FindingKind.ImplausibleProduction,
                        Severity.Warning,
                        $"{row.Source} gives more copper than the whole world makes. Check its unit."
                    )
                    {
                        Year = row.Year,
                        Scenario = row.Scenario,
                        Topic = "more than the world makes",
                    }
                );
            }
        }

        foreach (var row in project.Facilities)
        {
            Activity(row.Source, row.Year, row.Production, row.Technology, row.Abatement);
            Require(
                !string.IsNullOrWhiteSpace(row.Facility),
                row.Source,
                "facility",
                "The plant has no id. Give the one that it reports under."
            );
            NotNegative(row.Share?.Ratio, row.Source, "share");
            Require(
                !(row.Share?.Ratio > 1),
                row.Source,
                "share",
                "A share cannot be more than the whole site. Write 0.9 or 90 % for nine tenths."
            );
            foreach (var (column, fault) in row.Location?.Faults() ?? [])
            {
                log.Error(row.Source, column, fault);
            }

            NotNegative(row.StackHeight?.Metres, row.Source, "stack_height");
        }

        foreach (var row in project.Releases)
        {
            Year(row.Year, row.Source);
            NotNegative(row.Amount.Grams, row.Source, "amount");
        }

        foreach (var row in project.ProcessSteps)
        {
            Year(row.Year, row.Source);
            row.Model.Switch(model => Throughput(row, model), model => Stack(row, model));
        }

        foreach (var row in project.Surrogate)
        {
            NotNegative(row.Value, row.Source, "value");
            var first = project.Surrogate.First(other => other.Year == row.Year);
            Require(
                ReferenceEquals(first, row),
                row.Source,
                "year",
                $"{row.Year} already has a figure in {first.Source}. Keep one."
            );
        }

        var (series, settings) = (project.Settings.TimeSeries, project.Settings.Source);
        Require(
            !series.Surrogate || project.Surrogate.Count > 0,
            settings,
            null,
            "time_series.surrogate is set, but the project has no surrogate table. "
                + "Add one with the columns year and value."
        );
        Year(series.FirstYear ?? FirstYear, settings, null);
        Year(series.LastYear ?? LastYear, settings, null);
        Require(
            !(series.FirstYear > series.LastYear),
            settings,
            null,
            "time_series.first_year is after last_year. Swap them."
        );
    }

    private void Activity(
        Source source,
        int year,
        Mass? production,
        string? technology,
        IReadOnlyList<string> abatement
    )
    {
        Year(year, source);
        NotNegative(production?.Grams, source, "production");
        Require(
            technology is not null || abatement.Count == 0,
            source,
            "abatement",
            "Abatement needs a technology, since the Tier 1 factor is an average of abated plants. "
                + "Name the row's technology, or clear its abatement."
        );
        Devices(abatement, source);
        if (technology is not null && !factors.HasTechnology(technology))
        {
            log.Error(
                source,
                "technology",
                "There are no factors for the technology "
                    + $"{Prose.Quote(technology)}.{Names.Suggestion(technology, factors.Technologies.Append("total"))} "
                    + $"Use {Prose.List(factors.Technologies.Order(StringComparer.Ordinal), "or", most: 8)}, "
                    + "or give it factors of its own in the factors table."
            );
        }
    }

    private void Throughput(ProcessStepRecord row, ThroughputModel model)
    {
        NotNegative(model.Throughput.Grams, row.Source, "throughput");
        NotNegative(model.Factor.Value, row.Source, "factor");
        Require(
            !model.Factor.IsShareOfPM25,
            row.Source,
            "factor_unit",
            "A step's factor is a mass for a mass of throughput, such as g/t. BC follows from PM2.5 by itself."
        );
        Require(
            FactorRules.Brackets(model.Interval, model.Factor.Value),
            row.Source,
            "lower",
            FactorRules.IntervalRemedy
        );
        Devices(model.Abatement, row.Source);
        log.AddRange(IdleDevices.Of(row, model, factors));
    }

    private void Stack(ProcessStepRecord row, StackModel model)
    {
        NotNegative(model.Concentration.MilligramsPerNm3, row.Source, "concentration");
        NotNegative(model.Flow.Nm3PerHour, row.Source, "flow");
        Require(
            model.Operation.TotalHours is >= 0 and <= 366 * 24,
            row.Source,
            "hours",
            "A year has at most 8,784 hours. Give the step's operating hours in the year."
        );
    }

    private void Devices(IReadOnlyList<string> devices, Source source)
    {
        foreach (var device in devices.Where(device => !factors.HasDevice(device)))
        {
            log.Error(
                source,
                "abatement",
                $"{Prose.Quote(device)} is not a known device.{Names.Suggestion(device, factors.Devices)} "
                    + "'inventory factors' lists the Guidebook's; join several with +, "
                    + "and define others in a devices table."
            );
        }
    }

    private void Year(int year, Source source, string? column = "year")
    {
        if (year is < FirstYear or > LastYear)
        {
            log.Error(
                source,
                column,
                $"{year} is not a year from {FirstYear} to {LastYear}. Write it with four digits."
            );
        }
    }

    private void NotNegative(double? value, Source source, string column)
    {
        if (value is { } known && FactorRules.FaultOf(known) is { } fault)
        {
            log.Error(source, column, fault);
        }
    }

    private void Require(bool holds, Source source, string? column, string message)
    {
        if (!holds)
        {
            log.Error(source, column, message);
        }
    }
}
