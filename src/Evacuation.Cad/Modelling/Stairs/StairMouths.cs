using Evacuation.Cad.Model;

namespace Evacuation.Cad.Modelling;

/// <summary>Finds where a stair opens on the floor with no door. Lengths are in metres.</summary>
/// <param name="walls">The plan with its doors shut.</param>
/// <param name="doorways">Its doors and bare doorways.</param>
internal sealed class StairMouths(SegmentIndex walls, SegmentIndex doorways)
{
    private const double Stride = 0.1;

    /// <summary>Walls that run on further beside a landing are a corridor's.</summary>
    private const double DeepestLanding = 3.5;

    // A wall stands beside a stair if it is from this far inside the treads' ends to this far outside them.
    private const double WallInside = 0.2;
    private const double WallOutside = 0.6;

    /// <summary>A way is open if it has this much room beyond the mouth.</summary>
    private const double RoomAhead = 0.7;

    /// <summary>A mouth nearer to the last step than this is that step.</summary>
    private const double ShallowestLanding = 0.75;

    /// <summary>
    /// A closed landing with so many doorways is shared by flats or rooms, and is part of their floor.
    /// </summary>
    private const int DoorsOfSharedLanding = 2;

    /// <summary>
    /// The way ahead is looked along at these shares of the stair's width, clear of a well in the middle.
    /// </summary>
    private static readonly double[] Lanes = [0.25, 0.75];

    public IEnumerable<ExitCandidate> At(FlightEnd end)
    {
        var axis = new Axis(end.Line);
        double width = end.Line.Length;
        double depth = 0;
        while (depth < DeepestLanding && IsWalled(axis, width, depth + Stride) && IsOpen(end, depth + Stride))
            depth += Stride;

        if (depth >= DeepestLanding)
            return [new ExitCandidate(WallToWall(axis, width, 0), WayOut.StairMouth)];

        var head = new ExitCandidate(WallToWall(axis, width, 0), WayOut.StairHead);
        if (!IsOpen(end, depth + RoomAhead))
            return DoorsOnLanding(end, depth) >= DoorsOfSharedLanding ? [head] : [];

        return depth < ShallowestLanding
            ? [head with { Way = WayOut.StairMouth }]
            : [new ExitCandidate(WallToWall(axis, width, depth), WayOut.StairMouth), head];
    }

    private static Segment Beside(Axis axis, double side, int outwards, double depth) =>
        new(axis.World(side - (outwards * WallInside), depth), axis.World(side + (outwards * WallOutside), depth));

    private bool IsWalled(Axis axis, double width, double depth) =>
        walls.Blocks(Beside(axis, 0, -1, depth)) && walls.Blocks(Beside(axis, width, 1, depth));

    private bool IsOpen(FlightEnd end, double depth) =>
        Lanes
            .Select(end.Line.At)
            .Any(from => !walls.Blocks(new Axis(from, end.Line.Direction.Left).Between(Stride / 2, depth)));

    private int DoorsOnLanding(FlightEnd end, double depth)
    {
        var axis = new Axis(end.Line);
        var landing = new Box(-WallOutside, 0, end.Line.Length + WallOutside, depth + RoomAhead + WallOutside);
        return doorways.LinesNear(end.Line, landing.LongSide).Count(door => landing.Contains(axis.Local(door.Middle)));
    }

    /// <summary>
    /// The line across the stair at some depth, carried on at each end to a wall that stands beside it.
    /// </summary>
    private Segment WallToWall(Axis axis, double width, double depth)
    {
        return new Segment(
            Jamb(Beside(axis, 0, -1, depth)) ?? axis.World(0, depth),
            Jamb(Beside(axis, width, 1, depth)) ?? axis.World(width, depth)
        );

        Vec2? Jamb(Segment outwards) =>
            walls.Crossings(outwards) is [var nearest, ..] ? outwards.A + (outwards.Direction * nearest) : null;
    }
}
