using System.Text.Json.Nodes;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;
using static Evacuation.Cad.Output.ReportData;

namespace Evacuation.Cad.Output;

/// <summary>What a building's report needs: a floor's data, and each storey's on the same clock.</summary>
internal sealed class BuildingData(StackPlan plan, StackedPicture picture, BuildingColours colours)
{
    /// <summary>A storey that is held back by a full stair may be clear a little after the plan's time.</summary>
    private readonly double end = End([
        [plan.Time.Value, .. plan.Storeys.Select(storey => storey.Seconds ?? 0)],
    ]);

    private readonly List<BuildingExit> exits = [.. plan.Exits];

    /// <param name="first">The storey that shows when the report is opened.</param>
    public JsonObject Write(int first)
    {
        double nearestEnd = End([
            [plan.Time.Nearest],
        ]);
        List<double[]> onStoreys = [.. plan.Storeys.Select(StillOn)];

        // The plan's run knows no full stair, but the building is never emptier than its storeys.
        IEnumerable<double> inside = Inside(plan.Joined.Run, end)
            .Select((people, tick) => Math.Max(people, onStoreys.Sum(storey => storey[tick])));
        return new JsonObject
        {
            ["unit"] = "seconds of movement",
            ["baseline"] = "nearest ways",
            ["unitsPerMetre"] = SvgPicture.UnitsPerMetre,
            ["ticks"] = Ticks,
            ["end"] = end,
            ["nearestEnd"] = nearestEnd,
            ["curve"] = Curve(inside),
            ["nearestCurve"] = Curve(Inside(plan.Joined.NearestRun, nearestEnd)),
            ["exits"] = new JsonArray([
                .. exits.Select(exit => ExitOf(exit.Load, exit.Name, colours.CssOf(exit.Load))),
            ]),
            ["floors"] = new JsonArray(),
            ["first"] = first,
            ["storeys"] = new JsonArray([.. plan.Storeys.Zip(onStoreys, StoreyOf)]),
        };
    }

    /// <summary>Finer than is shown, so that whole people are rounded as in the tables.</summary>
    private static JsonArray Curve(IEnumerable<double> counts) =>
        [.. counts.Select(people => (JsonNode)Columns.Ratio(people))];

    private static List<PlannedStorey> PlansOf(StoreyResult storey) => [.. storey.Plan?.Storeys ?? []];

    private static double[] LeftAt(PlannedStorey planned) => planned.Plan.Timing!.Run.LeftAt;

    /// <summary>How many are still in the building at each tick.</summary>
    private IEnumerable<double> Inside(JoinedRun run, double last)
    {
        double everyone = plan.People;
        return Enumerable
            .Range(0, Ticks + 1)
            .Select(tick => Math.Max(0, everyone - run.Crowd.OutBy(last * tick / Ticks)));
    }

    /// <summary>How many of those who start on a storey are still on it at each tick.</summary>
    private double[] StillOn(StoreyResult storey)
    {
        List<PlannedStorey> plans = PlansOf(storey);
        return StillThere(plans.ConvertAll(planned => planned.Plan), plans.ConvertAll(LeftAt), end);
    }

    private JsonObject StoreyOf(StoreyResult storey, double[] stillOn) =>
        new()
        {
            ["name"] = storey.Name,
            ["outcome"] = StoreyLegend.Outcome(storey),
            ["stranded"] = storey.StrandedPeople,
            ["curve"] = Curve(stillOn),
            ["floors"] = new JsonArray([.. PlansOf(storey).Select(planned => PlanOf(storey, planned))]),
        };

    /// <summary>Each lane also has its place among the plan's ways out, and each of those its route in words.</summary>
    private JsonObject PlanOf(StoreyResult storey, PlannedStorey planned)
    {
        int[] ways = [.. Enumerable.Range(0, planned.Storey.Exits.Count)];
        int[] finalExits = Array.ConvertAll(ways, way => exits.IndexOf(plan.FinalExit(planned, way)));
        JsonObject floor = FloorOf(
            planned.Plan,
            way => finalExits[way],
            LeftAt(planned),
            end,
            at => picture.Place(storey.Level, at)
        );

        var wayOfLane = new JsonObject();
        foreach (Lane lane in planned.Floor.Graph.Lanes)
            wayOfLane[Invariant($"{planned.Floor.SquareOf(lane.Cell)}")] = lane.Exit;
        floor["wayOfLane"] = wayOfLane;
        floor["onward"] = new JsonArray([.. ways.Select(way => (JsonNode)StairWords.Onward(plan, planned, way))]);
        return floor;
    }
}
