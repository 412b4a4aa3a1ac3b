using Evacuation.Cad.Editing;

namespace Evacuation.Cad.Tests;

public sealed class FloorEditTests : SessionTest
{
    private static readonly double[] SouthDoor = [11, 0, 12.5, 0];

    private static Sketch WithSouthDoor => Offices().Door("A-DOOR", 11, 0, 0, 1.5);

    [Fact]
    public async Task An_exit_is_added_named_closed_and_removed_and_leaves_no_trace()
    {
        const string Settings = "# Mine\npeople = 200 # counted\n";
        using EditorSession session = await Open(WithSouthDoor, Settings);
        double before = session.State.Result!.Time.Value;

        StateView added = await Apply(session, new Edit(EditKind.Exit, Place: SouthDoor));
        Assert.Equal(before, added.Before!.Value);
        Assert.InRange(added.Result!.Time.Value, 0.5 * before, 0.9 * before);

        StateView closed = await Apply(
            session,
            new Edit(EditKind.Close, Name: "E1"),
            new Edit(EditKind.Rename, Name: "E1", Value: "Yard #2")
        );
        session.Save();
        Assert.Equal(before, closed.Result!.Time.Value, 0.5);
        Assert.Equal($"{Settings}add-exit = \"Yard #2: 11,0,12.5,0\"\nclose = \"Yard #2\"\n", Read("floor.evac.ini"));

        await Apply(session, new Edit(EditKind.Remove, Place: SouthDoor));
        session.Save();
        Assert.Equal(Settings, Read("floor.evac.ini"));
    }

    [Fact]
    public async Task A_closed_exit_stays_the_same_door_when_another_goes()
    {
        using EditorSession session = await Open(
            Offices(),
            "exit = 0,0.5,0,1.5\nexit = 24,0.5,24,1.5\nexit = 11,0,12,0\nclose = E2\n"
        );
        await Apply(session, new Edit(EditKind.Remove, Place: [0, 0.5, 0, 1.5]));

        Assert.Equal(24, Marks(session, MarkKind.Exit).Single(exit => exit.IsClosed).Points[0]);
    }

    [Fact]
    public async Task A_renamed_exit_keeps_the_rooms_that_are_sent_to_it()
    {
        Folder.Put("r.csv", "room,people,exit\nR1,5,east\n");
        using EditorSession session = await Open(Offices(), "rooms = r.csv");
        await Apply(session, new Edit(EditKind.Rename, Name: "East", Value: "Street, left"));

        Assert.EndsWith("to exit Street, left.", session.Room(0, 3, 4)!.Way, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_room_that_shares_a_row_gets_its_own_and_the_others_keep_theirs()
    {
        Folder.Put("r.csv", "room,use\nR,3\n");
        using EditorSession session = await Open(Offices(), "rooms = r.csv");
        await Apply(session, new Edit(EditKind.Room, Place: [9, 4], Name: "people", Value: "25"));

        Assert.Equal((25, 10, 10), (PeopleAt(session, 9, 4), PeopleAt(session, 3, 4), PeopleAt(session, 21, 4)));
    }

    [Fact]
    public async Task A_rooms_file_is_begun_beside_the_users_own_and_dropped_when_it_is_empty()
    {
        Folder.Put("floor.rooms.csv", "mine");
        using EditorSession session = await Open(Offices(), "occupancy = 10\n");
        var room = new Edit(EditKind.Room, Place: [9, 4], Name: "people", Value: "25");
        await Apply(session, room, room with { Name = "use", Value = "5" });
        session.Save();
        Assert.Equal((6, 3), (PeopleAt(session, 9, 4), PeopleAt(session, 3, 4)));
        Assert.Matches(@"^room,x,y,people,use\nR2,[\d.]+,[\d.]+,,5\n$", Read("floor.rooms-2.csv"));

        StateView state = await Apply(session, room with { Value = "" });
        session.Save();
        Assert.NotNull(state.Result);
        Assert.Equal(("occupancy = 10\n", "mine"), (Read("floor.evac.ini"), Read("floor.rooms.csv")));
    }

    [Theory]
    [InlineData("0.9", "cm")]
    [InlineData("2,5", "in")]
    [InlineData("5", "0.05")]
    public async Task A_measured_door_gives_a_usual_unit_if_one_is_near(string metres, string unit)
    {
        using EditorSession session = await Open(Offices());
        await Apply(session, new Edit(EditKind.Measure, Place: [0, 0, 60, 80], Value: metres));

        Assert.Equal(unit, session.Storey(0).Settings["units"]);
    }

    [Fact]
    public async Task A_drawing_with_too_small_a_unit_still_shows_its_doors()
    {
        using EditorSession session = await Open(Offices(), "units = mm");

        Assert.Null(session.State.Result);
        Assert.Equal(12, session.Drawing(0).Layers.Single(layer => layer.Name == "A-DOOR").Lines.Count);
    }

    [Fact]
    public async Task The_folders_settings_are_built_on_and_never_changed()
    {
        const string Shared = "people = 50\ncode = ibc\nbarrier = 1,3,2,3\n";
        Folder.Put("evac.ini", Shared);
        using EditorSession session = await Open(Offices());
        await Apply(session, new Edit(EditKind.Barrier, Place: [7, 3, 8, 3]), Setting("occupancy", "office"));
        var fault = Assert.Throws<BadInputException>(() => session.Apply(Setting("code", "")));
        session.Save();

        Assert.Contains("evac.ini", fault.Message, StringComparison.Ordinal);
        Assert.Equal("format = 1\nbarrier = 1,3,2,3\nbarrier = 7,3,8,3\noccupancy = office\n", Read("floor.evac.ini"));
        Assert.Equal(Shared, Read("evac.ini"));
    }

    [Theory]
    [InlineData("rooms", "other.csv", "settings file")]
    [InlineData("code", "other.csv", "settings file")]
    [InlineData("cell", "0.25\nrooms = other.csv", "one line")]
    [InlineData("cell", "5", "outside the range")]
    [InlineData("people", "many", "whole number")]
    [InlineData("occupancy", "circus", "classroom")]
    [InlineData("code", "ibc", "how many people")]
    public async Task A_change_that_cannot_be_made_changes_nothing(string name, string value, string expected)
    {
        using EditorSession session = await Open(Offices(), "");
        var fault = Assert.Throws<BadInputException>(() => session.Apply(Setting(name, value)));

        Assert.Contains(expected, fault.Message, StringComparison.Ordinal);
        Assert.Empty(session.State.Unsaved);
    }

    [Fact]
    public async Task A_findings_remedy_ends_it_and_its_words_have_no_coordinates()
    {
        using EditorSession session = await Open(WithSouthDoor);
        FindingView finding = session.Storey(0).Findings.Single(some => some.Code == FindingCodes.EntranceShut);
        await Apply(session, new Edit(finding.Remedies[0].AtPlace!.Value, Place: finding.Places[0]));

        Assert.DoesNotMatch(@"\d,\d", finding.Message);
        Assert.DoesNotContain(session.Storey(0).Findings, some => some.IsWarning);
    }
}
