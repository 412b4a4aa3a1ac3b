using Evacuation.Cad.Output;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Tests;

public class SettingsTests
{
    private static PlanSettings Read(string text) => SettingsFile.Parse(text, path: "").Over(new PlanSettings());

    [Fact]
    public void A_file_of_format_1_gives_every_setting()
    {
        PlanSettings settings = Read(
            """
            # A comment
            format = 1
            units = in
            region = -10,-10,50,40
            exit = 0,5.5,0,6.5    # 1: outer door
            exit = 1,5;2;3;4,25
            exits = auto
            walls = A-WALL*
            walls = "Wall #2"
            glazing = A-GLAZ
            doors = Türen innen
            obstacles = I-FURN
            ignore = *-OLD
            barrier = 1,1,2,2
            opening = 3,3,4,4
            cell = 0.4
            zone = 8
            method = nearest
            flow = non-confluent
            effort = 2
            occupancy = office
            rooms = rooms.csv
            speed = 1.1
            code = adb
            close = West
            lose-each = yes
            keep-rooms
            max-travel = 45
            per-zone = no
            time-limit = 30
            """
        );
        Assert.Equal(
            (0.0254, 0.4, 8, PlanMethod.Nearest, true, true),
            (
                settings.MetresPerUnit,
                settings.CellSize,
                settings.ZoneSize,
                settings.Method,
                settings.OuterDoorsAreExits,
                settings.ComparesWithFreeFlow
            )
        );
        Assert.Equal(
            ("office", "rooms.csv", 1.1, "adb", "West"),
            (
                settings.Occupancy,
                settings.RoomsFile,
                settings.WalkingSpeed,
                settings.Code,
                settings.ClosedExits.Single()
            )
        );
        Assert.Equal(
            (true, true, 45, false),
            (settings.LosesEachExit, settings.KeepsRooms, settings.LongestTravel, settings.WritesZoneFiles)
        );
        Assert.Equal(new SearchOptions { Effort = 2, TimeLimit = TimeSpan.FromSeconds(30) }, settings.Search);
        Assert.Equal(
            [
                Understood.Line(-10, -10, 50, 40),
                Understood.Line(0, 5.5, 0, 6.5),
                Understood.Line(1.5, 2, 3, 4.25),
                Understood.Line(1, 1, 2, 2),
                Understood.Line(3, 3, 4, 4),
            ],
            [settings.Region!.Value, .. settings.Exits, .. settings.Barriers, .. settings.Openings]
        );
        Assert.Equal(
            ["A-WALL*", "Wall #2", "A-GLAZ", "Türen innen", "I-FURN", "*-OLD"],
            [
                .. settings.WallLayers,
                .. settings.GlazingLayers,
                .. settings.DoorLayers,
                .. settings.ObstacleLayers,
                .. settings.IgnoredLayers,
            ]
        );
    }

    [Theory]
    [InlineData("CELL=0,4")]
    [InlineData("--cell 0.4")]
    [InlineData("\r\n\tcell : 0.400 \r\n")]
    [InlineData("cell\u00A0=\u00A0“0.4”")]
    public void A_setting_may_be_typed_in_many_ways(string text) => Assert.Equal(0.4, Read(text).CellSize);

    [Theory]
    [InlineData("\nwals = A", "Line 2: there is no setting 'wals'")]
    [InlineData("exit = 1,2,3", "Line 1: 'exit' takes four numbers")]
    [InlineData("zone = 1,000", "not '1,000'")]
    [InlineData("cell = 0.4\ncell = 0.5", "Line 2: 'cell' is set twice")]
    [InlineData("people = 9\noccupancy = office", "Give one")]
    [InlineData("walls =", "no value")]
    [InlineData("format = 2", "Update evac")]
    public void A_bad_line_is_named(string text, string message) =>
        Assert.Contains(message, Assert.Throws<BadInputException>(() => Read(text)).Message, StringComparison.Ordinal);

    [Fact]
    public void The_template_changes_nothing_until_a_line_is_switched_on()
    {
        Sketch sketch = new Sketch().Box("A-WALL", 0, 0, 10, 6).Door("A-DOOR", 2, 0, 0);
        string template = SettingsTemplate.For(
            new Understood(sketch, new PlanSettings { Barriers = [Understood.Line(6, 0, 6, 6)] }).Whole
        );
        Assert.NotNull(new Understood(sketch, Read(template)).Problem);
        Assert.Equal(
            144,
            new Understood(sketch, Read(template.Replace("# exit = ", "exit = ", StringComparison.Ordinal)))
                .Floor
                .CellCount
        );
    }
}
