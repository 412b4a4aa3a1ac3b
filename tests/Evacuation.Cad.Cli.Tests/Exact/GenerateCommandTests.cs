using static Evacuation.Cad.Cli.Tests.InProcess;

namespace Evacuation.Cad.Cli.Tests.Exact;

public class GenerateCommandTests : ExactCommandTest
{
    [Fact]
    public void The_grid_goes_to_standard_output() =>
        Assert.Equal((0, ".#.\nA#B\n......\n", ""), Run("generate", "comb", "--exits", "2", "--size", "1"));

    [Theory]
    [InlineData(26, "comb", "--exits", "3", "--size", "4")]
    [InlineData(122, "short-comb")]
    [InlineData(210, "partition", "1", "2", "3")]
    [InlineData(3, "trominoes", "--count", "40", "--seed", "5")]
    public void The_drawing_plans_as_the_same_floor_as_the_grid(int steps, params string[] family)
    {
        Assert.Equal(0, Run(["generate", .. family, "--out", PathOf("floor.txt")]).Status);
        Assert.Equal(0, Run(["generate", .. family, "--out", PathOf("floor.dxf")]).Status);
        var (solved, planned) = (
            Json("solve", PathOf("floor.txt")),
            Json("plan", PathOf("floor.dxf"), "--out", Folder)
        );
        Assert.Equal(steps, (int)solved["steps"]!);
        Assert.All(["cells", "lanes", "steps"], key => Assert.Equal((int)solved[key]!, (int)planned[key]!));
    }

    [Theory]
    [InlineData("prism.txt", 3)]
    [InlineData("cube.txt", 4)]
    public void A_sample_formula_is_settled_and_is_no_drawing(string name, int steps)
    {
        string formula = RawDxf.Sample($"formulas/{name}");
        Assert.Equal(0, Run("generate", "one-in-three", formula, "--out", PathOf("floor.txt")).Status);

        var solved = Json("solve", PathOf("floor.txt"));
        Assert.Equal((steps, steps), ((int)solved["steps"]!, (int)solved["lower_bound"]!));
        AssertRefused("cannot be a drawing", "generate", "one-in-three", formula, "--out", PathOf("floor.dxf"));
    }

    [Fact]
    public void A_malformed_formula_is_refused_with_its_file_line_and_column() =>
        AssertRefused("bad.txt: Line 2, column 2: this wire", "generate", "one-in-three", Save("bad.txt", "\nV-"));

    [Theory]
    [InlineData("from 1 to 26 exits, not 27", "comb", "--exits", "27")]
    [InlineData("size must be at least 1", "comb", "--size", "0")]
    [InlineData("the limit is 10000000", "comb", "--size", "2000000000")]
    [InlineData("at least 2 exits", "short-comb", "--exits", "1")]
    [InlineData("each at least 1", "partition", "3", "0")]
    [InlineData("the limit is 10000000", "partition", "2000000000", "2000000000")]
    [InlineData("at least 1 tromino", "trominoes", "--count", "0")]
    [InlineData("--out takes the name of a file", "comb", "--out", ".")]
    public void Bad_arguments_are_refused_with_their_cause(string cause, params string[] args) =>
        AssertRefused(cause, ["generate", .. args]);
}
