namespace Evacuation.Engine.Tests.Text;

public class TextGridTests
{
    [Theory]
    [InlineData("C.#\n#..\nAA.")]
    [InlineData("C.\r\n ..  \r\nAA.\r\n\r\n")]
    [InlineData("\uFEFFC.#\r#..\rAA.\r")]
    public void Line_endings_and_the_way_walls_are_written_make_no_difference(string text)
    {
        var grid = TextGrid.Parse(text);
        Assert.Equal(
            [new(0, 0), new(1, 0), new(1, 1), new(2, 1), new(0, 2), new(1, 2), new Cell(2, 2)],
            grid.Floor.Cells
        );
        Assert.Equal([new(0, 1), new(4, 0), new Lane(5, 0)], grid.Floor.Lanes);
        Assert.Equal("AC", grid.ExitNames);
    }

    [Fact]
    public void Cells_are_joined_exactly_when_they_share_a_side()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++)
        {
            var rows = Enumerable.Range(0, 6).Select(_ => new string(random.GetItems<char>("AA#", random.Next(8))));
            var floor = TextGrid.Parse(string.Join('\n', rows) + "A").Floor;
            var sides = Enumerable.Range(0, Side.Count);
            var placesBeyond = floor.Cells.SelectMany(cell => sides.Select(cell.Towards));
            Assert.Equal(placesBeyond.Select(place => Array.IndexOf(floor.Cells, place)), floor.Neighbours);
        }
    }

    [Theory]
    [InlineData("", "The grid has no floor.")]
    [InlineData("###\n# #", "The grid has no floor.")]
    [InlineData("#..\n...", "Line 1, column 2: the grid has floor but no lane.")]
    [InlineData("A..\n.a.", "Line 2, column 2: 'a' has no meaning in a grid.")]
    [InlineData("A\t.", "Line 1, column 2: a tab has no meaning in a grid.")]
    [InlineData("A.\u00A0", "Line 1, column 3: the character U+00A0 has no meaning in a grid.")]
    [InlineData("A.#\n##.\n#..", "Line 2, column 3: this floor reaches no lane (3 of 5 cells are cut off).")]
    public void A_bad_grid_is_refused_with_its_place(string text, string message) =>
        Assert.StartsWith(message, Assert.Throws<FormatException>(() => TextGrid.Parse(text)).Message);

    [Fact]
    public void A_plan_is_the_grid_with_arrows()
    {
        var grid = TextGrid.Parse("#. \r\n.A.\r\n#.");
        Assert.Equal("#v \n>A<\n#^\n", grid.Format(ConfluentPlanner.Plan(grid.Floor)));
    }

    [Fact]
    public void A_plan_for_another_floor_is_refused()
    {
        var plan = ConfluentPlanner.Plan(TextGrid.Parse(".A").Floor);
        Assert.Throws<ArgumentException>(() => TextGrid.Parse("A.").Format(plan));
    }
}
