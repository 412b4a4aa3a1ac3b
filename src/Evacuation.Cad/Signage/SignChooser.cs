using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Signage;

/// <summary>Chooses where to hang one sign, and which way it faces.</summary>
internal sealed class SignChooser
{
    /// <summary>How far from the end of a view a sign may hang, in metres.</summary>
    private const double Leeway = 4;

    /// <summary>
    /// Two signs this many metres apart hang side by side, which is avoided where another place will do.
    /// </summary>
    private const double TooNear = 1.5;

    // These bound the cost of one choice.
    private const int PlacesTried = 14;
    private const int ReadersSampled = 60;
    private const int PlaceSpacing = 4;

    /// <summary>People look for a sign over a door, so one there is worth this many elsewhere.</summary>
    private const double DoorPreference = 1.3;

    private readonly StoreyPlan plan;
    private readonly SnappedFloor floor;
    private readonly SignSight sight;
    private readonly double[] walks;
    private readonly ILookup<Readership, int> readers;

    /// <summary>For each cell whose next step is through a doorway: that doorway.</summary>
    private readonly Dictionary<int, Segment> doorAhead = [];

    public SignChooser(StoreyPlan plan, SignSight sight)
    {
        this.plan = plan;
        this.sight = sight;
        floor = plan.Floor;
        walks = plan.Routes.Distance;
        readers = floor.AllCells.ToLookup(sight.ReadershipOf);
        foreach (Opening opening in plan.Storey.Openings)
        {
            int[] passages = floor.PassagesOf(opening.Passages);
            foreach (int passage in passages.Concat(passages.Select(floor.Reverse)).Where(plan.IsWalked))
                doorAhead[SnappedFloor.From(passage)] = opening.Line;
        }
    }

    /// <summary>The sign over the lanes of one exit or bank.</summary>
    public Sign AtExit(IEnumerable<int> lanes)
    {
        Exit exit = plan.ExitOf(lanes.First());
        Vec2 middle = plan.Storey.BankLineOf(plan.BankOf(lanes.First())).Middle;

        // A lane may lie in a sliver of another space, from which nobody would see the sign.
        IEnumerable<int> inView = lanes.GroupBy(sight.ReadershipOf).MaxBy(same => readers[same.Key].Count())!;
        int cell = inView.MinBy(lane => floor.Centre(lane).DistanceTo(middle));
        if (exit.Stair is { } stair)
            return StairSigns.AtEntrance(cell, floor.Centre(cell), stair, plan.Trips[plan.ExitIndexOf(cell)]);

        Vec2 way = exit.Outwards;
        if (!exit.IsInWall)
        {
            int farthest = plan.CellsByExit[plan.ExitIndexOf(cell)].MaxBy(other => walks[other]);
            way = SquareToBuilding(exit.Line.Middle - floor.Centre(farthest));
        }

        return new Sign(cell, floor.Centre(cell), -way, way, Mounting.Exit);
    }

    /// <summary>
    /// The sign near the end of a cell's view that guides it, and the most others who have no sign yet.
    /// </summary>
    public Sign BestFor(int cell, Func<int, bool> isUnguided, IReadOnlyList<Sign> placed)
    {
        var (viewpoint, end) = sight
            .Viewpoints(cell)
            .Select(from => (From: from, End: LastInSight(from)))
            .MinBy(view => walks[view.End]);
        int[] waiting =
        [
            .. ReadersRound(end)
                .Where(other => isUnguided(other) && walks[other] <= walks[cell] && walks[other] > walks[end]),
        ];
        int stride = 1 + (waiting.Length / ReadersSampled);
        int[] sample = [.. waiting.Where((_, i) => i % stride == 0)];

        IEnumerable<Sign> guiding = PlacesNear(end)
            .SelectMany(place => SignsAt(place, viewpoint))
            .Where(sign => sight.Guides(sign, cell, viewpoint));
        List<Sign> near = [.. placed.Where(sign => sign.Place.DistanceTo(floor.Centre(end)) <= Leeway + TooNear)];
        List<Sign> tried = [.. guiding.Where(StandsAlone).Take(PlacesTried)];
        Sign atEnd = SignsAt(end, viewpoint).Last();
        if (tried.Count == 0 || StandsAlone(atEnd))
            tried.Add(atEnd);
        return tried.MaxBy(Worth)!;

        // The signs over two doors of one lobby may be as near as the doors are.
        bool StandsAlone(Sign sign) =>
            sign.Mounting == Mounting.Door || near.TrueForAll(other => other.Place.DistanceTo(sign.Place) > TooNear);

        double Worth(Sign sign)
        {
            int served = 1 + sample.Count(other => sight.Guides(sign, other, other));
            return sign.Mounting == Mounting.Door ? served * DoorPreference : served;
        }
    }

