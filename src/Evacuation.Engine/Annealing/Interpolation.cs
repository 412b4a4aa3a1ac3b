namespace Evacuation.Engine;

/// <summary>
/// The curve of a cooling schedule. Only arithmetic and square roots are used: the system's logarithm and power may
/// differ in the last bit from one machine to another, and the plan would differ with them.
/// </summary>
internal static class Interpolation
{
    // The binary digits of the fraction that count.
    private const int FractionBits = 16;

    /// <summary>
    /// Goes from one positive value to another at a steady ratio as <paramref name="fraction"/> goes from 0 to 1.
    /// </summary>
    public static double Geometric(double from, double to, double fraction)
    {
        // The k-th binary digit of the fraction stands for the ratio's square root taken k times.
        double value = from;
        double root = to / from;
        for (int bit = 0; bit < FractionBits; bit++)
        {
            root = Math.Sqrt(root);
            fraction *= 2;
            if (fraction >= 1)
            {
                value *= root;
                fraction -= 1;
            }
        }

        return value;
    }
}
