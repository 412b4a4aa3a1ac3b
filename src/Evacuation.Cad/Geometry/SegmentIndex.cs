using System.Numerics;
using System.Runtime.CompilerServices;

namespace Evacuation.Cad.Geometry;

/// <summary>
/// Finds the segments near a place. Segments are filed in hashed square buckets along their length, so building is
/// linear, a query costs what it finds, and a long diagonal or a far stray line costs nothing extra, as it would in an
/// R-tree. Any number of threads may search it.
/// </summary>
internal sealed class SegmentIndex
{
    /// <summary>In metres.</summary>
    private const double BucketSize = 1;

    private const int FewestBuckets = 16;
    private const int MostBuckets = 1 << 24;

    /// <summary>Odd and large, so that neighbouring columns hash far apart.</summary>
    private const int ColumnStride = 40_503;

    /// <summary>In metres: a line on the border of two buckets is filed in both.</summary>
    private const double Slack = 1e-6;

    /// <summary>A line that stays this many metres to one side of a sight line needs no closer look.</summary>
    private const double PlainlyClear = 1e-4;

    /// <summary>Where each bucket's segments start in <see cref="filed"/>.</summary>
    private readonly int[] starts;
    private readonly int[] filed;

    public SegmentIndex(IEnumerable<Segment> segments)
    {
        Segments = [.. segments];
        double wanted = Segments.Sum(segment => 1 + (segment.Length / BucketSize));
        uint buckets = BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(wanted, FewestBuckets, MostBuckets));
        starts = new int[buckets + 1];

        var entries = new List<(int Bucket, int Segment)>();
        var along = new List<int>();
        for (int i = 0; i < Segments.Length; i++)
        {
            foreach (int bucket in BucketsAlong(Segments[i], 0, along))
            {
                entries.Add((bucket, i));
                starts[bucket]++;
            }
        }

