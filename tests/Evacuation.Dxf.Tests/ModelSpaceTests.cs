namespace Evacuation.Dxf.Tests;

public class ModelSpaceTests
{
    [Theory]
    [InlineData("*Model_Space", "IN-BLOCK LISTED")]
    [InlineData("$MODEL_SPACE", "IN-BLOCK LISTED")]
    [InlineData("*Paper_Space0", "LISTED")]
    public void Entities_in_the_block_of_model_space_are_read(string block, string layers) =>
        Assert.Equal(layers, Layers("0=LINE 8=LISTED", $"0=BLOCK 2={block} 0=LINE 8=IN-BLOCK 0=ENDBLK"));

    [Theory]
    [InlineData("0=LINE 5=A 8=ONE", "ONE")]
    [InlineData("0=LINE 5=A 8=TWO", "ONE TWO")]
    public void Only_an_exact_repeat_of_one_of_them_is_skipped(string listed, string layers) =>
        Assert.Equal(layers, Layers(listed, "0=BLOCK 2=*Model_Space 0=LINE 5=A 8=ONE 0=ENDBLK"));

    [Fact]
    public void Entities_of_other_layouts_and_invisible_inserts_are_left_out() =>
        Assert.Equal(
            "MODEL",
            Layers("0=LINE 8=MODEL 410=Model 0=LINE 8=SHEET 410=Layout1 0=LINE 8=SHEET 67=1 0=INSERT 2=B 60=1")
        );

    [Fact]
    public void An_earlier_splice_that_was_moved_to_the_block_is_set_aside_and_replaced()
    {
        const string Block = "0=BLOCK 2=*Model_Space 0=LINE 8=WALL 0=LINE 8=OURS 1001=APP 0=ENDBLK";
        var signature = new Signature("APP", layer => layer == "OURS", "OURS");
        DxfDocument document = DocumentReader.Read(RawDxf.File("", Block), signature);
        Assert.Equal("WALL", document.ModelSpace.Single().Layer);

        using var copy = new MemoryStream();
        Splicer.Write(document, new Addition(), signature, copy);
        Assert.Equal("WALL", DocumentReader.Read(copy.ToArray()).ModelSpace.Single().Layer);
    }

    private static string Layers(string entities, string blocks = "") =>
        string.Join(' ', DocumentReader.Read(RawDxf.File(entities, blocks)).ModelSpace.Select(entity => entity.Layer));
}
