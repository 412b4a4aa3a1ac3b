using Evacuation.Cad.People;

namespace Evacuation.Cad.Tests;

/// <summary>Nothing in a rooms file or a code's table is skipped without a word.</summary>
public sealed class UserTableTests : PlanningTest
{
    private static readonly PlanSettings Plain = new() { Method = PlanMethod.Nearest };

    [Theory]
    [InlineData("SUM", "SUM", 200)]
    [InlineData("SUM", "SUM 30 m2", 200)]
    [InlineData("Total 2", "Total 2", 200)]
    [InlineData("Gesamt", "GESAMT", 4)]
    public void A_room_on_the_drawing_is_no_total(string name, string label, int people)
    {
        DrawingPlan plan = Plan(Offices().Text(label, 9, 4), Plain, $"sala,personas\nR1,4\n{name},{people}");
        Assert.Equal(4 + people, plan.People!.Value, 1e-6);
        Assert.Empty(Skipped(plan));
    }

    [Fact]
    public void A_row_with_a_point_is_no_total() =>
        Assert.Equal(8, Plan(Offices(), Plain, "room,x,y,people\nR1,,,4\nSUM,9,4,4").People!.Value, 1e-6);

    [Fact]
    public void A_room_that_looks_like_the_total_is_counted_and_doubted()
    {
        DrawingPlan plan = Plan(Offices().Text("Total area", 9, 4), Plain, "room,people\nR1,4\nR3,6\nTotal,10");
        Assert.Equal(20, plan.People!.Value, 1e-6);
        Assert.Contains(plan.Findings, finding => finding is { Code: "people-assumed", Severity: Severity.Warning });
    }

