using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Planning;

/// <summary>
/// Finds where a storey limits the flow: its exits, its openings, its flights of steps, other constrictions, and
/// cross-sections of its corridors. Lengths are in metres.
/// </summary>
internal sealed class GateFinder
{
    /// <summary>A constriction this near to a doorway may be the doorway itself.</summary>
    private const double DoorMargin = 1;

    /// <summary>It is, unless it is narrower by more than the door's frame.</summary>
    private const double DoorFrame = 0.3;

    /// <summary>A cross-section counts the passages up to this share of a cell beyond its ends.</summary>
    private const double OverhangInCells = 0.125;

    // A tread may stop this far short of a wall, at a handrail. The wall is looked for in such strides.
    private const double LongestTreadGap = 0.6;
    private const double Stride = 0.05;

    /// <summary>A constriction limits nobody if the way round it is no longer than this.</summary>
    private const double ShortWayRound = 8;

    private readonly Storey storey;
    private readonly SnappedFloor floor;
    private readonly List<FloorGate> gates;
    private readonly PassageClaims claims;

    private GateFinder(Storey storey)
    {
        this.storey = storey;
        floor = storey.Floor;
        gates = ExitsAndOpenings(storey);
        claims = new PassageClaims(floor.Grid);
        claims.Claim(storey.Openings.SelectMany(opening => opening.Passages));
    }

    /// <summary>The exits come first, in their order.</summary>
    public static List<FloorGate> ExitsAndOpenings(Storey storey) =>
        [
            .. storey.Exits.Select(exit => new FloorGate(exit.Id, GateKind.Exit, exit.Line, [])
            {
                Width = exit.Width,
                IsStair = exit.Stair is not null,
            }),
            .. from opening in storey.Openings
            let passages = storey.Floor.PassagesOf(opening.Passages)
            where passages.Length > 0
            select new FloorGate(opening.Id, GateKind.Door, opening.Line, passages),
        ];

    /// <summary>Those, and after them the flights, the constrictions and the corridors.</summary>
    public static List<FloorGate> All(Storey storey)
    {
        var finder = new GateFinder(storey);
        finder.NarrowExits();
        finder.AddFlights();
        finder.AddConstrictions();
        finder.DropThoseWithWayRound();
        new CorridorSections(storey, finder.gates, finder.TryAddSection).Add();
        return finder.Numbered().ConvertAll(finder.Widened);
    }

    private void NarrowExits()
    {
        var walls = new SegmentIndex([.. storey.Barriers.Lines(), .. storey.ShutLines]);
        for (int exit = 0; exit < storey.Exits.Count; exit++)
            gates[exit] = gates[exit] with { Width = ExitApproach.WidthOf(storey.Exits[exit], storey, walls) };
    }

    private void AddFlights()
    {
        foreach (Flight flight in storey.Flights)
        {
            Vec2 middle = flight.Middle.Middle;
            var line = new Segment(EndAtWall(middle, flight.Middle.A), EndAtWall(middle, flight.Middle.B));
            double width = Math.Min(line.Length, flight.Middle.Length);
            if (width >= Body.NarrowestWay && TryAddSection(line))
                gates[^1] = gates[^1] with { Kind = GateKind.Flight, Width = width, Run = flight.Run };
        }
    }

    /// <summary>Where the line of a tread first meets a wall; its own end if none is near.</summary>
    private Vec2 EndAtWall(Vec2 middle, Vec2 end)
    {
        var axis = new Axis(new Segment(middle, end));
        for (double along = 0; along < middle.DistanceTo(end) + LongestTreadGap; along += Stride)
        {
            if (floor.Grid.Barriers.Blocks(axis.Between(along, along + Stride)))
                return axis.World(along + Stride, 0);
        }

        return end;
    }

    private void AddConstrictions()
    {
        var doors = new SegmentIndex(gates.Lines());
        BasinMap basins = storey.Basins;
        foreach (Neck neck in basins.Necks)
        {
            if (neck.Width > Space.WidestCorridor || !floor.Holds(floor.Frame.IndexAt(neck.Middle)))
                continue;

            Segment line = basins.Across(neck);
            if (line.Length < Body.NarrowestWay)
                continue;

            List<int> same = doors.Near(line, DoorMargin);
            same.RemoveAll(door =>
                !Door.Coincide(doors.Segments[door], line) || gates[door].Line.Length > line.Length + DoorFrame
            );
            if (same.Count == 0)
                TryAddSection(line);
            if (same is [int only] && gates[only].Kind == GateKind.Door)
                gates[only] = gates[only] with { Width = Math.Min(gates[only].Width, line.Length) };
        }
    }

    /// <summary>
    /// The gap between a column and a wall is no gate if people pass the column's other side as well.
    /// </summary>
    private void DropThoseWithWayRound()
    {
        List<FloorGate> widestFirst =
        [
            .. gates.Where(gate => gate.Kind == GateKind.Corridor).OrderByDescending(gate => gate.Width),
        ];
        foreach (FloorGate gate in widestFirst.Where(HasWayRound))
        {
            gates.Remove(gate);
            claims.Release(
                gate.Passages.Select(passage => new GridPassage(
                    floor.SquareOf(SnappedFloor.From(passage)),
                    passage % Side.Count
                ))
            );
        }
    }

    private bool HasWayRound(FloorGate gate)
    {
        HashSet<int> behind = [.. gate.Passages.Select(passage => floor.SquareOf(floor.To(passage)))];
        HashSet<int> seen = [.. gate.Passages.Select(passage => floor.SquareOf(SnappedFloor.From(passage)))];
        List<int> ring = [.. seen];
        for (int steps = 0; steps * floor.Frame.CellSize < ShortWayRound; steps++)
        {
            List<int> next = [];
            foreach (int square in ring)
            {
                for (int side = 0; side < Side.Count; side++)
                {
                    int beyond = floor.Grid.Through(square, side);
                    if (beyond != Floor.None && !claims.IsClaimed(square, side) && seen.Add(beyond))
                        next.Add(beyond);
                }
            }

            if (next.Exists(behind.Contains))
                return true;
            ring = next;
        }

        return false;
    }

    /// <summary>False if no passage crosses the line that is not in a gate already.</summary>
    private bool TryAddSection(Segment line)
    {
        List<GridPassage> across = claims.Across(line, floor.Frame.CellSize * OverhangInCells);
        int[] passages = floor.PassagesOf(across);
        if (passages.Length == 0)
            return false;

        claims.Claim(across);
        gates.Add(new FloorGate(Id: "", GateKind.Corridor, line, passages));
        return true;
    }

    private FloorGate Widened(FloorGate gate)
    {
        IEnumerable<Widening> through = storey.Widenings.Where(widening => widening.Line.Meets(gate.Line));
        return gate with { Width = through.Select(widening => widening.Width).Append(gate.Width).Max() };
    }

    private List<FloorGate> Numbered()
    {
        int sections = 0;
        int flights = 0;
        return gates.ConvertAll(gate =>
            gate.Kind switch
            {
                GateKind.Corridor => gate with { Id = Invariant($"{storey.Prefix}C{++sections}") },
                GateKind.Flight => gate with { Id = Invariant($"{storey.Prefix}F{++flights}") },
                _ => gate,
            }
        );
    }
}
