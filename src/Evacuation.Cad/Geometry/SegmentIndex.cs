using System.Numerics;
using System.Runtime.CompilerServices;

namespace Evacuation.Cad.Geometry;

/// <summary>
/// Finds the segments near a place. Segments are filed in hashed square buckets along their length, so building is
/// linear, a query costs what it finds, and a long diagonal or a far stray line costs nothing extra, as it would in an
/// R-tree. One thread at a time.
/// </summary>
internal sealed class SegmentIndex
{
    private const double BucketSize = 1;

    private readonly int[] starts;
    private readonly int[] filed;
    private readonly int[] seenIn;
    private readonly List<int> scratch = [];
    private int query;

    public SegmentIndex(IEnumerable<Segment> segments)
    {
        Segments = [.. segments];
        seenIn = new int[Segments.Length];
        double buckets = Segments.Sum(segment => 1 + (segment.Length / BucketSize));
        starts = new int[BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(buckets, 16, 1 << 24)) + 1];
        var entries = new List<(int Bucket, int Segment)>();
        for (int i = 0; i < Segments.Length; i++)
        {
            scratch.Clear();
            AddBuckets(Segments[i], 0, scratch);
            foreach (int bucket in scratch)
            {
                entries.Add((bucket, i));
                starts[bucket]++;
            }
        }

        for (int bucket = 1; bucket < starts.Length; bucket++)
            starts[bucket] += starts[bucket - 1];
        filed = new int[entries.Count];
        for (int i = entries.Count - 1; i >= 0; i--)
            filed[--starts[entries[i].Bucket]] = entries[i].Segment;
    }

    public Segment[] Segments { get; }

    /// <summary>The indexes of the segments within <paramref name="reach"/> of a point.</summary>
    public List<int> Near(Vec2 point, double reach) => Near(new Segment(point, point), reach, []);

    public List<int> Near(Segment probe, double reach) => Near(probe, reach, []);

    /// <summary>Fills and returns <paramref name="found"/>, so that a loop can reuse one list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<int> Near(Segment probe, double reach, List<int> found)
    {
        found.Clear();
        scratch.Clear();
        AddBuckets(probe, reach, scratch);
        query++;
        Box box = probe.Box.Grown(reach);
        bool isPoint = probe.A == probe.B;
        foreach (int bucket in scratch)
        {
            for (int at = starts[bucket]; at < starts[bucket + 1]; at++)
            {
                int i = filed[at];
                if (seenIn[i] == query)
                    continue;
                seenIn[i] = query;
                ref readonly Segment segment = ref Segments[i];
                if (
                    isPoint
                        ? (segment.Nearest(probe.A) - probe.A).LengthSquared <= reach * reach
                        : IsBeside(segment, box) && segment.DistanceTo(probe) <= reach
                )
                {
                    found.Add(i);
                }
            }
        }

        return found;
    }

    /// <summary>The distance to the nearest segment, or <paramref name="limit"/> if that is less.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Clearance(Vec2 point, double limit)
    {
        scratch.Clear();
        AddBuckets(new Segment(point, point), limit, scratch);
        double least = limit * limit;
        foreach (int bucket in scratch)
        {
            for (int at = starts[bucket]; at < starts[bucket + 1]; at++)
            {
                double squared = (Segments[filed[at]].Nearest(point) - point).LengthSquared;
                least = squared < least ? squared : least;
            }
        }

        return Math.Sqrt(least);
    }

    public bool AnyWithin(Vec2 point, double reach) => Clearance(point, 1.001 * reach) <= reach;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Blocks(Segment sightLine)
    {
        scratch.Clear();
        AddBuckets(sightLine, 0, scratch);
        foreach (int bucket in scratch)
        {
            for (int at = starts[bucket]; at < starts[bucket + 1]; at++)
            {
                if (Segments[filed[at]].Crosses(sightLine))
                    return true;
            }
        }

        return false;
    }

    private static bool IsBeside(in Segment s, in Box box) =>
        (s.A.X >= box.MinX || s.B.X >= box.MinX)
        && (s.A.X <= box.MaxX || s.B.X <= box.MaxX)
        && (s.A.Y >= box.MinY || s.B.Y >= box.MinY)
        && (s.A.Y <= box.MaxY || s.B.Y <= box.MaxY);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddBuckets(Segment segment, double reach, List<int> buckets)
    {
        reach += 1e-6;
        var (left, right) = segment.A.X <= segment.B.X ? (segment.A, segment.B) : (segment.B, segment.A);
        bool upright = right.X - left.X < 1e-6;
        double slope = upright ? 0 : (right.Y - left.Y) / (right.X - left.X);
        for (long column = Bucket(left.X - reach), last = Bucket(right.X + reach); column <= last; column++)
        {
            double enter = upright
                ? left.Y
                : left.Y + (slope * (Math.Clamp((column * BucketSize) - reach, left.X, right.X) - left.X));
            double leave = upright
                ? right.Y
                : left.Y + (slope * (Math.Clamp(((column + 1) * BucketSize) + reach, left.X, right.X) - left.X));
            var (low, high) = enter < leave ? (enter, leave) : (leave, enter);
            for (long row = Bucket(low - reach), top = Bucket(high + reach); row <= top; row++)
                buckets.Add((int)((column * 40_503) + row) & (starts.Length - 2));
        }
    }

    private static long Bucket(double coordinate) => (long)Math.Floor(coordinate / BucketSize);
}
