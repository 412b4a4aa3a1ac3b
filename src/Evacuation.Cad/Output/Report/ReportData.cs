using System.Text.Json.Nodes;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Output;

/// <summary>What the report's script needs: two bytes for each grid square, the curves and the loads.</summary>
internal static class ReportData
{
    /// <summary>Times are kept as this many parts of the whole, to fit a byte.</summary>
    public const int Ticks = 250;

    /// <summary>
    /// A square's way is 0 off the floor, 1 more than the side that it is left through, or this on a lane.
    /// </summary>
    private const byte LaneWay = Side.Count + 1;

    /// <summary>Keeps an empty floor's time from being divided by.</summary>
    private const double ShortestTime = 1e-3;

    public static JsonObject Of(SourcePlan plan, Sheet sheet, SvgPicture picture)
    {
        List<StoreyPlan> storeys = [.. plan.Storeys.Select(storey => storey.Plan)];
        List<double[]> leftAt = storeys.ConvertAll(storey => storey.Timing?.Run.LeftAt ?? LeavingSteps(storey.Plan));
        List<double[]> nearestLeftAt = storeys.ConvertAll(storey =>
            storey.Timing?.NearestRun.LeftAt ?? LeavingSteps(storey.Nearest)
        );
        double end = End(leftAt);
        double nearestEnd = End(nearestLeftAt);

        var floors = new JsonArray();
        int firstExit = 0;
        foreach (var (storey, times) in storeys.Zip(leftAt))
        {
            floors.Add((JsonNode)FloorOf(storey, exit => firstExit + exit, times, end, picture.Place));
            firstExit += storey.Storey.Exits.Count;
        }

        return new JsonObject
        {
            ["unit"] = plan.Seconds is null ? "steps" : "seconds of movement",
            ["baseline"] = plan.Seconds is null ? "nearest lane" : "nearest exit",
            ["unitsPerMetre"] = SvgPicture.UnitsPerMetre,
            ["ticks"] = Ticks,
            ["end"] = end,
            ["nearestEnd"] = nearestEnd,
            ["curve"] = Curve(storeys, leftAt, end),
            ["nearestCurve"] = Curve(storeys, nearestLeftAt, nearestEnd),
            ["exits"] = new JsonArray([.. plan.Exits.Select(exit => ExitOf(exit, exit.Id, ColourOf(exit)))]),
            ["floors"] = floors,
        };

        string ColourOf(ExitLoad exit) => SvgPicture.Colour(sheet.ExitLayers[exit.Id]);
    }

    public static double End(List<double[]> leftAt) => Math.Max(ShortestTime, leftAt.Max(times => times.Max()));

    private static int Tick(double time, double end) => (int)Math.Min(Ticks, Math.Ceiling(time / end * Ticks));

    /// <summary>A lane lets one person out in every step, and takes its cells nearest first.</summary>
    private static double[] LeavingSteps(ConfluentPlan plan)
    {
        var steps = new double[plan.Next.Length];
        var passed = new int[plan.LaneLoads.Length];
        var pending = new Queue<int>(plan.Floor.Lanes.Select(lane => lane.Cell));
        while (pending.TryDequeue(out int cell))
        {
            steps[cell] = ++passed[plan.LaneOf[cell]];
            foreach (int other in plan.Floor.Around(cell))
            {
                if (other != Floor.None && plan.Next[other] == cell)
                    pending.Enqueue(other);
            }
        }

        return steps;
    }

    /// <summary>How many are still inside at each tick.</summary>
    public static double[] StillThere(List<StoreyPlan> storeys, List<double[]> leftAt, double end)
    {
        var inside = new double[Ticks + 1];
        foreach (var (storey, times) in storeys.Zip(leftAt))
        {
            for (int cell = 0; cell < times.Length; cell++)
            {
                int lastTickInside = Math.Max(0, Tick(times[cell], end) - 1);
                inside[lastTickInside] += storey.Timing?.PeopleByCell[cell] ?? 1;
            }
        }

        for (int tick = Ticks - 1; tick >= 0; tick--)
            inside[tick] += inside[tick + 1];
        return inside;
    }

    private static JsonArray Curve(List<StoreyPlan> storeys, List<double[]> leftAt, double end) =>
        [.. StillThere(storeys, leftAt, end).Select(people => (JsonNode)Columns.Tenths(people))];

    public static JsonObject ExitOf(ExitLoad exit, string name, string colour) =>
        new()
        {
            ["id"] = name,
            ["colour"] = colour,
            ["load"] = Columns.Tenths(exit.Load),
            ["nearest"] = Columns.Tenths(exit.NearestLoad),
        };

    /// <param name="plan">The floor's plan.</param>
    /// <param name="listedAs">The place in the report's list of exits at which each of the floor's own ends.</param>
    /// <param name="leftAt">When each cell's people have left it.</param>
    /// <param name="end">The time of the last tick.</param>
    /// <param name="place">From metres to the picture.</param>
    public static JsonObject FloorOf(
        StoreyPlan plan,
        Func<int, int> listedAs,
        double[] leftAt,
        double end,
        Func<Vec2, Vec2> place
    )
    {
        SnappedFloor floor = plan.Floor;
        var ways = new byte[floor.Frame.Count];
        var gone = new byte[floor.Frame.Count];
        for (int cell = 0; cell < floor.CellCount; cell++)
        {
            int next = plan.Plan.Next[cell];
            ways[floor.SquareOf(cell)] =
                next == Floor.None ? LaneWay : (byte)(1 + floor.Graph.Around(cell).IndexOf(next));
            gone[floor.SquareOf(cell)] = (byte)Tick(leftAt[cell], end);
        }

        var lanes = new JsonObject();
        foreach (Lane lane in floor.Graph.Lanes)
            lanes[Invariant($"{floor.SquareOf(lane.Cell)}")] = listedAs(lane.Exit);

        Vec2 origin = place(floor.Frame.World(0, 0));
        Vec2 across = place(floor.Frame.World(1, 0)) - origin;
        Vec2 up = place(floor.Frame.World(0, 1)) - origin;
        return new JsonObject
        {
            ["columns"] = floor.Frame.Columns,
            ["matrix"] = new JsonArray(across.X, across.Y, up.X, up.Y, origin.X, origin.Y),
            ["ways"] = Convert.ToBase64String(ways),
            ["gone"] = Convert.ToBase64String(gone),
            ["lanes"] = lanes,
        };
    }
}
