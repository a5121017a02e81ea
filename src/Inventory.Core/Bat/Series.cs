using System.Runtime.InteropServices;

namespace Inventory.Bat;

/// <summary>A series with its days and sampling periods, earliest first.</summary>
internal sealed record AveragedSeries(Series Series, List<Tally> Averages);

/// <summary>
/// The values of one pollutant from one process at one stack. Of hourly and half-hourly values it keeps a tally a day.
/// </summary>
internal sealed class Series(string facility, string stack, BatProcess process, string pollutant)
{
    private readonly Dictionary<DateOnly, Tally> days = [];
    private readonly List<Tally> singles = [];

    public string Facility { get; private set; } = facility;

    public string Stack { get; private set; } = stack;

    public BatProcess Process => process;

    public string Pollutant => pollutant;

    /// <summary>What the series of one stack share. Where stacks have no names, a process is a stack.</summary>
    public (string Facility, string Stack, string Process) StackKey =>
        (Facility.ToUpperInvariant(), Stack.ToUpperInvariant(), Stack.Length == 0 ? process.Id : "");

    /// <summary>"dust at North, A1".</summary>
    public override string ToString() => $"{Pollutant} at {Facility}, {(Stack.Length > 0 ? Stack : process.Id)}";

    /// <summary>Of spellings that differ in case, keeps one that does not depend on which came first.</summary>
    public void AlsoWritten(string otherFacility, string otherStack)
    {
        Facility = Least(Facility, otherFacility);
        Stack = Least(Stack, otherStack);

        static string Least(string a, string b) => string.CompareOrdinal(a, b) <= 0 ? a : b;
    }

    public void Add(Measurement value, string? technology, int conditions)
    {
        if (value.Averaging is Averaging.Hourly or Averaging.HalfHourly)
        {
            ref var day = ref CollectionsMarshal.GetValueRefOrAddDefault(days, value.Date, out _);
            day ??= new Tally(value.Averaging, value.Date);
            day.Add(value, technology, conditions);
        }
        else
        {
            singles.Add(new Tally(value.Averaging, value.Date, value.Time).Add(value, technology, conditions));
        }
    }

    /// <summary>
    /// Whether a tally is fewer samples than a sampling period needs. One long sample is enough for PCDD/F.
    /// </summary>
    public bool IsIncomplete(Tally values) => IsTakenInThrees(values) && values.Count < SampleSets.Size;

    /// <summary>
    /// The days and sampling periods, earliest first. Ties are settled by their content, so that the order of the rows
    /// makes no difference.
    /// </summary>
    public List<Tally> Averages() =>
        [
            .. days
                .Values.Concat(singles.Where(single => !IsTakenInThrees(single)))
                .Concat(SampleSets.Form(singles.Where(IsTakenInThrees)))
                .OrderBy(values =>
                    (values.First, values.Time, values.Averaging, values.Mean, values.UnderLimit, values.AllConditions)
                )
                .ThenBy(values => values.Technology, StringComparer.Ordinal),
        ];

    private bool IsTakenInThrees(Tally values) =>
        values.Averaging == Averaging.Sample && Pollutant != Inventory.Pollutant.PCDDF.Id;
}
