namespace Evacuation.Dxf.Tests;

public class GeometryTests
{
    private const string Unit = "0=BLOCK 2=UNIT 10=1 20=0 0=LINE 8=0 10=1 20=0 11=2 21=0 0=ENDBLK";

    /// <summary>Each case names three points that the entity passes: its first, one on the way, and its last.</summary>
    [Theory]
    [InlineData("0=ARC 10=1 20=1 40=2 50=270 51=90", 1, -1, 3, 1, 1, 3)]
    [InlineData("0=ARC 10=1 20=1 40=2 50=270 51=90 210=0 220=0 230=-1", -1, -1, -3, 1, -1, 3)]
    [InlineData("0=LWPOLYLINE 10=0 20=0 42=1 10=2 20=0", 0, 0, 1, -1, 2, 0)]
    [InlineData("0=LWPOLYLINE 10=0 20=0 42=-1 10=2 20=0 230=-1", 0, 0, -1, 1, -2, 0)]
    [InlineData(
        "0=POLYLINE 0=VERTEX 10=0 20=0 42=1 0=VERTEX 10=9 20=9 70=16 0=VERTEX 10=2 20=0 0=SEQEND",
        0,
        0,
        1,
        -1,
        2,
        0
    )]
    [InlineData("0=ELLIPSE 10=0 20=0 11=0 21=2 40=0.5 41=0 42=3.14159265359", 0, 2, -1, 0, 0, -2)]
    [InlineData("0=ELLIPSE 10=0 20=0 11=0 21=2 40=0.5 41=0 42=3.14159265359 230=-1", 0, 2, 1, 0, 0, -2)]
    [InlineData(
        "0=SPLINE 71=2 40=0 40=0 40=0 40=1 40=1 40=1 41=1 41=0.70710678 41=1 10=1 20=0 10=1 20=1 10=0 20=1",
        1,
        0,
        0.7071,
        0.7071,
        0,
        1
    )]
    [InlineData("0=SPLINE 71=3 11=0 21=0 11=1 21=1 11=2 21=0", 0, 0, 0.5, 0.6875, 2, 0)]
    [InlineData("0=SOLID 10=0 20=0 11=1 21=0 12=0 22=1 13=1 23=1", 0, 0, 1, 1, 0, 1)]
    [InlineData("0=HATCH 91=1 92=1 93=1 72=2 10=0 20=0 40=1 50=0 51=180 73=0 97=0 98=1 10=5 20=5", 1, 0, 0, -1, -1, 0)]
    [InlineData(
        "0=HATCH 91=1 92=1 93=1 72=3 10=0 20=0 11=2 21=0 40=0.5 50=0 51=45 73=1 97=0",
        2,
        0,
        2,
        0,
        0.8944,
        0.8944
    )]
    [InlineData("0=INSERT 2=UNIT 10=5 20=5 41=3 50=90", 5, 5, 5, 8, 5, 8)]
    [InlineData("0=INSERT 2=UNIT 10=5 20=5 41=3 230=-1", -5, 5, -8, 5, -8, 5)]
    public void Entities_run_through_the_right_points(
        string tags,
        double x0,
        double y0,
        double x1,
        double y1,
        double x2,
        double y2
    )
    {
        Vec2[] points = Traced.Of(RawDxf.File(tags, Unit)).Single().Points;
        Assert.True(points[0].DistanceTo(new Vec2(x0, y0)) < 1e-3, $"It starts at {points[0]}.");
        Assert.Contains(points, point => point.DistanceTo(new Vec2(x1, y1)) < 0.02);
        Assert.True(points[^1].DistanceTo(new Vec2(x2, y2)) < 1e-3, $"It ends at {points[^1]}.");
    }

