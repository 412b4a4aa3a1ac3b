using Evacuation.Cad.Import;

namespace Evacuation.Cad.Assessment;

/// <summary>What limits the flow at a gate.</summary>
internal enum GateKind
{
    Exit,
    Door,
    Corridor,
}

/// <summary>A gate on the drawing. Its line runs from wall to wall, and its passages are as in <see cref="Gate"/>.</summary>
internal sealed record SiteGate(string Id, GateKind Kind, Segment Line, int[] Passages)
{
    /// <summary>Set on a doorway without a door.</summary>
    public bool IsBare { get; init; }

    public string Name => Kind == GateKind.Exit ? $"Exit '{Id}'" : $"{Kind} {Id}";
}

/// <summary>Finds where a floor limits the flow: its exits, its doorways, other constrictions, and a cross-section every few metres along each corridor.</summary>
internal sealed class SiteGates
{
    private const double WidestCorridor = 4.5;

    /// <summary>Metres between cross-sections, and from a doorway to the nearest.</summary>
    private const double Spacing = 3,
        DoorMargin = 1;

    /// <summary>A doorway's symbol may stop this far short of its jamb, in metres.</summary>
    private const double Frame = 0.3;

    private readonly Site site;
    private readonly Floor floor;
    private readonly HashSet<int> taken = [];
    private int sections;

    /// <param name="site">The floor.</param>
    /// <param name="prefix">Goes before each gate's number.</param>
    /// <param name="withCorridors">Whether anything more than the rooms is needed.</param>
    public SiteGates(Site site, string prefix, bool withCorridors)
    {
        (this.site, floor) = (site, site.Floor!);
        All = [.. site.Exits.Select(exit => new SiteGate(exit.Id, GateKind.Exit, exit.Line, []))];
        foreach (Doorway door in site.Doorways.OrderBy(door => door.Kind == DoorwayKind.Gap))
        {
            TryAdd(
                new SiteGate(Invariant($"{prefix}D{All.Count - site.Exits.Count + 1}"), GateKind.Door, door.Line, [])
                {
                    IsBare = door.Kind == DoorwayKind.Gap,
                },
                Frame
            );
        }

        var rooms = new DisjointSets(floor.CellCount);
        for (int passage = 0; passage < floor.Neighbours.Length; passage++)
        {
            if (floor.Neighbours[passage] > passage / Side.Count && !taken.Contains(passage))
                rooms.Join(passage / Side.Count, floor.Neighbours[passage]);
        }

        RoomOf = [.. Enumerable.Range(0, floor.CellCount).Select(rooms.Find)];
        if (!withCorridors)
            return;

        // With the doors open and the furniture in place, every constriction that is no doorway limits the flow too.
        var spaces = new SpaceMap(site.Grid, new bool[site.Frame.Count]);
        var doors = new SegmentIndex(All.Select(gate => gate.Line));
        foreach (
            Mouth mouth in spaces.Mouths.Where(mouth =>
                mouth.Width <= WidestCorridor && site.CellAt(site.Frame.IndexAt(mouth.Middle)) != Floor.None
            )
        )
        {
            if (
                spaces.Across(mouth) is { Length: >= NarrowGaps.NarrowestWay } line
                && !doors
                    .Near(line, DoorMargin)
                    .Exists(door =>
                        Doorway.Coincide(doors.Segments[door], line)
                        && doors.Segments[door].Length <= line.Length + Frame
                    )
            )
            {
                TryAddSection(prefix, line);
            }
        }

        AddCorridors(prefix, spaces.Clearance);
    }

    /// <summary>The exits come first, in their order.</summary>
    public List<SiteGate> All { get; }

    /// <summary>For each cell, the lowest cell that it reaches without passing a doorway.</summary>
    public int[] RoomOf { get; }

    private static Dictionary<int, int> Counts(IEnumerable<int> rooms) =>
        rooms.GroupBy(room => room).ToDictionary(room => room.Key, room => room.Count());

    private bool TryAddSection(string prefix, Segment line) =>
        TryAdd(
            new SiteGate(Invariant($"{prefix}C{sections + 1}"), GateKind.Corridor, line, []),
            site.Frame.CellSize / 8
        )
        && ++sections > 0;

