using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// Seeded random numbers and the curves of a cooling schedule. Only arithmetic and square roots are used: the system's
/// logarithm and power may differ in the last bit from one machine to another, and the plan would differ with them.
/// </summary>
internal sealed class Dice(int seed)
{
    private const int NoiseBits = 12;

    private static readonly float[] Noise = NoiseTable();

    private ulong state = ((ulong)seed + 1) * 0x9E3779B97F4A7C15;

    /// <summary>Goes from one positive value to another at a steady ratio as <paramref name="fraction"/> goes from 0 to 1.</summary>
    public static double Glide(double from, double to, double fraction)
    {
        double root = to / from;
        for (int bit = 0; bit < 16; bit++)
        {
            root = Math.Sqrt(root);
            fraction *= 2;
            if (fraction >= 1)
                (from, fraction) = (from * root, fraction - 1);
        }

        return from;
    }

    public double Between(double least, double most) => Glide(least, most, Below(1000) / 1000.0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int limit) => (int)((Next() >> 32) * (ulong)limit >> 32);

    /// <summary>An exponentially distributed number with a mean of one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Exponential() => Noise[Next() >> (64 - NoiseBits)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Next() => state = (state * 6364136223846793005) + 1442695040888963407;

    // The expected order statistics of an exponential sample.
    private static float[] NoiseTable()
    {
        var table = new float[1 << NoiseBits];
        double sum = 0;
        for (int rank = 0; rank < table.Length; rank++)
            table[rank] = (float)(sum += 1.0 / (table.Length - rank));
        return table;
    }
}
