namespace Evacuation.Cad.Sources.Drawings;

/// <summary>Samples of a fixed size, which bound the cost of measuring any drawing.</summary>
internal static class Sampling
{
    public const int Size = 150;

    public static IEnumerable<T> Evenly<T>(IReadOnlyList<T> items) =>
        items.Count <= Size ? items : Enumerable.Range(0, Size).Select(i => items[(int)((long)i * items.Count / Size)]);

    public static double Median(IReadOnlyList<double> values) => Median(values, _ => 1);

    /// <summary>The value at which half of the weight is reached; zero if there is none.</summary>
    public static double Median(IReadOnlyList<double> values, Func<double, double> weight)
    {
        double remaining = values.Sum(weight) / 2;
        foreach (double value in values.Order())
        {
            remaining -= weight(value);
            if (remaining <= 0)
                return value;
        }

        return 0;
    }
}