    private bool TryAdd(SiteGate gate, double overhang)
    {
        Segment line = gate.Line;
        var axis = new Axis(line);
        var whole = new Segment(axis.World(-overhang, 0), axis.World(line.Length + overhang, 0));
        int[] passages =
        [
            .. from near in site.Frame.Near(whole, site.Frame.CellSize + 1e-6, [])
            let cell = site.CellAt(near.Index)
            where cell != Floor.None && IsLeft(cell)
            from side in Enumerable.Range(0, Side.Count)
            let next = floor.Around(cell)[side]
            where
                next != Floor.None
                && !IsLeft(next)
                && Spans.OnAxis(axis, new Segment(site.Centre(cell), site.Centre(next)), 1e-5) is var (along, _)
                && along >= -overhang
                && along <= line.Length + overhang
            where !taken.Contains((Side.Count * cell) + side)
            orderby axis.Local(site.Centre(cell).Towards(site.Centre(next), 0.5)).X
            select (Side.Count * cell) + side,
        ];
        if (passages.Length == 0)
            return false;
        taken.UnionWith(passages.Concat(passages.Select(passage => FlowModel.Reverse(floor, passage))));
        All.Add(gate with { Passages = passages });
        return true;

        bool IsLeft(int cell) => axis.Local(site.Centre(cell)).Y > 1e-6;
    }

    /// <summary>Narrowest first, along the ridge of clearance, in rooms that are long and are more than a dead end.</summary>
    private void AddCorridors(string prefix, float[] clearance)
    {
        Dictionary<int, int> sizes = Counts(RoomOf);
        Dictionary<int, int> openings = Counts(
            All.SelectMany(
                (gate, exit) =>
                    gate
                        .Passages.SelectMany(passage => new[] { passage / Side.Count, floor.Neighbours[passage] })
                        .Concat(floor.Lanes.Where(lane => lane.Exit == exit).Select(lane => lane.Cell))
                        .Select(cell => RoomOf[cell])
                        .Distinct()
            )
        );
        HashSet<int> covered =
        [
            .. All.SelectMany(gate => site.Frame.Near(gate.Line, DoorMargin, [])).Select(near => near.Index),
        ];
        foreach (
            int cell in Enumerable
                .Range(0, floor.CellCount)
                .Where(IsOnCorridorRidge)
                .OrderBy(cell => Math.Round(clearance[site.GridIndex(cell)], 2))
        )
        {
            int index = site.GridIndex(cell);
            if (!covered.Add(index))
                continue;
            Segment line = CrossSection.At(site.Grid.Barriers, site.Centre(cell), 2 * clearance[index]);
            bool runsOn =
                line.Length is >= NarrowGaps.NarrowestWay and <= WidestCorridor
                && new[] { -0.75, 0.75 }.All(along =>
                    site.Grid.Barriers.Clearance(line.Middle + (line.Direction.Left * along), line.Length) / line.Length
                        is > 0.45
                            and < 0.56
                );
            if (runsOn && TryAddSection(prefix, line))
            {
                covered.UnionWith(
                    site.Grid.Spread([index], (_, depth) => depth * site.Frame.CellSize <= Spacing + (line.Length / 2))
                );
            }
        }

        bool IsOnCorridorRidge(int cell)
        {
            int index = site.GridIndex(cell);
            double width = 2 * clearance[index];
            return width <= WidestCorridor
                && openings.GetValueOrDefault(RoomOf[cell]) + (sizes[RoomOf[cell]] * site.Frame.CellArea > 60 ? 1 : 0)
                    >= 2
                && sizes[RoomOf[cell]] * site.Frame.CellArea >= 4 * width * width
                && (IsPeak(Side.PlusX) || IsPeak(Side.PlusY));

            bool IsPeak(int side) =>
                (Beside(side), Beside(Side.Opposite(side))) is var (a, b)
                && Math.Max(a, b) <= clearance[index] + 1e-4
                && Math.Min(a, b) < clearance[index] - (site.Frame.CellSize / 4);

            float Beside(int side) => site.Grid.Through(index, side) is >= 0 and var next ? clearance[next] : 0;
        }
    }
}
