using System.Globalization;
using Inventory.Bat;
using Inventory.Estimation;
using Inventory.Formats.Results;
using Inventory.LifeCycle;
using Inventory.Tracing;
using OneOf;

namespace Inventory.Testing;

/// <summary>How Verify writes the libraries' types, so that a snapshot is short and shows every figure.</summary>
internal static class ResultSerialization
{
    /// <summary>The types whose own text says all that there is to them, such as "2.2 t".</summary>
    private static readonly HashSet<Type> WrittenAsText =
    [
        typeof(Pollutant),
        typeof(Unit),
        typeof(Source),
        typeof(Mass),
        typeof(Fraction),
        typeof(FactorValue),
        typeof(Concentration),
        typeof(GasVolume),
        typeof(GhgSource),
        typeof(Co2e),
        typeof(Co2ePerTonne),
        typeof(Co2ePerShortTon),
        typeof(Co2ePerEnergy),
        typeof(CarbonPerShortTon),
        typeof(Energy),
        typeof(EnergyPerTonne),
        typeof(MassPerTonne),
    ];

    public static void Register()
    {
        VerifierSettings.AddExtraSettings(json =>
        {
            json.Converters.Add(new TextConverter());
            json.Converters.Add(new OneOfConverter());
            json.Converters.Add(new CellConverter());
            json.Converters.Add(new TraceRowConverter());
            json.Converters.Add(new TermConverter());
            json.Converters.Add(new DatedConverter());
        });

        // These repeat what other members hold. The factors that were used stand in the derivations.
        VerifierSettings.IgnoreMembers<CompiledInventory>(inventory => inventory.Cells, inventory => inventory.Factors);
        VerifierSettings.IgnoreMember<Plant>(plant => plant.History);
    }

    private sealed class TextConverter : WriteOnlyJsonConverter
    {
        public override bool CanConvert(Type type) => WrittenAsText.Contains(Nullable.GetUnderlyingType(type) ?? type);

        public override void Write(VerifyJsonWriter writer, object value) => writer.WriteValue(value.ToString());
    }

    /// <summary>Writes the types that have a date. Verify would hide it as if it came from the clock.</summary>
    private sealed class DatedConverter : WriteOnlyJsonConverter
    {
        public override bool CanConvert(Type type) =>
            type == typeof(BatPeriod)
            || type == typeof(Measurement)
            || type == typeof(Permit)
            || type == typeof(ProjectSettings);

        public override void Write(VerifyJsonWriter writer, object value)
        {
            writer.WriteStartObject();
            foreach (var property in value.GetType().GetProperties())
            {
                var member = property.GetValue(value);
                var shown = member is DateOnly date ? date.ToString("O", CultureInfo.InvariantCulture) : member;
                writer.WriteMember(value, shown, property.Name);
            }

            writer.WriteEndObject();
        }
    }

    /// <summary>Writes what a OneOf holds. Its properties for the other cases would throw.</summary>
    private sealed class OneOfConverter : WriteOnlyJsonConverter
    {
        public override bool CanConvert(Type type) =>
            (Nullable.GetUnderlyingType(type) ?? type).IsAssignableTo(typeof(IOneOf));

        public override void Write(VerifyJsonWriter writer, object value) => writer.Serialize(((IOneOf)value).Value);
    }

    /// <summary>Writes a cell with its derivation as <c>explain</c> prints it, where a shared step stands once.</summary>
    private sealed class CellConverter : WriteOnlyJsonConverter<Cell>
    {
        public override void Write(VerifyJsonWriter writer, Cell value)
        {
            writer.WriteStartObject();
            writer.WriteMember(value, value.Year, nameof(Cell.Year));
            writer.WriteMember(value, value.Pollutant, nameof(Cell.Pollutant));
            writer.WriteMember(value, value.Value, nameof(Cell.Value));
            writer.WriteMember(value, value.Tier, nameof(Cell.Tier));
            writer.WriteMember(value, value.Estimator, nameof(Cell.Estimator));
            writer.WriteMember(value, value.Explain().TrimEnd('\n'), "Derivation");
            writer.WriteEndObject();
        }
    }

    /// <summary>Writes a row of the trace without the whole derivation of its cell.</summary>
    private sealed class TraceRowConverter : WriteOnlyJsonConverter<TraceRow>
    {
        public override void Write(VerifyJsonWriter writer, TraceRow value)
        {
            writer.WriteStartObject();
            writer.WriteMember(value, value.Cell.ToString(), nameof(TraceRow.Cell));
            writer.WriteMember(value, value.Scenario, nameof(TraceRow.Scenario));
            writer.WriteMember(value, value.Kind, nameof(TraceRow.Kind));
            writer.WriteMember(value, value.Step, nameof(TraceRow.Step));
            writer.WriteMember(value, value.Term, nameof(TraceRow.Term));
            writer.WriteMember(value, value.Formula, nameof(TraceRow.Formula));
            writer.WriteEndObject();
        }
    }

    /// <summary>
    /// Writes a term as its label and its value. Only a term that is verified by itself also gets its operands, since
    /// the terms of a year share theirs many times over.
    /// </summary>
    private sealed class TermConverter : WriteOnlyJsonConverter<Term>
    {
        public override void Write(VerifyJsonWriter writer, Term value)
        {
            var isWholeSnapshot = writer.Path.Length == 0;
            writer.WriteValue(isWholeSnapshot ? string.Join('\n', Tree(value, indent: "")) : Line(value));
        }

        private static IEnumerable<string> Tree(Term term, string indent)
        {
            var operands = (term as Operation)?.Operands ?? [];
            return operands.SelectMany(operand => Tree(operand, indent + "  ")).Prepend(indent + Line(term));
        }

        private static string Line(Term term)
        {
            var name = term.Label ?? (term as Operation)?.Kind.ToString();
            return string.Create(CultureInfo.InvariantCulture, $"{name} = {term.Value:G12} {term.Unit}").TrimEnd();
        }
    }
}
