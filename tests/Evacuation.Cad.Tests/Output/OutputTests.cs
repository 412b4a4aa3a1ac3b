using System.Globalization;
using System.Xml.Linq;
using Evacuation.Dxf;

namespace Evacuation.Cad.Tests;

public sealed class OutputTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public static TheoryData<string> Samples => ["office", "school", "hall", "cabin"];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Samples))]
    public void A_samples_annotated_drawing_meets_AutoCADs_rules_and_is_replaced_when_planned_again(string name)
    {
        string path = RawDxf.Sample($"{name}.dxf");
        DrawingPlan plan = Write(path, path);
        Assert.DoesNotContain(plan.Findings, finding => finding.Severity == Severity.Warning);
        List<RawRecord> added = AutoCadRules.Check(
            File.ReadAllBytes(path),
            File.ReadAllBytes(folder[$"{name}.evac.dxf"])
        );
        string[] exitLayers =
        [
            .. added
                .Where(record => record.Type == "LAYER")
                .Select(record => record[2]!)
                .Where(layer => layer.StartsWith("EVAC-EXIT-", StringComparison.Ordinal)),
        ];
        Assert.Equal(plan.Exits.Select(exit => $"EVAC-EXIT-{exit.Id}"), exitLayers, StringComparer.OrdinalIgnoreCase);
        Assert.InRange(
            added.Count(record => record.Type is "HATCH" or "SOLID" && exitLayers.Contains(record[8])),
            1,
            plan.CellCount
        );

        Write(folder[$"{name}.evac.dxf"], path);
        Assert.Equal(
            added.Count,
            AutoCadRules.Check(File.ReadAllBytes(path), File.ReadAllBytes(folder[$"{name}.evac.evac.dxf"])).Count
        );
        Assert.Equal(
            File.ReadAllBytes(folder[$"{name}.cells.csv"]),
            File.ReadAllBytes(folder[$"{name}.evac.cells.csv"])
        );
    }

    [Fact]
    public void The_tables_agree_with_each_other_and_with_the_plan()
    {
        DrawingPlan plan = Write(RawDxf.Sample("school.dxf"));
        var cells = folder.Rows("school.cells.csv").ToDictionary(row => row["cell"]);
        var lanes = cells
            .Values.GroupBy(row =>
            {
                while (row["next"].Length > 0)
                    row = cells[row["next"]];
                return row;
            })
            .ToList();
        Assert.Equal(plan.Steps, lanes.Max(lane => lane.Count()));
        Assert.All(lanes, lane => Assert.All(lane, row => Assert.Equal(lane.Key["exit"], row["exit"])));
        Assert.All(folder.Rows("school.exits.csv"), exit =>
            Assert.Equal($"{cells.Values.Count(row => row["exit"] == exit["exit"])}", exit["cells"])
        );
        Assert.Equal(
            cells.Values.CountBy(row => (row["zone"], row["exit"])).ToDictionary(),
            folder
                .Rows("school.signage.csv")
                .GroupBy(row => (row["zone"], row["exit"]))
                .ToDictionary(
                    group => group.Key,
                    group => group.Sum(row => int.Parse(row["cells"], CultureInfo.InvariantCulture))
                )
        );
    }

    [Fact]
    public void Distances_and_directions_follow_the_straight_line_and_not_the_staircase_of_cells()
    {
        DrawingPlan plan = Write(
            folder.Put(
                "room.dxf",
                new Sketch { Degrees = 90 }
                    .Line("A-WALL", 0.5, 0, 20, 0, 20, 20, 0, 20, 0, 0)
                    .Exit("Corner", 0.25, 0, 0)
                    .Bytes()
            )
        );
        Assert.InRange(plan.Exits[0].LongestRoute, 27.7, 28.6);
        Dictionary<string, string> far = folder.Rows("room.signage.csv").Single(row => row["zone"] == "A1");
        Assert.Equal("SE", far["direction"]);
    }

    [Fact]
    public void Regions_cover_the_floor_once_and_leave_the_walls_clear()
    {
        Write(
            folder.Put(
                "room.dxf",
                new Sketch { Degrees = 20 }
                    .Shell()
                    .Exit("East", 10, 3, 90, "1 m")
                    .Box("A-WALL", 4.9, 0, 5.2, 4)
                    .Bytes()
            )
        );
        var traces = new List<Trace>();
        List<Entity> written = DocumentReader.Read(File.ReadAllBytes(folder["room.evac.dxf"])).ModelSpace;
        foreach (
            Entity fill in written.Where(entity => entity.Layer.StartsWith("EVAC-EXIT-", StringComparison.Ordinal))
        )
        {
            fill.Trace(Transform.Identity, 0.01, traces);
        }

        var room = new Axis(default, Vec2.AtAngle(double.DegreesToRadians(20)));
        int Fills(double x, double y) =>
            traces.Count(trace => trace.IsFilled && Rings.Contains(trace.Points, room.World(x, y)));
        Assert.All(Enumerable.Range(0, 50 * 30), i =>
            Assert.Equal(
                i % 50 is 24 or 25 && i / 50 < 20 ? 0 : 1,
                Fills(0.107 + (0.2 * (i % 50)), 0.103 + (0.2 * (i / 50)))
            )
        );
        Assert.Equal(0, Fills(5, 6.1) + Fills(-0.1, 3));
    }

    [Fact]
    public void Names_from_the_drawing_stay_text_everywhere()
    {
        const string Name = "=1+1<b>&%%%d";
        Sketch sketch = new Sketch().Shell().Exit(Name, 10, 3, 90, "1 m").Text("<script>", 5, 3);
        Write(folder.Put("room.dxf", sketch.Bytes()));
        Assert.Equal("'=1+1<b>&%d", folder.Rows("room.exits.csv")[1]["exit"]);
        string[] texts =
        [
            .. XDocument
                .Load(folder["room.svg"])
                .Descendants()
                .Where(element => element.Name.LocalName == "text")
                .Select(element => element.Value),
        ];
        Assert.Contains("=1+1<b>&%d", texts);
        Assert.Contains("<script>", texts);
        Assert.NotEmpty(AutoCadRules.Check(sketch.Bytes(), File.ReadAllBytes(folder["room.evac.dxf"])));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void Every_locale_writes_the_same_bytes(string locale)
    {
        string path = folder.Put(
            "room.dxf",
            new Sketch { Origin = (-20.3, -7.1) }
                .Shell("PARTITION")
                .Exit("Side", 10, 3, 90, "1,5 m")
                .Line("WINDOW", 8.2, 0, 8.2, 2, 10, 2)
                .Bytes()
        );
        Assert.Equal(WrittenIn(CultureInfo.InvariantCulture), WrittenIn(new CultureInfo(locale)));

        string[] WrittenIn(CultureInfo culture)
        {
            CultureInfo.CurrentCulture = culture;
            return [.. DrawingPlanner.Plan(path).WriteFiles(folder["out"]).Select(File.ReadAllText)];
        }
    }

    [Fact]
    public void Cut_off_floor_is_drawn()
    {
        Write(folder.Put("room.dxf", new Sketch().Shell().Line("A-WALL", 6, 0, 6, 6).Bytes()));
        var traces = new List<Trace>();
        DocumentReader
            .Read(File.ReadAllBytes(folder["room.evac.dxf"]))
            .ModelSpace.FindAll(entity => entity.Layer == "EVAC-FINDINGS")
            .ForEach(entity => entity.Trace(Transform.Identity, 1, traces));
        Assert.Contains(traces, trace => trace.IsClosed && Box.Of(trace.Points) == new Box(6, 0, 10, 6));
    }

    [Fact]
    public void Several_plans_have_their_own_zones_and_the_slowest_decides()
    {
        Sketch sketch = new Sketch()
            .Shell()
            .Line("A-WALL", 42, 0, 40, 0, 40, 10, 50, 10, 50, 0, 43, 0)
            .Exit("Other", 42.5, 0, 0);
        DrawingPlan plan = Write(folder.Put("two.dxf", sketch.Bytes()));
        Assert.Equal([120, 200], plan.Exits.Select(exit => exit.Steps));
        Assert.Equal((200, true), (plan.Steps, plan.IsOptimal));
        Assert.Equal(
            ["P1-A1", "P2-A1"],
            folder
                .Rows("two.signage.csv")
                .Select(row => row["zone"])
                .Where(zone => zone.EndsWith("A1", StringComparison.Ordinal))
        );
        Assert.Equal(640, folder.Rows("two.cells.csv").DistinctBy(row => row["cell"]).Count());
    }

    private DrawingPlan Write(string path, string? settingsOf = null)
    {
        DrawingPlan plan = DrawingPlanner.Plan(path, PlanSettings.ForDrawing(settingsOf ?? path));
        plan.WriteFiles(folder.Root);
        return plan;
    }
}
