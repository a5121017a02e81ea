using System.Globalization;
using System.Text.RegularExpressions;

namespace Inventory.Tests.Core.Tracing;

/// <summary>Redoes a printed calculation from its text alone, as a reviewer would. The result is in grams, Nm³ and hours.</summary>
internal sealed partial class Calculator
{
    private static readonly Dictionary<string, double> Units = new()
    {
        [""] = 1,
        ["kt"] = 1e9,
        ["t"] = 1e6,
        ["kg"] = 1e3,
        ["g I-TEQ"] = 1,
        ["g/t"] = 1e-6,
        ["µg/t"] = 1e-12,
        ["µg I-TEQ/t"] = 1e-12,
        ["% of PM2.5"] = 0.01,
        ["mg/Nm³"] = 1e-3,
        ["Nm³/h"] = 1,
        ["h"] = 1,
    };

    private readonly Queue<string> tokens;

    private Calculator(string text) =>
        tokens = new(Operators().Split(text).Select(token => token.Trim()).Where(token => token.Length > 0));

    public static double Evaluate(string text)
    {
        var calculator = new Calculator(text);
        var result = calculator.Sum();
        Assert.Empty(calculator.tokens);
        return result;
    }

    private double Sum()
    {
        var value = Product();
        while (tokens.TryPeek(out var next) && next is "+" or "−")
        {
            value += tokens.Dequeue() == "+" ? Product() : -Product();
        }

        return value;
    }

    private double Product()
    {
        var value = Operand();
        while (tokens.TryPeek(out var next) && next is "×" or "÷")
        {
            value *= tokens.Dequeue() == "×" ? Operand() : 1 / Operand();
        }

        return value;
    }

    private double Operand()
    {
        var token = tokens.Dequeue();
        if (!token.EndsWith('('))
        {
            var parts = token.Split(' ', 2);
            return double.Parse(parts[0], CultureInfo.InvariantCulture) * Units[parts.ElementAtOrDefault(1) ?? ""];
        }

        var value = Sum();
        if (token != "(")
        {
            Assert.Equal(",", tokens.Dequeue());
            value = token == "min(" ? Math.Min(value, Sum()) : Math.Max(value, Sum());
        }

        Assert.Equal(")", tokens.Dequeue());
        return value;
    }

    [GeneratedRegex(@"(min\(|max\(|[()×÷−]| \+ |, )")]
    private static partial Regex Operators();
}
