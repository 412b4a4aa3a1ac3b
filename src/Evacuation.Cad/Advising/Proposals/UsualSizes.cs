namespace Evacuation.Cad.Advising;

/// <summary>The clear widths that are built, in metres.</summary>
internal static class UsualSizes
{
    /// <summary>A smaller gain is not worth the work.</summary>
    private const double LeastGain = 0.09;

    public static double[] Doors { get; } = [0.9, 1.2, 1.5, 1.8, 2.4, 3, 3.6];

    public static double[] Passages { get; } = [1.2, 1.5, 1.8, 2.1, 2.4, 3, 3.6, 4.5];

    public static double[] Stairs { get; } = [1.2, 1.5, 1.8, 2.1, 2.4];

    public static IEnumerable<double> Above(this double[] sizes, double width) =>
        sizes.Where(size => size >= width + LeastGain);
}
