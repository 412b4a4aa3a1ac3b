using System.Text.Json.Nodes;
using Evacuation.Cad.Assessment;

namespace Evacuation.Cad.Export;

/// <summary>What the report's script needs: two bytes for each grid square, the curves and the loads.</summary>
internal static class ReportData
{
    /// <summary>Times are kept as this many parts of the whole, to fit a byte.</summary>
    private const int Ticks = 250;

    private const byte LaneWay = 5;

    public static JsonObject Of(DrawingPlan plan, Sheet sheet, SvgPicture picture)
    {
        double[][] leftAt = [.. plan.Sites.Select(site => site.Timing?.Run.LeftAt ?? LeavingSteps(site.Plan))];
        double[][] nearestLeftAt =
        [
            .. plan.Sites.Select(site => site.Timing?.NearestRun.LeftAt ?? LeavingSteps(site.Nearest)),
        ];
        double end = End(leftAt),
            nearestEnd = End(nearestLeftAt);
        return new JsonObject
        {
            ["unit"] = plan.Seconds is null ? "steps" : "seconds of movement",
            ["baseline"] = plan.Seconds is null ? "nearest lane" : "nearest exit",
            ["unitsPerMetre"] = SvgPicture.UnitsPerMetre,
            ["ticks"] = Ticks,
            ["end"] = end,
            ["nearestEnd"] = nearestEnd,
            ["curve"] = Curve(plan, leftAt, end),
            ["nearestCurve"] = Curve(plan, nearestLeftAt, nearestEnd),
            ["exits"] = new JsonArray([
                .. plan.Exits.Select(exit => new JsonObject
                {
                    ["id"] = exit.Id,
                    ["colour"] = SvgPicture.Colour(sheet.ExitLayers[exit.Id]),
                    ["load"] = Math.Round(exit.People ?? exit.Cells, 1),
                    ["nearest"] = Math.Round(exit.NearestPeople ?? exit.NearestCells, 1),
                }),
            ]),
            ["floors"] = new JsonArray([
                .. plan.Sites.Select(
                    (site, i) =>
                        FloorOf(
                            site,
                            plan.Sites.Take(i).Sum(before => before.Site.Exits.Count),
                            leftAt[i],
                            end,
                            picture
                        )
                ),
            ]),
        };

        static double End(double[][] times) => Math.Max(1e-3, times.Max(floor => floor.Max()));
    }

    private static int Tick(double time, double end) => (int)Math.Min(Ticks, Math.Ceiling(time / end * Ticks));

    /// <summary>A lane lets one person out in every step, and takes its cells nearest first.</summary>
    private static double[] LeavingSteps(ConfluentPlan plan)
    {
        var (steps, passed) = (new double[plan.Next.Length], new int[plan.LaneLoads.Length]);
        for (
            var pending = new Queue<int>(plan.Floor.Lanes.Select(lane => lane.Cell));
            pending.TryDequeue(out int cell);

        )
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

    private static JsonArray Curve(DrawingPlan plan, double[][] leftAt, double end)
    {
        var inside = new double[Ticks + 1];
        foreach (var (site, times) in plan.Sites.Zip(leftAt))
        {
            for (int cell = 0; cell < times.Length; cell++)
                inside[Math.Max(0, Tick(times[cell], end) - 1)] += site.Timing?.Network.Model.People[cell] ?? 1;
        }

        for (int tick = Ticks - 1; tick >= 0; tick--)
            inside[tick] += inside[tick + 1];
        return [.. inside.Select(people => (JsonNode)Math.Round(people, 1))];
    }

    private static JsonObject FloorOf(SitePlan site, int firstExit, double[] leftAt, double end, SvgPicture picture)
    {
        var (frame, floor) = (site.Site.Frame, site.Floor);
        var (ways, gone) = (new byte[frame.Count], new byte[frame.Count]);
        for (int cell = 0; cell < floor.CellCount; cell++)
        {
            ways[site.Site.GridIndex(cell)] =
                site.Plan.Next[cell] == Floor.None
                    ? LaneWay
                    : (byte)(1 + floor.Around(cell).IndexOf(site.Plan.Next[cell]));
            gone[site.Site.GridIndex(cell)] = (byte)Tick(leftAt[cell], end);
        }

        Vec2 origin = picture.Place(frame.World(0, 0)),
            across = picture.Place(frame.World(1, 0)) - origin,
            up = picture.Place(frame.World(0, 1)) - origin;
        return new JsonObject
        {
            ["columns"] = frame.Columns,
            ["matrix"] = new JsonArray(across.X, across.Y, up.X, up.Y, origin.X, origin.Y),
            ["ways"] = Convert.ToBase64String(ways),
            ["gone"] = Convert.ToBase64String(gone),
            ["lanes"] = new JsonObject(
                floor.Lanes.Select(lane =>
                    KeyValuePair.Create(
                        Invariant($"{site.Site.GridIndex(lane.Cell)}"),
                        (JsonNode?)(firstExit + lane.Exit)
                    )
                )
            ),
        };
    }
}
