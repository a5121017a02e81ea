using CsCheck;

namespace Inventory.Tests.Support;

/// <summary>Runs a check on generated values. Every test run tries the same values.</summary>
internal static class Generated
{
    private const int SecondsOfShrinking = 15;

    /// <summary>
    /// Checks a fixed series of values. If one fails, CsCheck searches for the smallest value that fails too, and
    /// prints it with its seed.
    /// </summary>
    public static void ForAll<T>(this Gen<T> values, Action<T> check, int runs = 100) =>
        values.ForAll((value, _) => check(value), runs);

    /// <summary>The same, for a check that makes further random choices, such as an order of rows.</summary>
    public static void ForAll<T>(this Gen<T> values, Action<T, Random> check, int runs = 100)
    {
        var cases = values.Select(Seed, (value, seed) => new Case<T>(value, seed));
        void Check(Case<T> one) => check(one.Value, new Random(one.Seed));

        foreach (var seed in Series(runs))
        {
            try
            {
                cases.Sample(Check, seed: seed, iter: 1, threads: 1);
            }
            catch (CsCheckException)
            {
                cases.Sample(Check, seed: seed, time: SecondsOfShrinking, threads: 1, print: one => $"{one.Value}");
                throw;
            }
        }
    }

    /// <summary>Checks a fixed series of random sources. A failure names its seed, but does not shrink.</summary>
    public static void ForAll(Action<Random> check, int runs = 60)
    {
        foreach (var seed in Series(runs))
        {
            Gen.Int.Sample(number => check(new Random(number)), seed: seed, iter: 1, threads: 1);
        }
    }

    /// <summary>A seed for <see cref="Random"/>. No seed is simpler than another, so shrinking ignores it.</summary>
    public static Gen<int> Seed { get; } = new SeedWithoutSize();

    /// <summary>CsCheck seeds only the first of its iterations, so each run gets a seed of its own.</summary>
    private static IEnumerable<string> Series(int runs) =>
        Enumerable.Range(1, runs).Select(run => new PCG(1, (ulong)run * 7919).ToString());

    private sealed record Case<T>(T Value, int Seed);

    private sealed class SeedWithoutSize : Gen<int>
    {
        public override int Generate(PCG pcg, Size min, out Size size)
        {
            size = new Size(0);
            return (int)pcg.Next();
        }
    }
}