    [Theory]
    [InlineData("room,people\nR1,4\nR2,6\nTotal,10", Severity.Info, "row 4 was")]
    [InlineData("room,people\nTotal,10\nR1,4\nR2,6", Severity.Info, "row 2 was")]
    [InlineData("x,y,people\n3,4,10\nGrand total: 1,,", Severity.Info, "row 3 was")]
    [InlineData("room,people\nR1,1\nR2,2\nSum,3\nR3,3\nR4,4\nSum,7\nTotal,10", Severity.Info, "rows 4, 7, 8 were")]
    [InlineData("room,people\nR1,10\nSUM,10", Severity.Warning, "row 3 was")]
    [InlineData("room,people\nR1,10\nSUM,200", Severity.Warning, "row 3 was")]
    [InlineData("room,people\nR1,10\nR2,", Severity.Info, "row 3 was")]
    [InlineData("Level 1\nroom,people\nR1,10", Severity.Info, "row 1 was")]
    [InlineData("R2,30\nroom,people\nR1,10", Severity.Warning, "row 1 was")]
    [InlineData("room,people\nR1,4\nroom,people\nR2,6", Severity.Info, "row 3 was")]
    [InlineData("room,people\n# As of May\nR1,10", Severity.Info, "row 2 was")]
    [InlineData("room,people\n# 12,30\nR1,10", Severity.Warning, "row 2 was")]
    [InlineData("room,people,Area,Notes\nR1,10,30,", Severity.Info, "column 'Area' was")]
    [InlineData("room,people,Visitors\nR1,10,30", Severity.Warning, "column 'Visitors' was")]
    [InlineData("room,people,people\nR1,10,30", Severity.Warning, "column 3 was")]
    [InlineData("room,people,occupancy\nR1,10,30", Severity.Warning, "column 'occupancy' was")]
    [InlineData("room,peple,use\nR1,30,3", Severity.Warning, "column 'peple' was")]
    public void What_is_skipped_in_a_rooms_file_is_reported(string rooms, Severity severity, string part)
    {
        DrawingPlan plan = Plan(Offices(), Plain, rooms);
        Finding finding = Assert.Single(Skipped(plan));
        Assert.Equal(10, plan.People!.Value, 1e-6);
        Assert.Equal(severity, finding.Severity);
        Assert.StartsWith($"In the rooms file, {part} skipped", finding.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("room,people,use\nR1,4,\nSUM,,assembly", "Row 3: 'SUM' matches no room")]
    [InlineData("room,people\nR1,4\n,200", "Row 3: it names no room")]
    [InlineData("room,people,notes\nR1,4,\"open\nR2,200,", "Row 2: a value in quotes runs on")]
    public void A_row_that_would_lose_people_is_refused(string rooms, string message)
    {
        var fault = Assert.Throws<BadInputException>(() => Plan(Offices(), Plain, rooms));
        Assert.Contains(message, fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("")]
    [InlineData("speed_m_per_s,,1,\nm2_per_person,office,6,")]
    [InlineData("# travel_m,,30,")]
    public void A_code_table_without_limits_is_refused(string rows)
    {
        var fault = Assert.Throws<BadInputException>(() => PlanWithCode(rows));
        Assert.Contains("It has no limits", fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("travel_m,,20,", Severity.Warning, "row 3 was")]
    [InlineData("exits,49,1,\nexits,49,2,", Severity.Warning, "row 4 was")]
    [InlineData("m2_per_person,,5,", Severity.Warning, "row 3 was")]
    [InlineData("dead_end_m,shop,6,", Severity.Info, "field 'for' of row 3 was")]
    [InlineData("exits,,2,,checked", Severity.Info, "column 'remark' was")]
    public void What_is_skipped_in_a_code_table_is_reported(string rows, Severity severity, string part)
    {
        Finding finding = Assert.Single(Skipped(PlanWithCode($"travel_m,,30,\n{rows}")));
        Assert.Equal(severity, finding.Severity);
        Assert.StartsWith($"In the code table, {part} skipped", finding.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_use_that_a_code_table_gives_in_the_plural_is_not_passed_over()
    {
        string code = Folder.Put("code.csv", "rule,for,value\ntravel_m,,30\nm2_per_person,Offices,6");
        Assert.Equal(168 / 6.0, Plan(Offices(), Plain with { Occupancy = "office", Code = code }).People!.Value, 1e-6);
    }

    [Theory]
    [InlineData("office")]
    [InlineData("classroom")]
    [InlineData("warehouse")]
    public void A_use_shuts_a_room_but_not_a_corridor_or_a_lobby(string use)
    {
        string rooms = $"x,y,use\n3,4,{use}\n9,4,{use}\n12,1,{use}";
        var plan = Plan(Offices().Text("Lobby", 9, 4), Plain, rooms).Result.Storeys[0].Plan;
        Vec2[] places = [new(3, 4), new(9, 4), new(12, 1)];
        Assert.Equal(
            [Crossing.Private, Crossing.Passage, Crossing.Passage],
            places.Select(place => plan.Roles!.CrossingOf(plan.Floor.CellNear(place)!.Value))
        );
    }

    [Theory]
    [InlineData("GROSSRAUMBÜRO", false)]
    [InlineData("Bu\u0308ro", false)]
    [InlineData("Salle de réunion", false)]
    [InlineData("Baño", false)]
    [InlineData("DÉGAGEMENT", true)]
    [InlineData("Entre\u0301e", true)]
    [InlineData("Saguão", true)]
    public void A_name_is_known_however_its_accents_are_spelt(string name, bool isPassage) =>
        Assert.Equal(isPassage ? Crossing.Passage : Crossing.Private, RoomNames.CrossingOf([name]));

    [Theory]
    [InlineData("West", false)]
    [InlineData("East", true)]
    public void A_hall_with_two_exits_can_be_fixed_to_one(string exit, bool keepsRooms)
    {
        Sketch hall = Hall(20, 10, ("West", 0, 2, 90, 1), ("East", 20, 8, 90, 1)).Text("Hall", 10, 5);
        DrawingPlan plan = Plan(hall, new() { KeepsRooms = keepsRooms }, $"room,people,exit\nHall,50,{exit}");
        Assert.InRange(plan.Exits.Single(load => load.Id == exit).People!.Value, 49.5, 50.01);
    }

    [Fact]
    public void A_room_that_cannot_reach_its_fixed_exit_is_told_the_other()
    {
        Sketch divided = Offices().Line("A-WALL", 12, 0, 12, 2);
        var fault = Assert.Throws<BadInputException>(() => Plan(divided, Plain, "room,people,exit\nR4,5,West"));
        Assert.Contains("would leave by 'East'", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_second_value_after_a_quoted_setting_is_refused()
    {
        Folder.Put("floor.evac.ini", "close = \"West\" \"East\"");
        var fault = Assert.Throws<BadInputException>(() => PlanSettings.ForDrawing(Folder["floor.dxf"]));
        Assert.Contains("follows the closing quote", fault.Message, StringComparison.Ordinal);
    }

    private static IEnumerable<Finding> Skipped(DrawingPlan plan) =>
        plan.Findings.Where(finding => finding.Code == FindingCodes.RowsSkipped);

    private DrawingPlan PlanWithCode(string rows)
    {
        string code = Folder.Put("code.csv", $"rule,for,value,clause,remark\n{rows}");
        return Plan(Offices(), Plain with { People = 9, Code = code });
    }
}
