using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// Seeded random numbers that are the same on every machine, from a 64-bit linear congruential generator. Only its
/// high bits are used, since the low ones repeat soon.
/// </summary>
internal sealed class RandomNumbers(int seed)
{
    // Knuth's constants for MMIX.
    private const ulong Multiplier = 6364136223846793005;
    private const ulong Increment = 1442695040888963407;

    // 2^64 over the golden ratio, which sets consecutive seeds far apart.
    private const ulong SeedSpacing = 0x9E3779B97F4A7C15;

    // The random bits in one exponential number.
    private const int ExponentialBits = 12;

    // The number of different values that a log-uniform number can take.
    private const int LogUniformLevels = 1000;

    private static readonly float[] Exponentials = ExponentialTable();

    private ulong state = ((ulong)seed + 1) * SeedSpacing;

    /// <summary>A number between two positive ones, whose logarithm is uniformly distributed.</summary>
    public double LogUniform(double least, double most)
    {
        double fraction = Below(LogUniformLevels) / (double)LogUniformLevels;
        return Interpolation.Geometric(least, most, fraction);
    }

    /// <summary>A whole number from zero up to, but not including, the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int limit)
    {
        ulong highBits = Next() >> 32;
        return (int)((highBits * (ulong)limit) >> 32);
    }

    /// <summary>An exponentially distributed number with a mean of one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Exponential() => Exponentials[Next() >> (64 - ExponentialBits)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Next()
    {
        state = (state * Multiplier) + Increment;
        return state;
    }

    // The expected order statistics of an exponential sample, which need no logarithm.
    private static float[] ExponentialTable()
    {
        var table = new float[1 << ExponentialBits];
        double sum = 0;
        for (int rank = 0; rank < table.Length; rank++)
        {
            sum += 1.0 / (table.Length - rank);
            table[rank] = (float)sum;
        }

        return table;
    }
}
