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

    // A family of panels holds windows if at least so many of them, and a third, are in the facade.
    private const int FewestWindows = 5;
    private const int WindowShareDivisor = 3;

    // A doorway opens out on both sides: within so many strides, the clearance passes this share of its width.
    private const double OpeningStride = 0.25;
    private const int OpeningStrides = 5;
    private const double OpenedShare = 0.55;

    private readonly ShutPlan shut;
    private readonly Outdoors outdoors;
    private readonly BasinMap map;
    private readonly List<SidedDoor> gaps = [];
    private readonly List<int> reveals = [];

    private EnvelopeFinder(ShutPlan shut)
    {
        this.shut = shut;
        outdoors = shut.Outdoors;
        map = outdoors.Map;
    }

    public static Envelope Find(ShutPlan shut, IReadOnlyList<Exit> exits)
    {
        var finder = new EnvelopeFinder(shut);
        List<SidedDoor> doors = finder.DoubtWindows([.. shut.Rooms.Doors.Select(finder.PastSteps)]);
        foreach (Neck neck in finder.map.Necks)
            finder.AddNeck(neck);

        return new Envelope(
            Doors: doors.ConvertAll(door => door.Door),
            InnerDoors: [.. doors.Where(finder.IsInner).Select(door => door.Door)],
            OuterDoors: [.. doors.Where(finder.IsOuter).Select(door => door.Door)],
            Gaps: [.. finder.gaps.Where(finder.IsInner).Select(gap => gap.Door)],
            CandidateFinder.Find(shut, [.. doors, .. finder.gaps], exits),
            finder.reveals
        );
    }

    private bool IsOuter(SidedDoor door) => outdoors.Holds(door.Left) || outdoors.Holds(door.Right);

    private bool IsInner(SidedDoor door) => !IsOuter(door) && !IsLift(door.Left) && !IsLift(door.Right);

    private bool IsLift(Basin? basin) => basin is not null && shut.NonRooms.Lifts.Contains(basin);

    /// <summary>
    /// A door that opens straight on to steps has only a tread before it, and the outdoors below that.
    /// </summary>
    private SidedDoor PastSteps(SidedDoor door)
    {
        return door with { Left = Past(door.Left, Hand.Left), Right = Past(door.Right, Hand.Right) };

        Basin? Past(Basin? side, Hand hand) =>
            side is not null && IsRoomy(side) ? side : shut.Edges.BelowSteps(door.Door.Line, hand) ?? side;
    }

    /// <summary>A family that has many of its panels in the facade holds windows, so any of them may be one.</summary>
    private List<SidedDoor> DoubtWindows(List<SidedDoor> doors)
    {
        HashSet<string?> withWindows =
        [
            .. from door in doors
            group door by door.Door.Family into family
            where family.Key is not null
            where family.Count(IsOuter) >= Math.Max(FewestWindows, family.Count() / WindowShareDivisor)
            select family.Key,
        ];
        return doors.ConvertAll(sided => withWindows.Contains(sided.Door.Family) ? Doubted(sided) : sided);

        static SidedDoor Doubted(SidedDoor sided) =>
            sided with
            {
                Door = sided.Door with { Doubt = DoorDoubt.MayBeWindow },
            };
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

        if (isOuter)
            reveals.AddRange(Reveal.Squares(line, isFirstOutdoors ? neck.Second : neck.First, outdoors));

        if (isOuter || (line.Length <= WidestDoorway && OpensOnBothSides(line)))
            gaps.Add(new SidedDoor(new Door(line, DoorKind.Gap), neck.First, neck.Second));
    }

    private bool IsRoomy(Basin basin) => outdoors.Holds(basin) || shut.Rooms.IsRoomy(basin);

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
}
