using Clipper2Lib;
using Evacuation.Benchmarks.Confluent;
using Evacuation.Benchmarks.Exact;
using Evacuation.Cad.Elements;
using Evacuation.Cad.Geometry;
using Evacuation.Cad.Snapping;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Index.Strtree;

namespace Evacuation.Benchmarks.Drawings;

/// <summary>
/// Our grid and segment index beside what the geometry libraries offer for the same jobs, on the barriers of drawings.
/// Each figure is the library's processor time over ours.
/// </summary>
internal static class GeometryBenchmarks
{
    private const int Runs = 3;

    /// <summary>In metres: what the search for narrow gaps looks through round each end of a line.</summary>
    private const double Reach = 0.75;

    /// <summary>Sight lines run from each cell to the one this many further on.</summary>
    private const int SightStride = 7;
    private const double ClipperStepsPerMetre = 1e4;

    /// <summary>The arguments are drawings. Without any, it takes two generated buildings.</summary>
    public static void Run(string[] paths)
    {
        ResultTable.Header(
            true,
            "Drawing",
            "Barriers",
            "Lines near: STRtree",
            "Sight lines: STRtree",
            "Walkable space: Clipper2"
        );
        foreach (string path in paths)
            Compare(Path.GetFileNameWithoutExtension(path), path);
        foreach (int roomsPerSide in paths.Length == 0 ? new[] { 6, 19 } : [])
        {
            using var drawing = new GeneratedDrawing(roomsPerSide);
            Compare($"{roomsPerSide * roomsPerSide} generated rooms", drawing.Path);
        }
    }

    private static void Compare(string name, string path)
    {
        SnappedFloor floor = DrawingBenchmarks.Import(path).StoreysWithExits[0].Floor;
        Segment[] lines = floor.Grid.Barriers.Segments;
        Segment[] sights =
        [
            .. floor
                .AllCells.Skip(SightStride)
                .Select(cell => new Segment(floor.Centre(cell - SightStride), floor.Centre(cell))),
        ];

        double[] near = CpuTime.Medians(Runs, () => NearByIndex(lines), () => NearByTree(lines));
        double[] sight = CpuTime.Medians(Runs, () => BlockedByIndex(lines, sights), () => BlockedByTree(lines, sights));
        double[] walkable = CpuTime.Medians(Runs, () => PartsOnGrid(floor.Frame, lines), () => PartsByOffset(lines));
        if (NearByIndex(lines) != NearByTree(lines))
            throw new InvalidOperationException($"The two searches of {name} found different lines.");

        ResultTable.Row(
            $"{name}",
            $"{lines.Length}",
            $"{near[1] / near[0]:0.0}",
            $"{sight[1] / sight[0]:0.0}",
            $"{walkable[1] / walkable[0]:0.0}"
        );
    }

    private static STRtree<Segment> TreeOf(Segment[] lines)
    {
        var tree = new STRtree<Segment>();
        foreach (Segment line in lines)
            tree.Insert(line.Box.ToEnvelope(), line);
        return tree;
    }

    private static long NearByIndex(Segment[] lines)
    {
        var index = new SegmentIndex(lines);
        var found = new List<int>();
        return lines.Sum(line => (long)index.Near(Segment.OfPoint(line.A), Reach, found).Count);
    }

    private static long NearByTree(Segment[] lines)
    {
        STRtree<Segment> tree = TreeOf(lines);
        return lines.Sum(line => (long)Count(line.A));

        // A little more than the reach, so that rounding loses no line at its very edge.
        int Count(Vec2 point) =>
            tree.Query(Box.Around(point, 1.001 * Reach).ToEnvelope())
                .Count(other => (other.Nearest(point) - point).LengthSquared <= Reach * Reach);
    }

    private static int BlockedByIndex(Segment[] lines, Segment[] sights) =>
        sights.Count(new SegmentIndex(lines).Blocks);

    private static int BlockedByTree(Segment[] lines, Segment[] sights)
    {
        STRtree<Segment> tree = TreeOf(lines);
        var intersector = new RobustLineIntersector();
        return sights.Count(sight => tree.Query(sight.Box.ToEnvelope()).Any(line => Intersect(line, sight)));

        bool Intersect(Segment first, Segment second)
        {
            intersector.ComputeIntersection(
                first.A.ToCoordinate(),
                first.B.ToCoordinate(),
                second.A.ToCoordinate(),
                second.B.ToCoordinate()
            );
            return intersector.HasIntersection;
        }
    }

    private static int PartsOnGrid(GridFrame frame, Segment[] lines) =>
        new Regions(GridSnapper.Snap(frame, lines, [])).Count;

    /// <summary>
    /// The walls grown by half a person. The holes are where one can stand, and would still have to be cut into cells.
    /// NetTopologySuite's buffer does the same, but far more slowly than Clipper2.
    /// </summary>
    private static int PartsByOffset(Segment[] lines)
    {
        Paths64 walls = [.. lines.Select(line => new Path64([Scaled(line.A), Scaled(line.B)]))];
        return Clipper
            .InflatePaths(walls, Body.NarrowestWay / 2 * ClipperStepsPerMetre, JoinType.Miter, EndType.Square)
            .Count;

        static Point64 Scaled(Vec2 point) => new(point.X * ClipperStepsPerMetre, point.Y * ClipperStepsPerMetre);
    }
}
