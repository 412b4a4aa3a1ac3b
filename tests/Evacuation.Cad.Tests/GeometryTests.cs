using CsCheck;
using Evacuation.Cad.Snapping;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace Evacuation.Cad.Tests;

public sealed class GeometryTests
{
    private static readonly Gen<Vec2> LatticePoint = Gen.Select(Gen.Int[0, 4], Gen.Int[0, 4], (x, y) => new Vec2(x, y));
    private static readonly Gen<Segment> LatticeLine = Gen.Select(LatticePoint, LatticePoint, (a, b) =>
        new Segment(a, b)
    );

    [Theory]
    [InlineData(1, 3, true)]
    [InlineData(0.5, 1.5, true)]
    [InlineData(2, 3, true)]
    [InlineData(2.001, 3, false)]
    public void A_wall_blocks_a_sight_line_that_runs_along_it(double from, double to, bool isBlocked)
    {
        foreach (double radians in new[] { 0, 0.3, Math.PI / 2, 2 })
        {
            var axis = new Axis(new Vec2(100.1, -7.3), Vec2.AtAngle(radians));
            Assert.Equal(isBlocked, new SegmentIndex([axis.Between(0, 2)]).Blocks(axis.Between(from, to)));
        }
    }

    [Fact]
    public void Segments_meet_exactly_where_a_robust_intersector_says_so() =>
        Gen.Select(LatticeLine, LatticeLine)
            .Sample(
                (first, second) =>
                {
                    var intersector = new RobustLineIntersector();
                    intersector.ComputeIntersection(
                        first.A.ToCoordinate(),
                        first.B.ToCoordinate(),
                        second.A.ToCoordinate(),
                        second.B.ToCoordinate()
                    );
                    return first.A == first.B
                        || second.A == second.B
                        || first.Meets(second) == intersector.HasIntersection;
                },
                seed: "0000000000a1",
                iter: 5000
            );

    [Fact]
    public void The_narrowest_strip_holds_every_point_and_no_direction_gives_a_narrower_one() =>
        LatticePoint
            .Array[1, 8]
            .Sample(
                points =>
                {
                    Strip strip = Strip.NarrowestAround(points);
                    Box held = Box.Of(points.Select(new Axis(strip.CentreLine).Local));
                    Assert.Equal(strip.Width, held.Height, 1e-9);
                    Assert.Equal(strip.Length, held.Width, 1e-9);

                    IEnumerable<Axis> directions = from a in points from b in points select new Axis(new Segment(a, b));
                    Assert.Equal(directions.Min(axis => Box.Of(points.Select(axis.Local)).Height), strip.Width, 1e-9);
                },
                seed: "0000000000a2",
                iter: 2000
            );

    [Fact]
    public void Any_set_of_cells_becomes_valid_polygons_that_cover_just_those_cells() =>
        Gen.Select(Gen.Bool.Array[36], Gen.Double[0, 6])
            .Sample(
                (isChosen, radians) =>
                {
                    var frame = new GridFrame(
                        new Axis(new Vec2(5e5, -3e6), Vec2.AtAngle(radians)),
                        CellSize: 0.5,
                        Columns: 6,
                        Rows: 6
                    );
                    int[] chosen = [.. Enumerable.Range(0, frame.Count).Where(square => isChosen[square])];
                    MultiPolygon shape = Polygons.Factory.CreateMultiPolygon(CellOutlines.Shapes(frame, chosen));
                    Assert.True(shape.IsValid);
                    Assert.Equal(chosen.Length * frame.CellArea, shape.Area, 1e-6);
                    Assert.Equal(
                        chosen,
                        Enumerable
                            .Range(0, frame.Count)
                            .Where(square => shape.Contains(new Point(frame.Centre(square).ToCoordinate())))
                    );
                },
                seed: "0000000000a3",
                iter: 500
            );

    [Fact]
    public void One_index_answers_several_threads_as_it_answers_one()
    {
        var random = new Random(1);
        Segment[] lines = [.. Enumerable.Range(0, 2000).Select(_ => new Segment(Point(), Point()))];
        var index = new SegmentIndex(lines);
        int[] alone = [.. lines.Select(Count)];
        Assert.Equal(alone, lines.AsParallel().AsOrdered().WithDegreeOfParallelism(8).Select(Count));

        Vec2 Point() => new(50 * random.NextDouble(), 50 * random.NextDouble());
        int Count(Segment line) => index.Near(line.A, 1).Count;
    }
}
