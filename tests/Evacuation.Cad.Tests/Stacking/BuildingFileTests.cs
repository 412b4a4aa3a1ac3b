using System.Text;
using Evacuation.Cad.Files;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Tests;

public sealed class BuildingFileTests : IDisposable
{
    private const string TwoStoreys = "[storey A]|drawing = a.dxf|[storey B]|drawing = b.dxf|";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Everything_is_read_as_a_Windows_editor_saves_it()
    {
        const string Text = """
            format = 1
            name = "Annex #2"   # a comment
            storey-height = 3,6
            occupancy = office
            code = IBC
            [stair North]
            from = ground FLOOR
            to = Level [2]
            at = 1625,2600
            head = 1625,5; -2100
            width = 1.2
            [Storey Ground floor]   # the lowest
            drawing = plans\ground.dxf
            elevation = -3,2
            origin = 1407,1249
            turn = -90
            people = 120
            rooms = tables\rooms.csv
            code = own.csv
            [storey "Level [2]"]
            drawing = plans\ground.dxf
            """;
        byte[] bytes = Encoding.Unicode.GetBytes('\uFEFF' + Text.ReplaceLineEndings("\r\n"));
        BuildingLayout layout = BuildingFile.Load(folder.Put("annex.building.ini", bytes), Drafts.None);

        Assert.Equal(("Annex #2", 3.6), (layout.Name, layout.StoreyHeight));
        PlanSettings whole = layout.Settings!.Over(new PlanSettings());
        Assert.Equal(("office", "IBC"), (whole.Occupancy, whole.Code));

        StoreyEntry ground = layout.Storeys[0];
        Assert.Equal(("Ground floor", -3.2, -90), (ground.Name, ground.Elevation, ground.Turn));
        Assert.Equal(new DrawingPoint(1407, 1249), ground.Origin);
        PlanSettings own = ground.Settings!.Over(whole);
        Assert.Equal((120, folder["tables/rooms.csv"], folder["own.csv"]), (own.People, own.RoomsFile, own.Code));

        Assert.Equal(new StoreyEntry(folder["plans/ground.dxf"]) { Name = "Level [2]" }, layout.Storeys[1]);
        var north = new StairEntry("North", 0, 1, new(1625, 2600)) { Head = new(1625.5, -2100), Width = 1.2 };
        Assert.Equal([north], layout.Stairs);
    }

    [Theory]
    [InlineData("format = 2|[wing A]", "Line 1: this file has format '2'")]
    [InlineData("name = A", "It has no storeys")]
    [InlineData("colour = red", "Line 1: a building has no 'colour'")]
    [InlineData("drawing = a.dxf", "Line 1: 'drawing' is for a storey")]
    [InlineData("storey-height = 3600|" + TwoStoreys, "Line 1: 'storey-height' takes a number of metres from 1 to 50")]
    [InlineData("[wing A]", "Line 1: there is no section '[wing A]'")]
    [InlineData("[storey]", "Line 1: this storey has no name")]
    [InlineData("|[storey A]", "Line 2: the storey 'A' has no 'drawing'")]
    [InlineData("[storey A]|drawing =", "Line 2: 'drawing' has no value")]
    [InlineData(TwoStoreys + "[storey a]", "Line 5: there is already a storey 'a'")]
    [InlineData(TwoStoreys + "drawing = c.dxf", "Line 5: 'drawing' is set twice")]
    [InlineData(TwoStoreys + "name = C", "Line 5: 'name' is for the whole building")]
    [InlineData(TwoStoreys + "people = many", "Line 5: 'people' takes a whole number")]
    [InlineData(TwoStoreys + "turn = 90", "Line 5: 'turn' needs a point")]
    [InlineData(TwoStoreys + "origin = 1,5,2,5", "Line 5: 'origin' takes two numbers")]
    [InlineData(TwoStoreys + "elevation = -3,200", "Line 5: 'elevation' takes a number")]
    [InlineData(TwoStoreys + "elevation = 3|[storey C]|drawing = c|elevation = 3", "Line 8: 'C' at 3 m is not above")]
    [InlineData(TwoStoreys + "[stair S]|from = A|to = C", "Line 7: there is no storey 'C'. The storeys are 'A', 'B'.")]
    [InlineData(TwoStoreys + "[stair S]|from = B|to = A", "Line 7: 'A' is not above 'B'")]
    [InlineData(TwoStoreys + "[stair S]|from = A|to = B", "Line 5: the stair 'S' has no 'at'")]
    [InlineData(TwoStoreys + "[stair S]|from = A|to = B|at = 1,2|width = 120", "Line 9: 'width' takes a number")]
    [InlineData(TwoStoreys + "[stair S]|people = 3", "Line 6: a stair has no 'people'")]
    public void A_fault_names_the_file_the_line_and_the_cause(string lines, string expected)
    {
        string path = folder.Put("bad.building.ini", lines.Replace('|', '\n'));
        var fault = Assert.Throws<BadInputException>(() => BuildingFile.Load(path, Drafts.None));
        Assert.StartsWith($"In the building file '{path}': {expected}", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void It_is_known_by_its_suffix()
    {
        Assert.True(BuildingFile.IsOne("plans/Annex.Building.INI"));
        Assert.False(BuildingFile.IsOne("annex.evac.ini"));
    }
}
