using Evacuation.Cad.Problems;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>Warns where the floor runs across lines that may be walls. Lengths are in metres.</summary>
internal static class CrossedLines
{
    /// <summary>A line is crossed if there is floor this far to each side, with no barrier between.</summary>
    private const double Reach = 0.6;

    /// <summary>Lines this close are one place.</summary>
    private const double SamePlace = 0.5;
    private const double ShortestPlace = 2;

    public static void Report(IReadOnlyList<Segment> unsureWalls, List<SnappedPlan> plans, FindingLog log)
    {
        var crossed = new SegmentIndex(unsureWalls.Where(line => plans.Exists(plan => IsCrossed(line, plan.Floor))));
        List<Segment> places =
        [
            .. from lines in DisjointSets.OfTouching(crossed, SamePlace).Groups(crossed.Segments)
            let size = Box.Of(lines).Diagonal.Length
            where size >= ShortestPlace
            orderby Rounded.ToMillimetre(size) descending
            select lines.MaxBy(line => line.Length),
        ];
        if (places.Count > 0)
        {
            log.WarnOfPlaces(
                FindingCodes.LayersNotUsed,
                $"In {Words.Count(places.Count, "place")}, routes may cross long double lines that were not taken "
                    + $"as walls, since their layer's name says nothing. {Remedies.CheckWallLayers}",
                places
            );
        }
    }

    private static bool IsCrossed(Segment line, SnappedFloor floor)
    {
        Segment across = new Axis(line.Middle, line.Direction.Left).Between(-Reach, Reach);
        return across.Ends.All(end => floor.Holds(floor.Frame.IndexAt(end))) && !floor.Grid.Barriers.Blocks(across);
    }
}
