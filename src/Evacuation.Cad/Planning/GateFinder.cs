using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Planning;

/// <summary>
/// Finds where a storey limits the flow: its exits, its openings, other constrictions, and a cross-section every few
/// metres along each corridor. Lengths are in metres.
/// </summary>
internal sealed class GateFinder
{
    // From one cross-section to the next, and from a doorway to the nearest.
    private const double Spacing = 3;
    private const double DoorMargin = 1;

    /// <summary>A constriction is a doorway's own unless it is narrower by more than the door's frame.</summary>
    private const double DoorFrame = 0.3;

    /// <summary>A cross-section counts the passages up to this share of a cell beyond its ends.</summary>
    private const double OverhangInCells = 0.125;

    /// <summary>A dead end of more than this, in square metres, holds enough people to queue in it.</summary>
    private const double LargestPlainDeadEnd = 60;

    // A corridor runs on: this far to both sides of a cross-section, the clearance is still about half its width.
    private const double RunOn = 0.75;
    private const double LeastClearanceShare = 0.45;
    private const double MostClearanceShare = 0.56;

    // On a ridge the clearance does not rise to either side, and falls by this share of a cell to one.
    private const double RidgeSlack = 1e-4;
    private const double RidgeFallInCells = 0.25;

    private readonly Storey storey;
    private readonly SnappedFloor floor;
    private readonly List<FloorGate> gates;
    private readonly PassageClaims claims;

    /// <summary>With the doors open and the furniture in place.</summary>
    private readonly BasinMap basins;
    private int sections;

    private GateFinder(Storey storey)
    {
        this.storey = storey;
        floor = storey.Floor;
        gates = ExitsAndOpenings(storey);
        claims = new PassageClaims(floor.Grid);
        claims.Claim(storey.Openings.SelectMany(opening => opening.Passages));
        basins = new BasinMap(floor.Grid, new bool[floor.Frame.Count]);
    }

    /// <summary>The exits come first, in their order.</summary>
    public static List<FloorGate> ExitsAndOpenings(Storey storey) =>
        [
            .. storey.Exits.Select(exit => new FloorGate(exit.Id, GateKind.Exit, exit.Line, [])),
            .. from opening in storey.Openings
            let passages = storey.Floor.PassagesOf(opening.Passages)
            where passages.Length > 0
            select new FloorGate(opening.Id, GateKind.Door, opening.Line, passages),
        ];

    /// <summary>Those, and after them the constrictions and the corridors.</summary>
    public static List<FloorGate> All(Storey storey)
    {
        var finder = new GateFinder(storey);
        finder.AddConstrictions();
        finder.AddCorridors();
        return finder.gates;
    }

    private void AddConstrictions()
    {
        var doors = new SegmentIndex(gates.Lines());
        foreach (Neck neck in basins.Necks)
        {
            if (neck.Width > Space.WidestCorridor || !floor.Holds(floor.Frame.IndexAt(neck.Middle)))
                continue;

            Segment line = basins.Across(neck);
            bool isDoorway = doors
                .LinesNear(line, DoorMargin)
                .Exists(door => Door.Coincide(door, line) && door.Length <= line.Length + DoorFrame);
            if (line.Length >= Body.NarrowestWay && !isDoorway)
                TryAddSection(line);
        }
    }

    /// <summary>
    /// Narrowest first, along the ridge of clearance, in spaces that are long and are more than a dead end.
    /// </summary>
    private void AddCorridors()
    {
        int[] gatesOfSpace = GatesOfEachSpace();
        HashSet<int> covered =
        [
            .. gates.SelectMany(gate => floor.Frame.Near(gate.Line, DoorMargin)).Select(near => near.Index),
        ];
        IEnumerable<int> ridge =
            from cell in floor.AllCells
            let square = floor.SquareOf(cell)
            where IsInCorridor(square, storey.SpaceOf(cell), gatesOfSpace) && IsOnRidge(square)
            orderby Rounded.ToCentimetre(basins.Clearance[square])
            select square;
        foreach (int square in ridge)
        {
            if (!covered.Add(square))
                continue;

            Segment line = CrossSection.At(
                floor.Grid.Barriers,
                floor.Frame.Centre(square),
                2 * basins.Clearance[square]
            );
            if (RunsOn(line) && TryAddSection(line))
                covered.UnionWith(floor.Grid.Within(square, Spacing + (line.Length / 2)));
        }
    }

    private int[] GatesOfEachSpace()
    {
        var counts = new int[storey.Spaces.All.Count];
        ILookup<int, int> lanes = floor.Graph.Lanes.ToLookup(lane => lane.Exit, lane => lane.Cell);
        for (int gate = 0; gate < gates.Count; gate++)
        {
            int[] passages = gates[gate].Passages;
            List<int> cells = [.. passages.Select(SnappedFloor.From), .. passages.Select(floor.To), .. lanes[gate]];
            foreach (Space space in cells.Select(storey.SpaceOf).Distinct())
                counts[space.Index]++;
        }

        return counts;
    }

    private bool IsInCorridor(int square, Space space, int[] gatesOfSpace)
    {
        int fewestGates = space.Area > LargestPlainDeadEnd ? 1 : 2;
        return gatesOfSpace[space.Index] >= fewestGates
            && Space.HasCorridorShape(space.Area, 2 * basins.Clearance[square]);
    }

    private bool IsOnRidge(int square) => IsPeak(square, Side.PlusX) || IsPeak(square, Side.PlusY);

    private bool IsPeak(int square, int side)
    {
        float here = basins.Clearance[square];
        float ahead = ClearanceBeside(square, side);
        float behind = ClearanceBeside(square, Side.Opposite(side));
        return Math.Max(ahead, behind) <= here + RidgeSlack
            && Math.Min(ahead, behind) < here - (floor.Frame.CellSize * RidgeFallInCells);
    }

    private float ClearanceBeside(int square, int side)
    {
        int next = floor.Grid.Through(square, side);
        return next == Floor.None ? 0 : basins.Clearance[next];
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

    /// <summary>False if no passage crosses the line that is not in a gate already.</summary>
    private bool TryAddSection(Segment line)
    {
        List<GridPassage> across = claims.Across(line, floor.Frame.CellSize * OverhangInCells);
        int[] passages = floor.PassagesOf(across);
        if (passages.Length == 0)
            return false;

        claims.Claim(across);
        sections++;
        gates.Add(new FloorGate(Invariant($"{storey.Prefix}C{sections}"), GateKind.Corridor, line, passages));
        return true;
    }
}
