namespace Evacuation.Cad.Import;

/// <summary>Sorts a plan's openings into those between rooms and those to the outdoors, which stay shut unless they are exits.</summary>
internal sealed class Envelope
{
    private const double NarrowestGap = 0.55,
        WidestDoorway = 2.6,
        WidestCandidate = 16;

    public Envelope(SpaceMap spaces, IReadOnlyList<Doorway> doorways, StairCover stairs)
    {
        HashSet<Space?> stairwells = stairs.Among(spaces.At, space => space is { IsOutdoors: false } ? space.Cells : 0);
        var sides = doorways.ToDictionary(door => door, spaces.Beside);
        List<Doorway> outer =
        [
            .. doorways.Where(door => sides[door] is ({ IsOutdoors: true }, _) or (_, { IsOutdoors: true })),
        ];

        // A layer that has many of its swingless symbols in the facade holds windows, so any of them may be one.
        foreach (
            var panels in doorways
                .Where(door => door is { Kind: DoorwayKind.Panel, Symbol: [{ Stroke.IsNamedByBlock: false }, ..] })
                .GroupBy(door => door.Symbol[0].Stroke.Layer)
        )
        {
            if (panels.Intersect(outer).Count() >= Math.Max(5, panels.Count() / 3))
                panels.ToList().ForEach(panel => panel.IsDoubtful = true);
        }

        Inner = [.. doorways.Except(outer)];
        Outer = outer;
        foreach (Doorway door in doorways)
            AddCandidate(door.Line, sides[door].Left, sides[door].Right, isDoor: !door.IsDoubtful);
        foreach (
            Mouth mouth in spaces.Mouths.Where(mouth =>
                IsRoomy(mouth.First) && IsRoomy(mouth.Second) && !(mouth.First.IsOutdoors && mouth.Second.IsOutdoors)
            )
        )
        {
            bool isOuter = mouth.First.IsOutdoors || mouth.Second.IsOutdoors;
            if (
                mouth.Width > (isOuter ? WidestCandidate : WidestDoorway + 0.5)
                || spaces.Across(mouth) is not { Length: >= NarrowestGap } line
            )
            {
                continue;
            }

            if (isOuter)
                AddReveal(spaces, mouth, line);
            bool isDoorway = !isOuter && line.Length <= WidestDoorway && OpensOnBothSides(spaces.Grid.Barriers, line);
            if (isDoorway)
                Gaps.Add(new Doorway(line, DoorwayKind.Gap));
            if (isOuter || isDoorway)
                AddCandidate(line, mouth.First, mouth.Second, isDoor: false);
        }

        void AddCandidate(Segment line, Space? first, Space? second, bool isDoor)
        {
            if (first is null || second is null || !IsRoomy(first) || !IsRoomy(second))
                return;
            if (first.IsOutdoors != second.IsOutdoors)
                Candidates.Add(new ExitCandidate(line, isDoor ? CandidateKind.OuterDoor : CandidateKind.OuterGap));
            else if (stairwells.Contains(first) != stairwells.Contains(second))
                Candidates.Add(new ExitCandidate(line, CandidateKind.StairDoor));
        }

        bool IsRoomy(Space space) =>
            space.IsOutdoors || (space.Radius >= 0.35 && space.Cells * spaces.Grid.Frame.CellArea >= 1);
    }

    public List<Doorway> Inner { get; }

    public List<Doorway> Outer { get; }

    /// <summary>Doorways between rooms that have no symbol.</summary>
    public List<Doorway> Gaps { get; } = [];

    public List<ExitCandidate> Candidates { get; } = [];

    /// <summary>The cells that lie in bare gaps of the facade.</summary>
    public HashSet<int> Reveals { get; } = [];

    /// <summary>A bare gap in a facade is shut at the wall's inner face, so that no route runs along a window sill.</summary>
    private void AddReveal(SpaceMap spaces, Mouth mouth, Segment line)
    {
        const double Stride = 0.05,
            ThickestFacade = 1.2,
            Outside = 1.5;
        GridFrame frame = spaces.Grid.Frame;
        Space indoors = mouth.First.IsOutdoors ? mouth.Second : mouth.First;
        var axis = new Axis(line);
        List<int> near = [.. frame.Near(line, Outside, []).Select(cell => cell.Index)];
        int inwards = Math.Sign(
            near.Sum(cell =>
                axis.Local(frame.Centre(cell)).Y
                * (
                    spaces.At(cell) == indoors ? 1
                    : spaces.At(cell) is { IsOutdoors: true } ? -1
                    : 0
                )
            )
        );
        double depth = 0;
        while (
            depth < ThickestFacade
            && new[] { 0, line.Length }.All(jamb =>
                spaces.Grid.Barriers.AnyWithin(axis.World(jamb, inwards * (depth + Stride)), 0.8 * Stride)
            )
        )
        {
            depth += Stride;
        }

        // Jambs that run on and on are the sides of a corridor.
        depth = depth < ThickestFacade ? depth : 0;
        Reveals.UnionWith(
            near.Where(cell =>
                axis.Local(frame.Centre(cell)) is var (along, across)
                && along > 0
                && along < line.Length
                && across * inwards <= depth + CellGrid.LeastClearance
                && spaces.At(cell) == indoors
            )
        );
    }

    /// <summary>Tells a doorway from the narrowest point of a corridor.</summary>
    private static bool OpensOnBothSides(SegmentIndex barriers, Segment line) =>
        new[] { 1, -1 }.All(way =>
            Enumerable
                .Range(1, 5)
                .Any(step =>
                    barriers.Clearance(line.Middle + (line.Direction.Left * (0.25 * step * way)), line.Length)
                    > 0.55 * line.Length
                )
        );
}
