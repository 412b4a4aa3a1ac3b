using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Planning;

/// <summary>
/// Cuts corridors into stretches: between neighbouring doors, so that each may go its own way, and then every few
/// metres, narrowest first. Lengths are in metres.
/// </summary>
/// <param name="storey">The storey.</param>
/// <param name="gates">Those so far.</param>
/// <param name="tryAdd">Adds a cross-section to them, if any passage crosses it.</param>
internal sealed class CorridorSections(Storey storey, List<FloorGate> gates, Func<Segment, bool> tryAdd)
{
    // From one cross-section to the next, and from a doorway to the nearest.
    private const double Spacing = 3;
    private const double DoorMargin = 1;

    /// <summary>Doors further apart get a cross-section between them by its spacing alone.</summary>
    private const double FarthestNeighbours = 7;

    /// <summary>A cross-section between two doors keeps this far from their jambs.</summary>
    private const double JambMargin = 0.25;

    /// <summary>A dead end of more than this, in square metres, holds enough people to queue in it.</summary>
    private const double LargestPlainDeadEnd = 60;

    // A corridor runs on: this far to both sides of a cross-section, the clearance is still about half its width.
    private const double RunOn = 0.75;
    private const double LeastClearanceShare = 0.45;
    private const double MostClearanceShare = 0.56;

    // On a ridge the clearance does not rise to either side, and falls by this share of a cell to one.
    private const double RidgeSlack = 1e-4;
    private const double RidgeFallInCells = 0.25;

    private readonly SnappedFloor floor = storey.Floor;
    private readonly float[] clearance = storey.Basins.Clearance;

    /// <summary>The squares that are near a gate already.</summary>
    private readonly HashSet<int> covered = [];

    public void Add()
    {
        for (int gate = 0; gate < gates.Count; gate++)
        {
            if (gates[gate].Kind == GateKind.Corridor)
                gates[gate] = gates[gate] with { IsAlongCorridor = RunsOn(gates[gate].Line) };
        }

        ILookup<Space, FloorGate> gatesOfSpace = GatesOfEachSpace();
        int[] gateCounts = [.. storey.Spaces.All.Select(space => gatesOfSpace[space].Count())];
        covered.UnionWith(gates.SelectMany(gate => floor.Frame.Near(gate.Line, DoorMargin)).Select(near => near.Index));
        List<int> ridge = [];
        for (int cell = 0; cell < floor.CellCount; cell++)
        {
            int square = floor.SquareOf(cell);
            if (IsOnRidge(square) && IsInCorridor(square, storey.SpaceOf(cell), gateCounts))
                ridge.Add(square);
        }

        HashSet<int> onRidge = [.. ridge];
        foreach (Space space in ridge.Select(storey.Spaces.At).OfType<Space>().Distinct())
            AddBetweenDoors(space, [.. gatesOfSpace[space].Where(gate => gate.Kind == GateKind.Door).Lines()], onRidge);

        foreach (int square in ridge.OrderBy(square => Rounded.ToCentimetre(clearance[square])))
        {
            if (covered.Add(square))
                TryAdd(SectionAt(square), square);
        }
    }

    private void AddBetweenDoors(Space space, Segment[] doors, HashSet<int> onRidge)
    {
        var index = new SegmentIndex(doors);
        var pairs =
            from first in Enumerable.Range(0, doors.Length)
            from second in index.Near(doors[first].Middle, FarthestNeighbours)
            where second > first
            orderby Rounded.ToCentimetre(doors[first].Middle.DistanceTo(doors[second].Middle))
            select (First: doors[first], Second: doors[second]);
        List<Segment> added = [];
        foreach (var (first, second) in pairs)
        {
            var between = new Segment(first.Middle, second.Middle);
            if (added.Exists(section => section.DistanceTo(between) < JambMargin))
                continue;

            IEnumerable<int> nearest = floor
                .Frame.Near(between.Middle, Space.WidestCorridor / 2)
                .Where(near => onRidge.Contains(near.Index) && storey.Spaces.At(near.Index) == space)
                .OrderBy(near => Rounded.ToCentimetre(near.Distance))
                .Select(near => near.Index);
            foreach (int square in nearest.Take(1))
            {
                Segment section = SectionAt(square);
                if (Parts(section, first, second) && TryAdd(section, square))
                    added.Add(section);
            }
        }
    }

    private static bool Parts(Segment section, Segment first, Segment second)
    {
        var axis = new Axis(section);
        Box one = axis.Local(first).Box;
        Box other = axis.Local(second).Box;
        return Math.Min(one.MaxY, other.MaxY) < -JambMargin && Math.Max(one.MinY, other.MinY) > JambMargin;
    }

    private Segment SectionAt(int square) =>
        CrossSection.At(floor.Grid.Barriers, floor.Frame.Centre(square), 2 * clearance[square]);

    private bool TryAdd(Segment section, int square)
    {
        if (!RunsOn(section) || !tryAdd(section))
            return false;
        gates[^1] = gates[^1] with { IsAlongCorridor = true };
        covered.UnionWith(floor.Grid.Within(square, Spacing + (section.Length / 2)));
        return true;
    }

    private ILookup<Space, FloorGate> GatesOfEachSpace()
    {
        ILookup<int, int> lanes = floor.Graph.Lanes.ToLookup(lane => lane.Exit, lane => lane.Cell);
        return gates
            .SelectMany(
                (gate, index) => CellsAt(gate, index).Select(storey.SpaceOf).Distinct().Select(space => (space, gate))
            )
            .ToLookup(pair => pair.space, pair => pair.gate);

        int[] CellsAt(FloorGate gate, int index) =>
            [.. gate.Passages.Select(SnappedFloor.From), .. gate.Passages.Select(floor.To), .. lanes[index]];
    }

    private bool IsInCorridor(int square, Space space, int[] gateCounts)
    {
        int fewestGates = space.Area > LargestPlainDeadEnd ? 1 : 2;
        return gateCounts[space.Index] >= fewestGates && Space.HasCorridorShape(space.Area, 2 * clearance[square]);
    }

    private bool IsOnRidge(int square) => IsPeak(square, Side.PlusX) || IsPeak(square, Side.PlusY);

    private bool IsPeak(int square, int side)
    {
        float here = clearance[square];
        float ahead = ClearanceBeside(square, side);
        float behind = ClearanceBeside(square, Side.Opposite(side));
        return Math.Max(ahead, behind) <= here + RidgeSlack
            && Math.Min(ahead, behind) < here - (floor.Frame.CellSize * RidgeFallInCells);
    }

    private float ClearanceBeside(int square, int side)
    {
        int next = floor.Grid.Through(square, side);
        return next == Floor.None ? 0 : clearance[next];
    }

    private bool RunsOn(Segment section)
    {
        if (section.Length is < Body.NarrowestWay or > Space.WidestCorridor)
            return false;
        return Hands.Both.All(hand =>
            ClearanceShare(RunOn * hand.Sign()) is > LeastClearanceShare and < MostClearanceShare
        );

        double ClearanceShare(double along) =>
            floor.Grid.Barriers.Clearance(section.Middle + (section.Direction.Left * along), section.Length)
            / section.Length;
    }
}
