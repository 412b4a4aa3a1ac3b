using Evacuation.Cad.Codes;
using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;

namespace Evacuation.Cad.Assessment;

/// <summary>A part of a floor that hangs together. Parts cannot share exits.</summary>
/// <param name="Cells">Its cells.</param>
/// <param name="Exits">Its exits, by their places among the storey's.</param>
/// <param name="People">To the nearest whole one.</param>
internal sealed record FloorPart(int[] Cells, List<int> Exits, double People);

/// <summary>Holds one storey against a code's table. People are counted to the nearest whole one.</summary>
internal static class CodeChecks
{
    /// <summary>None for a plan in steps, which has no people to check.</summary>
    /// <param name="plan">The storey's plan.</param>
    /// <param name="table">The code.</param>
    /// <param name="unplanned">The warnings of floor beside it that reaches no exit.</param>
    public static IReadOnlyList<CodeCheck> Run(StoreyPlan plan, CodeTable table, IEnumerable<Finding> unplanned)
    {
        if (plan is not { Timing: { } timing, Roles: { } roles })
            return [];

        var list = new CheckList(plan.Storey);
        var ways = new EscapeWays(plan.Storey, timing.Layout, roles);
        List<FloorPart> parts = Parts(plan.Storey, timing);

        // In a building a stairwell is a way out, and no room that needs two.
        bool isInBuilding = plan.Trips.Count + plan.Arrivals.Count > 0;
        IEnumerable<SpaceEgress> rooms = ways.Spaces.Where(room => !isInBuilding || room.Space.Kind != SpaceKind.Stair);
        new ExitChecks(plan.Storey, table, list).Run(parts, rooms, unplanned);
        new WidthChecks(plan, timing, table, list).Run(parts);
        StairCheck.Run(plan, timing, table, list);
        new TravelChecks(plan.Storey, ways, table, list).Run(parts, roles, plan.Trips);
        new SwingCheck(plan, timing, table, list).Run(ways);
        return list.Checks;
    }

    private static List<FloorPart> Parts(Storey storey, Timing timing)
    {
        Floor floor = storey.Floor.Graph;
        Compartments parts = storey.Parts;
        ILookup<int, int> exits = floor.Lanes.ToLookup(lane => parts.Of[lane.Cell], lane => lane.Exit);
        return
        [
            .. parts.Cells.Select((cells, part) => new FloorPart(cells, [.. exits[part].Distinct()], PeopleIn(cells))),
        ];

        double PeopleIn(int[] cells) => Math.Round(cells.Sum(cell => timing.PeopleByCell[cell]));
    }
}