    /// <summary>
    /// The middle of a doorway goes first, and then some of the places with the most room round them.
    /// </summary>
    private IEnumerable<int> PlacesNear(int end)
    {
        List<int> near = floor.Grid.Within(floor.SquareOf(end), Leeway).ConvertAll(floor.CellAt);
        near.RemoveAll(other =>
            sight.ReadershipOf(other) != sight.ReadershipOf(end) || walks[other] > walks[end] + Leeway
        );
        IEnumerable<int> atDoors = near.Where(doorAhead.ContainsKey)
            .OrderBy(other => floor.Centre(other).DistanceTo(doorAhead[other].Middle));
        IEnumerable<int> inTheOpen = near.OrderByDescending(plan.Storey.ClearanceOf)
            .Where((_, i) => i % PlaceSpacing == 0);
        return atDoors.Concat(inTheOpen);
    }

    /// <summary>Those who share a cell's view and exit. In a vast hall, only those within range of it.</summary>
    private IEnumerable<int> ReadersRound(int cell)
    {
        Readership readership = sight.ReadershipOf(cell);
        bool isVast = readers[readership].Count() * floor.Frame.CellArea >= Math.PI * sight.Range * sight.Range;
        if (!isVast)
            return readers[readership];

        return floor
            .Frame.Near(floor.Centre(cell), sight.Range)
            .Select(near => floor.CellAt(near.Index))
            .Where(other => other != Floor.None && sight.ReadershipOf(other) == readership);
    }

    /// <summary>
    /// Over a door a sign faces the room. Elsewhere it hangs square to the building, turned as nearly to a reader as
    /// that allows.
    /// </summary>
    private IEnumerable<Sign> SignsAt(int cell, int reader)
    {
        Vec2 place = floor.Centre(cell);
        Vec2 toReader = floor.Centre(reader) - place;
        if (doorAhead.TryGetValue(cell, out Segment door))
        {
            Vec2 normal = door.Direction.Left;
            Vec2 through = normal * Math.Sign(normal.Dot(floor.Centre(plan.Plan.Next[cell]) - place));
            yield return new Sign(cell, place, -through, through, Mounting.Door);

            bool facesReader = toReader.Dot(through) <= SignSight.Level;
            if (facesReader)
                yield break;
        }

        Vec2 way = plan.HeadingOf(cell);
        yield return new Sign(cell, place, SquareToBuilding(reader == cell ? -way : toReader), way, Mounting.Turn);
    }

    private Vec2 SquareToBuilding(Vec2 direction)
    {
        Vec2 axis = floor.Frame.Axis.Direction;
        return new[] { axis, axis.Left, -axis, -axis.Left }.MaxBy(direction.Dot);
    }

    /// <summary>The last cell in sight that is on the way, along the route or straight ahead.</summary>
    private int LastInSight(int from)
    {
        int onRoute = LastOnRoute(from);
        return FurtherStraightAhead(from, onRoute) ?? onRoute;
    }

    /// <summary>A column may hide a few cells before it.</summary>
    private int LastOnRoute(int from)
    {
        int last = from;
        int hidden = 0;
        int[] next = plan.Plan.Next;
        for (int cell = next[from]; cell != Floor.None && sight.ShareView(cell, from); cell = next[cell])
        {
            if (hidden * floor.Frame.CellSize > sight.Range / 2)
                break;

            if (IsSeenOnWay(from, cell))
            {
                last = cell;
                hidden = 0;
            }
            else
            {
                hidden++;
            }
        }

        return last;
    }

    /// <summary>In a hall the route's cells go round two sides of a triangle, while people walk the third.</summary>
    private int? FurtherStraightAhead(int from, int onRoute)
    {
        int aim = plan.Routes.Aim[from];
        if (aim == Floor.None)
            return null;

        var ahead = new Segment(floor.Centre(from), floor.Centre(aim));
        double farthest = Math.Min(ahead.Length, sight.Range - floor.Frame.CellSize);
        double nearest = walks[from] - walks[onRoute] + Leeway;
        for (double metres = farthest; metres > nearest; metres -= Leeway)
        {
            int cell = floor.CellAt(floor.Frame.IndexAt(ahead.At(metres / ahead.Length)));
            if (cell == Floor.None || sight.ReadershipOf(cell) != sight.ReadershipOf(from))
                continue;
            if (walks[cell] < walks[onRoute] && IsSeenOnWay(from, cell))
                return cell;
        }

        return null;
    }

    private bool IsSeenOnWay(int from, int cell) => sight.IsOnWay(from, cell) && sight.CanSee(from, cell);
}
