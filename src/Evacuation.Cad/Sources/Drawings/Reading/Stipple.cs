using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// Thins out exploded stipple and other crowds of small strokes, each of which would be compared with all the others.
/// A stroke goes only if every small square that it passes is crowded with strokes of its layer and size, and keeps one
/// of them. What is left is too dense to walk through, as the crowd was. Lengths are in metres.
/// </summary>
internal sealed class Stipple
{
    private const double LargestStroke = 2;

    /// <summary>Strokes are looked at closely only where a layer has this many to the square metre.</summary>
    private const int FewestPerSquareMetre = 60;

    /// <summary>Any two points of neighbouring squares are closer than a person's width.</summary>
    private const double Square = 0.13;
    private const int FewestOfCrowd = 8;

    /// <summary>
    /// Strokes are of one size if their extents lie between the same powers of two. There are fewer sizes.
    /// </summary>
    private const int Sizes = 64;

    /// <summary>Numbers each square that is passed, once for each size.</summary>
    private readonly Dictionary<long, int> numbers = [];
    private readonly List<int> strokesInSquare = [];

    /// <summary>The squares that the strokes pass, stroke after stroke.</summary>
    private readonly List<int> passed = [];

    public static List<Stroke> Thinned(List<Stroke> strokes)
    {
        var spare = new HashSet<Stroke>();
        foreach (var layer in strokes.GroupBy(stroke => stroke.Layer))
            new Stipple().FindSpare(InDenseAreas([.. layer]), spare);
        return spare.Count == 0 ? strokes : strokes.FindAll(stroke => !spare.Contains(stroke));
    }

    private static List<Stroke> InDenseAreas(List<Stroke> layer)
    {
        var counts = new Dictionary<long, int>();
        foreach (Stroke stroke in layer)
            CollectionsMarshal.GetValueRefOrAddDefault(counts, AreaOf(stroke), out _)++;

        return layer.FindAll(stroke =>
            counts[AreaOf(stroke)] >= FewestPerSquareMetre && ExtentOf(stroke) <= LargestStroke
        );

        static long AreaOf(Stroke stroke) => Paths.Spot(stroke.Points[0], side: 1);
    }

    private static double ExtentOf(Stroke stroke) => Box.Of(stroke.Points).Diagonal.Length;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindSpare(List<Stroke> strokes, HashSet<Stroke> spare)
    {
        int[] ends = [.. strokes.Select(AddSquares)];
        var isHeld = new bool[strokesInSquare.Count];
        for (int i = 0; i < strokes.Count; i++)
        {
            ReadOnlySpan<int> own = CollectionsMarshal.AsSpan(passed)[(i == 0 ? 0 : ends[i - 1])..ends[i]];
            bool isNeeded = false;
            foreach (int square in own)
                isNeeded |= strokesInSquare[square] < FewestOfCrowd || !isHeld[square];

            if (!isNeeded)
            {
                spare.Add(strokes[i]);
                continue;
            }

            foreach (int square in own)
                isHeld[square] = true;
        }
    }

    /// <summary>Returns where the stroke's squares end in <see cref="passed"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int AddSquares(Stroke stroke)
    {
        int start = passed.Count;
        int size = Math.ILogB(ExtentOf(stroke));
        foreach (Segment line in stroke.Lines)
        {
            int steps = (int)(line.Length / Square) + 1;
            for (int step = 0; step <= steps; step++)
            {
                int square = NumberOf(unchecked((Paths.Spot(line.At((double)step / steps), Square) * Sizes) + size));
                if (passed.IndexOf(square, start) >= 0)
                    continue;

                passed.Add(square);
                strokesInSquare[square]++;
            }
        }

        return passed.Count;
    }

    private int NumberOf(long key)
    {
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, key, out bool isKnown);
        if (!isKnown)
        {
            number = strokesInSquare.Count;
            strokesInSquare.Add(0);
        }

        return number;
    }
}
