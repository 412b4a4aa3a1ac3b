using System.Globalization;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Signage;
using Evacuation.Cad.Snapping;
using Evacuation.Dxf;

namespace Evacuation.Cad.Tests;

public sealed class SignTests : PlanningTest
{
    /// <summary>
    /// The walker knows the mounting list and the walls, and of the plan only the first step or two from where it
    /// stands.
    /// </summary>
    [Theory]
    [InlineData("office", false)]
    [InlineData("office", true)]
    [InlineData("school", true)]
    [InlineData("hall", false)]
    [InlineData("cabin", false)]
    public void From_anywhere_the_signs_in_sight_lead_to_an_exit(string name, bool keepRooms)
    {
        string path = RawDxf.Sample($"{name}.dxf");
        DrawingPlan plan = DrawingPlanner.Plan(path, PlanSettings.ForDrawing(path) with { KeepsRooms = keepRooms });
        StoreyPlan storey = plan.Result.Storeys[0].Plan;
        SnappedFloor floor = storey.Floor;
        int[] next = storey.Plan.Next;
        var opaque = new SegmentIndex([
            .. floor.Grid.Barriers.Segments,
            .. storey.Storey.Openings.Where(door => !door.IsBare).Select(door => door.Line),
        ]);
        List<(Sign Sign, double Distance)> signs = [.. plan.Signs.Select(sign => (sign.Sign, sign.Distance))];
        for (int start = 0; start < plan.CellCount; start++)
        {
            int cell = start;
            double lastRead = double.PositiveInfinity;
            while (FirstSteps(cell).TrueForAll(step => next[step] != Floor.None))
            {
                List<Vec2> eyes = FirstSteps(cell).ConvertAll(floor.Centre);
                var inSight = signs.FindAll(sign =>
                    sign.Distance < lastRead && eyes.Exists(eye => CanRead(eye, sign.Sign))
                );
                Assert.True(inSight.Count > 0, $"Starting at {floor.Centre(start)}, no sign leads on from {eyes[0]}.");
                var nearest = inSight.MinBy(sign => sign.Sign.Place.DistanceTo(eyes[0]));
                cell = nearest.Sign.Cell;
                lastRead = nearest.Distance;
            }
        }

        bool CanRead(Vec2 eye, Sign sign)
        {
            const double Range = 30.48;
            bool facesEye = (eye - sign.Place).Dot(sign.Facing) >= -1e-6;
            return facesEye && eye.DistanceTo(sign.Place) <= Range && !opaque.Blocks(new Segment(eye, sign.Place));
        }

        List<int> FirstSteps(int from)
        {
            List<int> cells = [from];
            while (cells.Count < 4 && next[cells[^1]] != Floor.None)
                cells.Add(next[cells[^1]]);
            return cells;
        }
    }

    [Fact]
    public void A_straight_corridor_needs_only_its_exit_signs_and_each_room_an_optional_one()
    {
        Plan(Offices(), new PlanSettings { KeepsRooms = true });
        Assert.Equal(
            [.. Enumerable.Repeat("door N up yes", 4), "exit E up no", "exit W up no"],
            Folder
                .Rows("floor.signs.csv")
                .Select(row => $"{row["mounting"]} {row["facing"]} {row["arrow"]} {row["optional"]}")
                .Order(StringComparer.Ordinal)
        );
    }

    [Theory]
    [InlineData(false, "left", "E001")]
    [InlineData(true, "right", "E002")]
    public void The_arrow_at_a_corner_is_as_the_reader_sees_it(bool mirrored, string arrow, string code)
    {
        Plan(
            new Sketch { IsMirrored = mirrored, Degrees = 30 }
                .Line("A-WALL", 18, 20, 18, 2, 0, 2, 0, 0, 20, 0, 20, 20)
                .Exit("Out", 19, 20, 0, "2 m"),
            new PlanSettings()
        );
        Dictionary<string, string> corner = Assert.Single(Folder.Rows("floor.signs.csv"), row =>
            row["mounting"] == "turn"
        );
        Assert.Equal(
            (arrow, code, mirrored ? "60" : "240"),
            (corner["arrow"], corner["iso_7010"], corner["facing_deg"])
        );

        InsertEntity block = DocumentReader
            .Read(File.ReadAllBytes(Folder["floor.evac.dxf"]))
            .ModelSpace.OfType<InsertEntity>()
            .Single(insert => insert.Attribute("SIGN") == corner["sign"]);
        Assert.Equal(
            (arrow, corner["zone"], "Out"),
            (block.Attribute("ARROW"), block.Attribute("ZONE"), block.Attribute("EXIT"))
        );
        Assert.Equal(double.Parse(corner["x"], CultureInfo.InvariantCulture), block.Placement.Origin.X);
    }

    [Fact]
    public void A_vast_hall_needs_a_sign_for_each_few_hundred_square_metres_at_most()
    {
        Sketch hall = new Sketch()
            .Box("A-WALL", 0, 0, 110, 110)
            .Exit("West", 0, 11, 90, "2 m")
            .Exit("North", 90, 110, 0, "3 m");
        Assert.InRange(
            Plan(
                hall,
                new PlanSettings
                {
                    MetresPerUnit = 1,
                    Search = new() { Effort = 0.2 },
                }
            ).Signs.Count,
            6,
            110 * 110 / 200
        );
    }

    [Fact]
    public void Each_zone_can_have_its_own_table()
    {
        Plan(Offices(), new PlanSettings { WritesZoneFiles = true, ZoneSize = 12 });
        Assert.Equal(
            Folder.Rows("floor.signage.csv"),
            [.. Folder.Rows("floor.signage.A1.csv"), .. Folder.Rows("floor.signage.B1.csv")]
        );
    }
}
