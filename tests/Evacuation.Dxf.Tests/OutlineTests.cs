namespace Evacuation.Dxf.Tests;

/// <summary>The widths, caps and closing edges that make an entity a barrier.</summary>
public class OutlineTests
{
    /// <summary>From x = 0 to 8, with four lines in no order: at y = 1, 2, -2 and -1.</summary>
    private const string FourLines = """
        11=0 21=0 13=0 23=1 74=1 41=1 74=1 41=2 74=1 41=-2 74=1 41=-1
        11=4 21=0 13=0 23=1 74=1 41=1 74=1 41=2 74=1 41=-2 74=1 41=-1
        11=8 21=0 13=0 23=1 74=1 41=1 74=1 41=2 74=1 41=-2 74=1 41=-1
        """;

    private const string Square = "10=0 20=0 10=2 20=0 10=2 20=2 10=0 20=2";

    [Theory]
    [InlineData("41=1 42=5", 0.5, 0.1)]
    [InlineData("41=-5 42=1 50=30", 0.1, 0.5)]
    public void A_width_is_stretched_with_its_block(string scale, double alongX, double alongY)
    {
        const string Block = "0=BLOCK 2=W 0=LWPOLYLINE 43=0.1 10=0 20=0 10=1 20=0 10=1 20=1 0=ENDBLK";
        List<Trace> traces = Traced.Of(RawDxf.File($"0=INSERT 2=W {scale}", Block));
        Assert.Equal([alongX, alongY], traces.Select(trace => Math.Round(trace.Width, 9)));
    }

    [Fact]
    public void A_thick_pen_in_a_stretched_block_stays_one_ring()
    {
        const string Block = $"0=BLOCK 2=W 0=LWPOLYLINE 70=1 43=0.002 {Square} 0=ENDBLK";
        Trace ring = Traced.Of(RawDxf.File("0=INSERT 2=W 41=2", Block), tolerance: 0.01).Single();
        Assert.True(ring.IsClosed);
        Assert.Equal(4, ring.Points.Length);
    }

    [Theory]
    [InlineData("0=LWPOLYLINE 10=0 20=0 40=0 41=0.8 10=8 20=0")]
    [InlineData("0=POLYLINE 0=VERTEX 10=8 20=0 40=0.8 41=0 0=VERTEX 10=0 20=0 0=SEQEND")]
    public void A_tapered_line_is_nowhere_too_thin_and_nowhere_much_too_wide(string tags) =>
        Assert.All(Traced.Of(RawDxf.File(tags)), trace =>
            Assert.All(trace.Points, point => Assert.InRange(trace.Width - (point.X / 10), -1e-9, 0.11))
        );

    [Theory]
    [InlineData("70=16 71=3 72=3", 0, 0)]
    [InlineData("70=17 71=3 72=3", 0, 3)]
    [InlineData("70=48 71=3 72=3", 3, 0)]
    [InlineData("70=52 71=2 72=2 73=3 74=3", 3, 0)]
    public void A_grid_mesh_closes_in_either_direction(string head, int closedRows, int closedColumns)
    {
        IEnumerable<string> vertices = Enumerable.Range(0, 9).Select(i => $"0=VERTEX 70=64 10={i % 3} 20={i / 3}");
        List<Trace> lines = Traced.Of(RawDxf.File($"0=POLYLINE {head} {string.Join(' ', vertices)} 0=SEQEND"));
        Assert.Equal(closedRows, lines[..3].Count(row => row.Points[0] == row.Points[^1]));
        Assert.Equal(closedColumns, lines[3..].Count(column => column.Points[0] == column.Points[^1]));
    }

    [Theory]
    [InlineData("90=3 90=0 90=1 90=2 90=3 90=0 90=2 90=3")]
    [InlineData("90=4 90=0 90=1 90=2 90=3 90=4 90=3 90=2 90=1 90=0")]
    public void A_mesh_gives_its_rim_and_not_the_edges_within_a_surface(string faces)
    {
        List<Trace> edges = Traced.Of(RawDxf.File($"0=MESH 92=4 {Square} 93=8 {faces} 94=1 90=0 90=2"));
        Assert.Equal([2, 2, 2, 2], edges.Select(edge => edge.Points[0].DistanceTo(edge.Points[1])));
    }

