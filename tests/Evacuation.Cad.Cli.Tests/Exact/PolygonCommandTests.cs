using static Evacuation.Cad.Cli.Tests.InProcess;

namespace Evacuation.Cad.Cli.Tests.Exact;

public class PolygonCommandTests : ExactCommandTest
{
    private const string Corridor =
        """{"outline": [[0, 0], [0, 1], [1000000000, 1], [1000000000, 0]], "exits": [[0, 0], [999999999, 0]]}""";
    private const string CorridorClasses =
        "[[[500000000,0],[500000000,1],[0,1],[0,0]],[[500000000,1],[500000000,0],[1000000000,0],[1000000000,1]]]";

    [Theory]
    [InlineData]
    [InlineData("--method", "two-pointer")]
    [InlineData("--method", "naive")]
    public void Solve_prints_the_steps_and_a_ring_for_each_exit(params string[] options)
    {
        var result = Json(["solve", Save("corridor.json", Corridor), "--out", Folder, .. options]);
        Assert.Equal(
            (1_000_000_000, 500_000_000, true),
            ((long)result["cells"]!, (long)result["steps"]!, (bool)result["optimal"]!)
        );
        Assert.Equal(CorridorClasses, result["classes"]!.ToJsonString());
        Assert.Equal(CorridorClasses + "\n", File.ReadAllText(PathOf("corridor.plan")));
    }

    [Fact]
    public void The_text_result_lists_the_classes() =>
        Assert.Contains(
            "Class of exit 1: [500000000, 0] [500000000, 1] [0, 1] [0, 0]",
            Run("solve", Save("corridor.json", Corridor)).Output
        );

    [Fact]
    public void Comments_whole_decimals_spare_vertices_and_a_closing_vertex_are_read()
    {
        string path = Save(
            "ROOM.JSON",
            "\uFEFF// A room\n{\"exits\": [[0, 0], [9, 1.0]], "
                + "\"outline\": [[0, 0], [4, 0], [1e1, 0], [10, 2], [10, 2], [0, 2.0], [0, 0],],}"
        );
        Assert.Equal(10, (long)Json("solve", path)["steps"]!);
    }

    [Theory]
    [InlineData("Line 2, column 1: this is not valid JSON", "{\n]")]
    [InlineData("holds no JSON object", "[]")]
    [InlineData("no list named \"exits\"", """{"outline": []}""")]
    [InlineData("The key \"holes\" has no meaning", """{"outline": [], "holes": [], "exits": []}""")]
    [InlineData(
        "exits",
        """{"outline": [[0, 0], [2, 0], [2, 2], [0, 2]], "exits": [[0, 0], [1, 1]], "exits": [[0, 1], [1, 0]]}"""
    )]
    [InlineData("Vertex 2 is [2.5, 0]", """{"outline": [[0, 0], [2.5, 0]], "exits": []}""")]
    [InlineData("Vertex 1 is [1e30, 0]", """{"outline": [[1e30, 0]], "exits": []}""")]
    [InlineData("Exit 1 is [\"1\", 0]", """{"outline": [], "exits": [["1", 0]]}""")]
    [InlineData("exactly two exits, and this has 1", """{"outline": [], "exits": [[1, 0]]}""")]
    [InlineData(
        "vertex 2 at [2, 0] to vertex 3 at [3, 2]",
        """{"outline": [[0, 0], [2, 0], [3, 2], [0, 2]], "exits": [[0, 0], [1, 1]]}"""
    )]
    [InlineData(
        "Exit 2 at [2, 2] is off the boundary",
        """{"outline": [[0, 0], [2, 0], [2, 2], [0, 2]], "exits": [[0, 0], [2, 2]]}"""
    )]
    public void A_bad_polygon_is_refused_with_its_cause(string cause, string text) =>
        AssertRefused(cause, "solve", Save("bad.json", text));

    [Fact]
    public void A_polygon_has_no_schedule_and_nothing_to_verify()
    {
        string path = Save("corridor.json", Corridor);
        AssertRefused("Give the floor as a text grid", "solve", path, "--flow", "non-confluent");
        AssertRefused("This is a polygon", "verify", path, path);
    }

    [Fact]
    public void The_two_exit_methods_take_a_text_grid_only_if_it_qualifies()
    {
        Assert.Equal(4, (int)Json("solve", Save("open.txt", "A...\n...B"), "--method", "naive")["steps"]!);
        AssertRefused("without holes", "solve", Save("ring.txt", "A..\n.#.\n..B"), "--method", "naive");
    }
}
