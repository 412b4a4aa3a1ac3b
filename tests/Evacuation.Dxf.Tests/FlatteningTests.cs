namespace Evacuation.Dxf.Tests;

public class FlatteningTests
{
    private const string Layers =
        "0=TABLE 2=LAYER 0=LAYER 2=OFF 62=-7 0=LAYER 2=FROZEN 70=1 0=LAYER 2=Shown 62=7 0=ENDTAB";
    private const string Mixed = """
        0=BLOCK 2=MIXED 0=LINE 8=0 0=LINE 8=OWN 0=LINE 8=OWN 60=1 0=ENDBLK
        0=BLOCK 2=OUTER 0=INSERT 8=0 2=MIXED 0=ENDBLK
        """;

    private static FlatDrawing Flatten(string entities, string blocks, string tables = "") =>
        Flattener.Flatten(DocumentReader.Read(RawDxf.File(entities, blocks, tables)));

    [Theory]
    [InlineData("shown", "Shown OWN")]
    [InlineData("OFF", "OWN")]
    [InlineData("FROZEN", "")]
    public void Layer_0_follows_its_insert_and_only_a_frozen_layer_hides_a_whole_block(string layer, string visible)
    {
        FlatDrawing flat = Flatten($"0=INSERT 8={layer} 2=OUTER", Mixed, Layers);
        Assert.Equal(visible, string.Join(' ', flat.Shapes.Select(shape => shape.Layer)));
    }

    [Fact]
    public void A_dynamic_block_goes_by_the_name_of_its_original()
    {
        const string Records = """
            0=TABLE 2=BLOCK_RECORD
            0=BLOCK_RECORD 5=1A 2=Door
            0=BLOCK_RECORD 5=1B 2=*U7 1001=AcDbBlockRepBTag 1005=1A
            0=ENDTAB
            """;
        Assert.Equal("Door", Flatten("0=INSERT 2=*U7", "0=BLOCK 2=*U7 0=ENDBLK", Records).Placements.Single().Name);
    }

    [Fact]
    public void Missing_blocks_and_references_are_named()
    {
        FlatDrawing flat = Flatten("0=INSERT 2=GONE 0=INSERT 2=REF", @"0=BLOCK 2=REF 70=36 1=..\core.dwg 0=ENDBLK");
        Assert.Equal(["GONE"], flat.MissingBlocks);
        Assert.Equal(new Xref(@"..\core.dwg", XrefState.Missing), flat.Placements.Single().Xref);
    }

    [Theory]
    [InlineData(
        "0=INSERT 2=A",
        "0=BLOCK 2=A 0=INSERT 2=B 0=ENDBLK 0=BLOCK 2=B 0=INSERT 2=A 0=ENDBLK",
        "inserts itself"
    )]
    [InlineData("0=INSERT 2=A 70=30000 71=30000 44=1 45=1", "0=BLOCK 2=A 0=LINE 0=ENDBLK", "20 million")]
    public void Drawings_that_would_never_end_are_refused(string entities, string blocks, string reason) =>
        Refusal.Expect(reason, () => Flatten(entities, blocks));

    [Theory]
    [InlineData(65, 1, "64 deep")]
    [InlineData(40, 2, "20 million")]
    public void Blocks_that_nest_or_multiply_too_far_are_refused(int levels, int copies, string reason) =>
        Refusal.Expect(reason, () => FlattenNested(levels, copies));

    [Fact]
    public void Blocks_may_nest_to_the_limit() => Assert.Single(FlattenNested(levels: 64, copies: 1).Shapes);

    private static FlatDrawing FlattenNested(int levels, int copies) =>
        Flatten("0=INSERT 2=B1", RawDxf.NestedBlocks(levels, copies));
}