    [Theory]
    [InlineData("0=3DFACE 70=15 11=4 12=4 32=3 13=0 33=3", 4)]
    [InlineData("0=3DFACE 70=15 11=4 12=4 22=3 13=0 23=3", 0)]
    [InlineData(
        "0=POLYLINE 70=64 0=VERTEX 70=192 0=VERTEX 70=192 10=4 0=VERTEX 70=192 30=3 0=VERTEX 70=128 71=-1 72=-2 73=-3",
        3
    )]
    public void Hidden_edges_count_only_on_an_upright_face(string tags, int edges) =>
        Assert.Equal(edges, Traced.Of(RawDxf.File(tags)).Count);

    [Theory]
    [InlineData(0, 0, "")]
    [InlineData(2, 0, "(4, 0)")]
    [InlineData(16 + 256, 0, "(0, 0) (8, 0)")]
    [InlineData(64 + 1024, 0, "(-2, 0) (10, 0)")]
    [InlineData(32 + 512, 0, "(-1, 0) (9, 0)")]
    [InlineData(16 + 64 + 256, 4, "(8, 0)")]
    [InlineData(16 + 256 + 1024, 8, "(0, 0)")]
    public void A_multiline_has_the_caps_and_joints_of_its_style(int style, int flags, string middles)
    {
        IEnumerable<Trace> added = Multiline(style, flags).Skip(8);
        Assert.Equal(middles, string.Join(' ', added.Select(Middle)));

        static Vec2 Middle(Trace trace)
        {
            int last = trace.Points.Length - 1;
            Vec2 middle = trace.Points[last / 2].Towards(trace.Points[(last + 1) / 2], 0.5);
            return new Vec2((int)Math.Round(middle.X), (int)Math.Round(middle.Y));
        }
    }

    [Fact]
    public void A_filled_multiline_is_solid_between_its_outer_lines()
    {
        Trace fill = Multiline(style: 1, flags: 0).Single(trace => trace.IsFilled);
        Assert.Equal(32, Math.Abs(Rings.SignedArea(fill.Points)));
    }

    [Theory]
    [InlineData($"0=SPLINE 70=1 71=2 {Square}", 10 / 3.0)]
    [InlineData($"0=SPLINE 70=1 71=1 40=0 40=0 40=1 40=2 40=3 40=3 {Square}", 4)]
    [InlineData("0=SPLINE 70=1 71=3 11=1 21=0 11=0 21=1 11=-1 21=0 11=0 21=-1", 3.05)]
    public void A_closed_spline_goes_all_the_way_round(string tags, double area)
    {
        Trace ring = Traced.Of(RawDxf.File(tags)).Single();
        Assert.True(ring.IsClosed || ring.Points[0].DistanceTo(ring.Points[^1]) < 1e-9);
        Assert.Equal(area, Rings.SignedArea(ring.Points), 0.06);
    }

    [Fact]
    public void A_filled_polygon_lies_at_its_offset()
    {
        const string Polygon = $"0=MPOLYGON 10=0 20=0 91=1 92=2 73=1 72=0 93=4 {Square} 76=1 73=0 11=5 21=7 99=0";
        Trace ring = Traced.Of(RawDxf.File(Polygon)).Single();
        Assert.True(ring.IsFilled);
        Assert.Equal(new Vec2(7, 9), ring.Points[2]);
    }

    [Fact]
    public void A_scale_of_zero_does_not_make_a_block_vanish()
    {
        byte[] file = RawDxf.File("0=INSERT 2=B 41=0 42=0", "0=BLOCK 2=B 0=LINE 11=3 21=4 0=ENDBLK");
        Assert.Equal(new Vec2(3, 4), Traced.Of(file).Single().Points[1]);
    }

    [Theory]
    [InlineData($"0=SPLINE 71=2 40=0 40=1 {Square}")]
    [InlineData($"0=MESH 92=4 {Square} 93=4 90=3 90=0 90=1 90=4")]
    [InlineData($"0=MESH 92=4 {Square} 93=4 90=4 90=0 90=1 90=2")]
    [InlineData("0=MLINE 11=0 21=0 11=5 21=0")]
    [InlineData("0=POLYLINE 70=64 0=VERTEX 70=192 0=VERTEX 70=128 71=1 72=2 73=3")]
    public void An_entity_whose_parts_do_not_fit_is_kept_as_unreadable(string tags) =>
        Assert.IsType<OpaqueEntity>(DocumentReader.Read(RawDxf.File(tags)).ModelSpace.Single());

    private static List<Trace> Multiline(int style, int flags) =>
        Traced.Of(RawDxf.File($"0=MLINE 2=wall 71={flags} {FourLines}", objects: $"0=MLINESTYLE 2=WALL 70={style}"));
}
