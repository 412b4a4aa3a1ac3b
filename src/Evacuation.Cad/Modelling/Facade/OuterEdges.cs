using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>What parts a basin from the outdoors, counted in the sides of its cells.</summary>
/// <param name="All">The sides that have the outdoors beyond them.</param>
/// <param name="Lines">
/// Of those, the ones with a single line between, which is no wall where walls have two faces.
/// </param>
/// <param name="Steps">The ones with a few treads between.</param>
/// <param name="Glass">The ones with a window between.</param>
internal readonly record struct OuterEdge(int All, int Lines, int Steps, int Glass)
{
    public OuterEdge Plus(OuterEdge other) =>
        new(All + other.All, Lines + other.Lines, Steps + other.Steps, Glass + other.Glass);
}

/// <summary>Looks from the rooms of a plan through their outer walls. Lengths are in metres.</summary>
internal sealed class OuterEdges(Outdoors outdoors, RoomGraph rooms, SegmentIndex glazing, SegmentIndex treads)
{
    /// <summary>The thickest wall, or a few steps.</summary>
    private const double Reach = 2;

    // Entrance steps that are too few to have been taken for a stair.
    private const int FewestSteps = 3;
    private const double ShortestGoing = 0.24;
    private const double LongestGoing = 0.45;
    private const double GoingSlack = 0.03;

    /// <summary>Closer lines are one line drawn twice.</summary>
    private const double SameLine = 0.01;

    /// <summary>Lines are looked for from this far before a door, clear of its own line.</summary>
    private const double BeforeDoor = 0.02;

    private const double NarrowestGate = 0.9;

    /// <summary>How far from a neck, which is measured roughly, its jambs or its first step may be.</summary>
    private const double NeckReach = 0.6;

    private readonly CellGrid grid = outdoors.Map.Grid;

    public OuterEdge Of(Basin basin)
    {
        OuterEdge edge = default;
        foreach (int cell in basin.Boundary.Distinct())
        {
            for (int side = 0; side < Side.Count; side++)
            {
                if (OutdoorsBeyond(cell, side) is not { } beyond)
                    continue;

                var probe = new Segment(grid.Frame.Centre(cell), grid.Frame.Centre(beyond));
                List<double> lines = LinesAcross(probe);
                edge = edge with { All = edge.All + 1 };
                if (glazing.Blocks(probe))
                    edge = edge with { Glass = edge.Glass + 1 };
                else if (lines.Count == 1)
                    edge = edge with { Lines = edge.Lines + 1 };
                else if (AreSteps(lines))
                    edge = edge with { Steps = edge.Steps + 1 };
            }
        }

        return edge;
    }

    /// <summary>The bare gaps to the outdoors that are as wide as a gate, and have no glass at their jambs.</summary>
    public IEnumerable<Neck> GatesOf(Basin basin) =>
        from neck in outdoors.Map.NecksOf(basin)
        where neck.Width >= NarrowestGate && outdoors.Holds(neck.Beyond(basin))
        where !glazing.AnyWithin(neck.Middle, (neck.Width / 2) + NeckReach)
        select neck;

    /// <summary>
    /// Whether a flight of steps ends in a gap. A stairwell's window is a landing away from its treads.
    /// </summary>
    public bool IsAtSteps(Neck gate) => treads.Near(gate.Middle, NeckReach).Count > 1;

    /// <summary>The outdoor basin that steps lead down to, straight from one side of a door; null if none do.</summary>
    public Basin? BelowSteps(Segment door, Hand hand)
    {
        var away = new Axis(door.Middle, door.Direction.Left * hand.Sign());
        Basin? beyond = outdoors.Map.AtPoint(away.World(Reach, 0));
        return outdoors.Holds(beyond) && AreSteps(LinesAcross(away.Between(BeforeDoor, Reach))) ? beyond : null;
    }

    private static bool AreSteps(List<double> lines)
    {
        List<double> goings = [.. lines.Skip(1).Zip(lines, (next, last) => next - last)];
        return lines.Count >= FewestSteps
            && goings[0] is >= ShortestGoing and <= LongestGoing
            && goings.TrueForAll(going => Math.Abs(going - goings[0]) <= GoingSlack);
    }

    private List<double> LinesAcross(Segment probe)
    {
        List<double> all = grid.Barriers.Crossings(probe);
        return [.. all.Where((along, i) => i == 0 || along - all[i - 1] > SameLine)];
    }

    /// <summary>The first outdoor square straight through a side of a cell; null if a room comes first.</summary>
    private int? OutdoorsBeyond(int cell, int side)
    {
        int square = cell;
        for (double gone = 0; gone < Reach && !grid.Frame.IsOnBorder(square); gone += grid.Frame.CellSize)
        {
            square += grid.Frame.Step(side);
            if (outdoors.HoldsSquare(square))
                return square;

            if (outdoors.Map.At(square) is { } basin && rooms.IsRoomy(basin))
                return null;
        }

        return null;
    }
}
