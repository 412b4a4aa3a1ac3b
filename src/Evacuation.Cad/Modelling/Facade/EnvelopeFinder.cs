using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>
/// Sorts a plan's doors into inner and outer ones, and finds the bare gaps that are doorways. Lengths are in metres.
/// </summary>
internal sealed class EnvelopeFinder
{
    private const double NarrowestGap = 0.55;
    private const double WidestDoorway = 2.6;
    private const double WidestOuterGap = 16;

    /// <summary>A neck's width is rough, so one that is this much too wide is still measured.</summary>
    private const double NeckSlack = 0.5;

    /// <summary>In square metres.</summary>
    private const double SmallestRoom = 1;

    // A family of panels holds windows if at least so many of them, and a third, are in the facade.
    private const int FewestWindows = 5;
    private const int WindowShareDivisor = 3;

    // A doorway opens out on both sides: within so many strides, the clearance passes this share of its width.
    private const double OpeningStride = 0.25;
    private const int OpeningStrides = 5;
    private const double OpenedShare = 0.55;

    private readonly Outdoors outdoors;
    private readonly BasinMap map;
    private readonly HashSet<Basin?> stairwells;
    private readonly List<Door> gaps = [];
    private readonly List<ExitCandidate> candidates = [];
    private readonly List<int> reveals = [];

    private EnvelopeFinder(Outdoors outdoors, StairCover stairs)
    {
        this.outdoors = outdoors;
        map = outdoors.Map;
        stairwells = stairs.Among(map.At, basin => basin is null || outdoors.Holds(basin) ? 0 : basin.Cells);
    }

    public static Envelope Find(Outdoors outdoors, IReadOnlyList<Door> doors, StairCover stairs)
    {
        var finder = new EnvelopeFinder(outdoors, stairs);
        List<SidedDoor> sided = DoubtWindows([.. doors.Select(finder.WithSides)]);
        foreach (SidedDoor door in sided)
            finder.AddCandidate(door.Door, door.Left, door.Right);
        foreach (Neck neck in outdoors.Map.Necks)
            finder.AddNeck(neck);

        return new Envelope(
            outdoors,
            Doors: sided.ConvertAll(door => door.Door),
            InnerDoors: [.. sided.Where(door => !door.IsOuter).Select(door => door.Door)],
            OuterDoors: [.. sided.Where(door => door.IsOuter).Select(door => door.Door)],
            finder.gaps,
            [.. finder.candidates.OrderBy(candidate => candidate.Kind)],
            finder.reveals
        );
    }

    /// <summary>A family that has many of its panels in the facade holds windows, so any of them may be one.</summary>
    private static List<SidedDoor> DoubtWindows(List<SidedDoor> doors)
    {
        HashSet<string?> withWindows =
        [
            .. from door in doors
            group door by door.Door.Family into family
            where family.Key is not null
            where family.Count(door => door.IsOuter) >= Math.Max(FewestWindows, family.Count() / WindowShareDivisor)
            select family.Key,
        ];
        return doors.ConvertAll(sided =>
            withWindows.Contains(sided.Door.Family)
                ? sided with
                {
                    Door = sided.Door with { IsDoubtful = true },
                }
                : sided
        );
    }

    private SidedDoor WithSides(Door door)
    {
        var (left, right) = map.Beside(
            door.Line,
            door.Kind == DoorKind.Panel ? CellGrid.PanelDepth : CellGrid.LineDepth
        );
        return new SidedDoor(door, left, right, IsOuter: outdoors.Holds(left) || outdoors.Holds(right));
    }

    private void AddNeck(Neck neck)
    {
        bool isFirstOutdoors = outdoors.Holds(neck.First);
        bool isSecondOutdoors = outdoors.Holds(neck.Second);
        if (!IsRoomy(neck.First) || !IsRoomy(neck.Second) || (isFirstOutdoors && isSecondOutdoors))
            return;

        bool isOuter = isFirstOutdoors || isSecondOutdoors;
        double widest = isOuter ? WidestOuterGap : WidestDoorway + NeckSlack;
        if (neck.Width > widest || map.Across(neck) is not { Length: >= NarrowestGap } line)
            return;

        var gap = new Door(line, DoorKind.Gap);
        if (isOuter)
            reveals.AddRange(Reveal.Squares(line, isFirstOutdoors ? neck.Second : neck.First, outdoors));
        else if (line.Length <= WidestDoorway && OpensOnBothSides(line))
            gaps.Add(gap);
        else
            return;
        AddCandidate(gap, neck.First, neck.Second);
    }

    private void AddCandidate(Door opening, Basin? first, Basin? second)
    {
        if (first is null || second is null || !IsRoomy(first) || !IsRoomy(second))
            return;

        bool isSureDoor = opening.Kind != DoorKind.Gap && !opening.IsDoubtful;
        if (outdoors.Holds(first) != outdoors.Holds(second))
            Add(isSureDoor ? ExitCandidateKind.OuterDoor : ExitCandidateKind.OuterGap);
        else if (stairwells.Contains(first) != stairwells.Contains(second))
            Add(ExitCandidateKind.StairDoor);

        void Add(ExitCandidateKind kind) => candidates.Add(new ExitCandidate(opening.Line, kind, opening.Origin));
    }

    private bool IsRoomy(Basin basin) =>
        outdoors.Holds(basin)
        || (basin.Radius >= Basin.LeastRoomyRadius && basin.Cells * map.Grid.Frame.CellArea >= SmallestRoom);

    /// <summary>Tells a doorway from the narrowest point of a corridor.</summary>
    private bool OpensOnBothSides(Segment line)
    {
        return Hands.Both.All(hand =>
            Enumerable.Range(1, OpeningStrides).Any(stride => IsOpenAt(OpeningStride * stride * hand.Sign()))
        );

        bool IsOpenAt(double offset) =>
            map.Grid.Barriers.Clearance(line.Middle + (line.Direction.Left * offset), line.Length)
            > OpenedShare * line.Length;
    }

    private sealed record SidedDoor(Door Door, Basin? Left, Basin? Right, bool IsOuter);
}