    [Fact]
    public void A_spline_of_one_long_span_stays_near_its_curve()
    {
        const string Quarter = """
            0=SPLINE 71=2 40=0 40=0 40=0 40=1 40=1 40=1
            41=1 41=0.70710678 41=1 10=20 20=0 10=20 20=20 10=0 20=20
            """;
        Vec2[] quarter = Traced.Of(RawDxf.File(Quarter)).Single().Points;
        Assert.All(quarter.Zip(quarter.Skip(1)), chord =>
            Assert.InRange(((chord.First + chord.Second) * 0.5).Length, 19.97, 20)
        );
    }

    [Fact]
    public void Nested_uneven_scales_turn_a_circle_into_an_ellipse()
    {
        const string Blocks = "0=BLOCK 2=DOT 0=CIRCLE 40=1 0=ENDBLK 0=BLOCK 2=WIDE 0=INSERT 2=DOT 10=1 41=-3 0=ENDBLK";
        Vec2[] points = Traced.Of(RawDxf.File("0=INSERT 2=wide 50=90", Blocks)).Single().Points;
        Assert.All(points, point => Assert.Equal(1, Math.Pow(point.X, 2) + Math.Pow((point.Y - 1) / 3, 2), 1e-9));
    }

    [Fact]
    public void An_array_steps_along_its_rotation_and_ignores_its_scale()
    {
        List<Trace> copies = Traced.Of(RawDxf.File("0=INSERT 2=UNIT 41=2 42=2 50=90 70=2 71=2 44=10 45=7", Unit));
        Vec2[] expected = [new(0, 0), new(0, 10), new(-7, 0), new(-7, 10)];
        Assert.Equal(expected, copies.Select(copy => Rounded(copy.Points[0])));

        static Vec2 Rounded(Vec2 point) => new(Math.Round(point.X), Math.Round(point.Y));
    }

    [Fact]
    public void A_wide_polyline_keeps_each_width_at_the_scale_of_its_insert()
    {
        const string Block = "0=BLOCK 2=W 0=LWPOLYLINE 43=0.1 10=0 20=0 10=1 20=0 40=0.3 41=0.3 10=1 20=1 0=ENDBLK";
        Assert.Equal([0.2, 0.6], Traced.Of(RawDxf.File("0=INSERT 2=W 41=2 42=2", Block)).Select(trace => trace.Width));
    }

    [Fact]
    public void A_hatch_whose_edges_do_not_meet_is_not_joined_up()
    {
        List<Trace> traces = Traced.Of(
            RawDxf.File("0=HATCH 91=1 92=1 93=2 72=1 10=0 20=0 11=1 21=0 72=1 10=50 20=0 11=50 21=1 97=0")
        );
        Assert.Equal([1, 1], traces.Select(trace => trace.Points[0].DistanceTo(trace.Points[^1])));
        Assert.DoesNotContain(traces, trace => trace.IsFilled);
    }

    [Fact]
    public void A_multiline_has_its_faces_gaps_and_caps()
    {
        const string Wall = """
            0=MLINE 71=1
            11=0 21=0 13=0 23=1 74=4 41=0.5 41=0 41=2 41=3 74=2 41=-0.5 41=0
            11=5 21=0 13=0 23=1 74=2 41=0.5 41=0 74=2 41=-0.5 41=0
            """;
        List<Trace> lines = Traced.Of(RawDxf.File(Wall));
        Assert.Equal([2, 2, 5, 1, 1], lines.Select(line => line.Points[0].DistanceTo(line.Points[1])));
    }

    [Fact]
    public void A_clipped_insert_shows_only_what_is_inside_its_boundary()
    {
        const string Identity = "40=1 40=0 40=0 40=0 40=0 40=1 40=0 40=0 40=0 40=0 40=1 40=0";
        const string Objects = $"""
            0=DICTIONARY 5=B 330=A
            0=DICTIONARY 5=C 330=B
            0=SPATIAL_FILTER 5=D 330=C 70=2 10=0 20=-1 10=1.25 20=1 71=1 {Identity} {Identity}
            """;
        Trace line = Traced.Of(RawDxf.File("0=INSERT 5=A 2=UNIT", Unit, objects: Objects)).Single();
        Assert.Equal(new Vec2(0.25, 0), line.Points[^1]);
    }
}
