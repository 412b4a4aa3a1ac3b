namespace Evacuation.Dxf.Tests;

public class ClipTests
{
    private const string Identity = "40=1 40=0 40=0 40=0 40=0 40=1 40=0 40=0 40=0 40=0 40=1 40=0";
    private const string Unmoved = $"{Identity} {Identity}";

    /// <summary>From x = 2 to 4, across the X axis.</summary>
    private const string Window = "10=2 20=-1 10=4 20=1";

    private const string Line = "0=BLOCK 2=B 0=LINE 11=10 0=ENDBLK";
    private const string Insert = "0=INSERT 5=A 2=B";

    [Theory]
    [InlineData("10=0 20=-5 10=9 20=5", "(0, 0)-(2, 0) (4, 0)-(10, 0)")]
    [InlineData("10=0 20=-5 10=7 20=5", "(0, 0)-(9, 0)")]
    public void An_inverted_clip_hides_its_inside_unless_it_was_redrawn(string copy, string shown)
    {
        string inversion = $"""
            0=DICTIONARY 5=E 330=D
            0=XRECORD 5=F 330=E 102=ACAD_INVERTEDCLIP_ROUNDTRIP {Window} 102=ACAD_INVERTEDCLIP_ROUNDTRIP_COMPARE {copy}
            """;
        Assert.Equal(shown, Shown(Insert, Line, $"{Filter("10=0 20=-5 10=9 20=5")} {inversion}"));
    }

    [Fact]
    public void A_boundary_may_have_coordinates_of_its_own()
    {
        const string TurnedAndMoved = "40=0 40=1 40=0 40=0 40=-1 40=0 40=0 40=10 40=0 40=0 40=1 40=0";
        string filter = Filter("10=-1 20=6 10=1 20=8", $"{Identity} {TurnedAndMoved}");
        Assert.Equal("(2, 0)-(4, 0)", Shown(Insert, Line, filter));
    }

    [Theory]
    [InlineData("10=2 20=0 10=4 20=1")]
    [InlineData("10=2 20=-1 10=4 20=0")]
    public void A_line_on_the_boundary_is_shown(string corners) =>
        Assert.Equal("(2, 0)-(4, 0)", Shown(Insert, Line, Filter(corners)));

    [Fact]
    public void An_array_is_clipped_as_a_whole() =>
        Assert.Equal("(2, 0)-(4, 0) (2, 0.6)-(4, 0.6)", Shown($"{Insert} 71=5 45=0.6", Line, Filter(Window)));

    [Fact]
    public void A_clip_moves_with_the_block_around_its_insert() =>
        Assert.Equal(
            "(104, 0)-(108, 0)",
            Shown("0=INSERT 2=OUTER 10=100 41=2", $"{Line} 0=BLOCK 2=OUTER {Insert} 0=ENDBLK", Filter(Window))
        );

    [Fact]
    public void Texts_and_inserts_at_any_depth_are_hidden_outside_a_clip()
    {
        const string Blocks = """
            0=BLOCK 2=TAG 0=TEXT 1=Room 0=ENDBLK
            0=BLOCK 2=TAGS 0=INSERT 2=TAG 10=3 0=INSERT 2=TAG 10=6 0=ENDBLK
            0=BLOCK 2=B 0=INSERT 2=TAGS 0=ENDBLK
            """;
        FlatDrawing flat = Flatten(Insert, Blocks, Filter(Window));
        Assert.Equal(3, flat.Shapes.Single().Block!.Position.X);
        Assert.Equal([false, true], flat.Placements[^2..].Select(tag => tag.IsClippedAway));
    }

    [Fact]
    public void An_island_does_not_turn_solid_when_the_loop_around_it_is_cut()
    {
        const string Hatch = """
            0=BLOCK 2=B 0=HATCH
            92=2 10=0 20=-9 10=9 20=-9 10=9 20=9 10=0 20=9
            92=2 10=2.5 20=0 10=3.5 20=0 10=3 20=0.5
            0=ENDBLK
            """;
        Assert.False(Traced.Of(RawDxf.File(Insert, Hatch, objects: Filter(Window))).Single().IsFilled);
    }

    [Theory]
    [InlineData(Window, Unmoved, false)]
    [InlineData(Window, Identity, true)]
    [InlineData($"{Window} 210=1 230=0", Unmoved, true)]
    [InlineData($"{Window} 72=1 40=3", Unmoved, true)]
    public void A_clip_that_cannot_be_applied_is_noted(string fields, string matrices, bool isUnread) =>
        Assert.Equal(isUnread, Flatten(Insert, Line, Filter(fields, matrices)).HasUnreadClips);

    /// <summary>The clip of the insert with the handle A.</summary>
    private static string Filter(string fields, string matrices = Unmoved) =>
        $"0=DICTIONARY 5=B 330=A 0=DICTIONARY 5=C 330=B 0=SPATIAL_FILTER 5=D 330=C 71=1 {fields} {matrices}";

    private static FlatDrawing Flatten(string entities, string blocks, string objects) =>
        Flattener.Flatten(DocumentReader.Read(RawDxf.File(entities, blocks, objects: objects)));

    private static string Shown(string entities, string blocks, string objects)
    {
        List<Trace> traces = Traced.Of(RawDxf.File(entities, blocks, objects: objects));
        return string.Join(' ', traces.Select(trace => $"{trace.Points[0]}-{trace.Points[^1]}"));
    }
}