        // A counting sort: each bucket's end is counted down to its start.
        for (int bucket = 1; bucket < starts.Length; bucket++)
            starts[bucket] += starts[bucket - 1];
        filed = new int[entries.Count];
        for (int i = entries.Count - 1; i >= 0; i--)
            filed[--starts[entries[i].Bucket]] = entries[i].Segment;
    }

    public Segment[] Segments { get; }

    /// <summary>The indexes of the segments within <paramref name="reach"/> of a point.</summary>
    public List<int> Near(Vec2 point, double reach) => Near(Segment.OfPoint(point), reach, []);

    public List<int> Near(Segment probe, double reach) => Near(probe, reach, []);

    public List<Segment> LinesNear(Segment probe, double reach) => Near(probe, reach).ConvertAll(i => Segments[i]);

    /// <summary>Fills and returns <paramref name="found"/>, so that a loop can reuse one list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<int> Near(Segment probe, double reach, List<int> found)
    {
        found.Clear();
        Scratch scratch = Scratch.OfThisThread;
        long query = scratch.StartQuery(Segments.Length);
        long[] seenIn = scratch.SeenIn;
        Box box = probe.Box.Grown(reach);
        bool isPoint = probe.A == probe.B;
        foreach (int bucket in BucketsAlong(probe, reach, scratch.Buckets))
        {
            foreach (int i in FiledIn(bucket))
            {
                if (seenIn[i] == query)
                    continue;
                seenIn[i] = query;

                ref readonly Segment segment = ref Segments[i];
                bool isNear = isPoint
                    ? SquaredDistance(segment, probe.A) <= reach * reach
                    : IsBeside(segment, box) && segment.DistanceTo(probe) <= reach;
                if (isNear)
                    found.Add(i);
            }
        }

        return found;
    }

    /// <summary>How far along a line each segment lies that crosses it, in order.</summary>
    /// <param name="probe">The line.</param>
    /// <param name="overshoot">
    /// How far a segment must go on to both sides. With none, one that ends on the line counts.
    /// </param>
    public List<double> Crossings(Segment probe, double overshoot = -Slack)
    {
        var axis = new Axis(probe);
        var crossings = new List<double>();
        foreach (Segment line in LinesNear(probe, Slack))
        {
            Segment local = axis.Local(line);
            if (local.Box.MinY < -overshoot && local.Box.MaxY > overshoot && local.Box.Height > Slack)
                crossings.Add(local.At(local.A.Y / (local.A.Y - local.B.Y)).X);
        }

        crossings.Sort();
        return crossings;
    }

    /// <summary>The distance to the nearest segment, or <paramref name="limit"/> if that is less.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Clearance(Vec2 point, double limit)
    {
        double least = limit * limit;
        foreach (int bucket in BucketsAlong(Segment.OfPoint(point), limit, Scratch.OfThisThread.Buckets))
        {
            foreach (int i in FiledIn(bucket))
            {
                double squared = SquaredDistance(Segments[i], point);
                least = squared < least ? squared : least;
            }
        }

        return Math.Sqrt(least);
    }

    /// <summary>How much of a line has a segment within reach, from 0 to 1, by a sample about every metre.</summary>
    public double ShareAlong(Segment line, double reach)
    {
        int samples = Math.Max(1, (int)Math.Ceiling(line.Length));
        return Enumerable.Range(0, samples).Count(i => AnyWithin(line.At((i + 0.5) / samples), reach))
            / (double)samples;
    }

    public bool AnyWithin(Vec2 point, double reach)
    {
        // Looking a little further tells a line at the very reach from none.
        const double Beyond = 1.001;
        return Clearance(point, Beyond * reach) <= reach;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Blocks(Segment sightLine)
    {
        Vec2 span = sightLine.B - sightLine.A;
        double clear = PlainlyClear * span.Length;
        foreach (int bucket in BucketsAlong(sightLine, 0, Scratch.OfThisThread.Buckets))
        {
            foreach (int i in FiledIn(bucket))
            {
                ref readonly Segment line = ref Segments[i];
                double start = span.Cross(line.A - sightLine.A);
                double end = span.Cross(line.B - sightLine.A);
                bool isToOneSide = (start > clear && end > clear) || (start < -clear && end < -clear);
                if (!isToOneSide && line.Meets(sightLine))
                    return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SquaredDistance(in Segment line, Vec2 point) => (line.Nearest(point) - point).LengthSquared;

    private static bool IsBeside(in Segment line, in Box box) =>
        (line.A.X >= box.MinX || line.B.X >= box.MinX)
        && (line.A.X <= box.MaxX || line.B.X <= box.MaxX)
        && (line.A.Y >= box.MinY || line.B.Y >= box.MinY)
        && (line.A.Y <= box.MaxY || line.B.Y <= box.MaxY);

    private static long Bucket(double coordinate) => (long)Math.Floor(coordinate / BucketSize);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> FiledIn(int bucket) => filed.AsSpan(starts[bucket], starts[bucket + 1] - starts[bucket]);

    /// <summary>Fills <paramref name="buckets"/> with those within reach of a segment, column by column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<int> BucketsAlong(Segment segment, double reach, List<int> buckets)
    {
        buckets.Clear();
        reach += Slack;
        int hashMask = starts.Length - 2;
        var (left, right) = segment.A.X <= segment.B.X ? segment : segment.Reversed;
        bool isUpright = right.X - left.X < Slack;
        double slope = isUpright ? 0 : (right.Y - left.Y) / (right.X - left.X);
        long lastColumn = Bucket(right.X + reach);
        for (long column = Bucket(left.X - reach); column <= lastColumn; column++)
        {
            double enterX = Math.Clamp((column * BucketSize) - reach, left.X, right.X);
            double leaveX = Math.Clamp(((column + 1) * BucketSize) + reach, left.X, right.X);
            double enterY = isUpright ? left.Y : left.Y + (slope * (enterX - left.X));
            double leaveY = isUpright ? right.Y : left.Y + (slope * (leaveX - left.X));
            var (low, high) = enterY < leaveY ? (enterY, leaveY) : (leaveY, enterY);
            long lastRow = Bucket(high + reach);
            for (long row = Bucket(low - reach); row <= lastRow; row++)
                buckets.Add((int)((column * ColumnStride) + row) & hashMask);
        }

        return buckets;
    }

    /// <summary>What a query works in. Each thread has its own, so that queries neither allocate nor lock.</summary>
    private sealed class Scratch
    {
        [ThreadStatic]
        private static Scratch? current;
        private long queries;

        public static Scratch OfThisThread => current ??= new Scratch();
        public List<int> Buckets { get; } = [];

        /// <summary>For each segment, the last query that looked at it.</summary>
        public long[] SeenIn { get; private set; } = [];

        public long StartQuery(int segments)
        {
            if (SeenIn.Length < segments)
                SeenIn = new long[BitOperations.RoundUpToPowerOf2((uint)segments)];
            return ++queries;
        }
    }
}
