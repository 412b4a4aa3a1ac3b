using Evacuation.Cad.Assessment;
using Evacuation.Cad.Import;

namespace Evacuation.Cad.Signage;

/// <summary>
/// Places few signs so that from everywhere, within a step or two, one is in sight that is on the way to the exit and nearer
/// to it. Following such signs must end at an exit. The farthest cell without one goes first, and gets the sign near the end of
/// its view that serves the most others. Signs that later ones make needless are then taken away.
/// </summary>
internal sealed class SignPlacer
{
    /// <summary>A room no larger than this, in square metres, needs no sign if it has one door and fewer than 50 people.</summary>
    private const double SmallRoom = 100;

    /// <summary>How far from the end of a view a sign may hang, in metres.</summary>
    private const double Leeway = 4;

    private const int PlacesTried = 14,
        ReadersSampled = 120;

    private readonly SitePlan plan;
    private readonly Site site;
    private readonly SignSight sight;
    private readonly double[] walks;
    private readonly Dictionary<int, SiteGate> doorAhead = [];
    private readonly Dictionary<(int View, int Exit), List<Sign>> signs = [];
    private readonly ILookup<(int View, int Exit), int> readers;
    private readonly Sign?[] guideOf;

    private SignPlacer(SitePlan plan, double range)
    {
        (this.plan, site, walks, sight) = (plan, plan.Site, plan.Routes.Distance, new SignSight(plan, range));
        guideOf = new Sign?[plan.Floor.CellCount];
        readers = Enumerable.Range(0, guideOf.Length).ToLookup(AudienceOf);
        foreach (SiteGate door in plan.Gates.All.Where(gate => gate.Kind == GateKind.Door))
        {
            foreach (
                int passage in door
                    .Passages.SelectMany(passage => new[] { passage, FlowModel.Reverse(plan.Floor, passage) })
                    .Where(passage => plan.Plan.Next[passage / Side.Count] == plan.Floor.Neighbours[passage])
            )
            {
                doorAhead[passage / Side.Count] = door;
            }
        }
    }

    /// <summary>By exit, and nearest to it first.</summary>
    public static List<Sign> Place(SitePlan plan, double range) => new SignPlacer(plan, range).Place();

    private List<Sign> Place()
    {
        foreach (var lanes in plan.Floor.Lanes.Select(lane => lane.Cell).GroupBy(AudienceOf))
        {
            Exit exit = site.Exits[lanes.Key.Exit];
            int cell = lanes.MinBy(cell => site.Centre(cell).DistanceTo(exit.Line.Middle));
            Vec2 way = exit.Area is null
                ? exit.Outwards
                : Square(exit.Line.Middle - site.Centre(plan.CellsByExit[lanes.Key.Exit].MaxBy(other => walks[other])));
            Add(new Sign(cell, site.Centre(cell), -way, way, Sign.AtExit));
        }

        List<Sign> added = [];
        foreach (
            int cell in Enumerable
                .Range(0, guideOf.Length)
                .OrderByDescending(cell => walks[cell])
                .Where(cell => !TryGuide(cell))
        )
        {
            Sign sign = guideOf[cell] = BestFor(cell);
            if (signs.GetValueOrDefault(AudienceOf(sign.Cell))?.Contains(sign) != true)
                added.Add(Add(sign));
        }

        Dictionary<Sign, List<int>> guided = Enumerable
            .Range(0, guideOf.Length)
            .Where(cell => guideOf[cell] is not null)
            .GroupBy(cell => guideOf[cell]!)
            .ToDictionary(cells => cells.Key, cells => cells.ToList());
        foreach (Sign sign in added.OrderBy(sign => (sign.Mounting == Sign.AtDoor, guided[sign].Count)).ToList())
            TryDrop(sign, guided);

        HashSet<int> plainRooms = PlainRooms();
        return
        [
            .. signs
                .Values.SelectMany(some => some)
                .OrderBy(sign => (plan.ExitOf(sign.Cell), walks[sign.Cell], sign.Cell))
                .Select(sign =>
                    sign with
                    {
                        IsOptional =
                            sign.Mounting != Sign.AtExit
                            && guided[sign].TrueForAll(cell => plainRooms.Contains(plan.Gates.RoomOf[cell]))
                            && plainRooms.Contains(plan.Gates.RoomOf[sign.Cell]),
                    }
                ),
        ];
    }

    private (int View, int Exit) AudienceOf(int cell) => (sight.ViewOf[cell], plan.ExitOf(cell));

    private Sign Add(Sign sign)
    {
        signs.TryAdd(AudienceOf(sign.Cell), []);
        signs[AudienceOf(sign.Cell)].Add(sign);
        return sign;
    }

    /// <summary>Someone a step or two from a lane is at the exit, and needs no sign.</summary>
    private bool TryGuide(int cell)
    {
        foreach (int from in sight.Viewpoints(cell))
        {
            guideOf[cell] = signs.GetValueOrDefault(AudienceOf(from))?.Find(sign => sight.Guides(sign, cell, from));
            if (guideOf[cell] is not null || plan.Plan.Next[from] == Floor.None)
                return true;
        }

        return false;
    }

    private void TryDrop(Sign sign, Dictionary<Sign, List<int>> guided)
    {
        signs[AudienceOf(sign.Cell)].Remove(sign);
        if (!guided[sign].TrueForAll(TryGuide))
        {
            Add(sign);
            return;
        }

        foreach (int cell in guided[sign].Where(cell => guideOf[cell] is not null))
            (guided[guideOf[cell]!] = guided.GetValueOrDefault(guideOf[cell]!) ?? []).Add(cell);
    }

    private Sign BestFor(int cell)
    {
        var (from, end) = sight
            .Viewpoints(cell)
            .Select(from => (From: from, End: LastInSight(from)))
            .MinBy(view => walks[view.End]);
        List<int> near = site
            .Grid.Spread([site.GridIndex(end)], (_, depth) => depth * site.Frame.CellSize <= Leeway)
            .ConvertAll(site.CellAt);
        near.RemoveAll(other => AudienceOf(other) != AudienceOf(end) || walks[other] > walks[end] + Leeway);
        int[] waiting =
        [
            .. ReadersRound(end)
                .Where(other => guideOf[other] is null && walks[other] <= walks[cell] && walks[other] > walks[end]),
        ];
        waiting = [.. waiting.Where((_, i) => i % (1 + (waiting.Length / ReadersSampled)) == 0)];

        // The middle of a doorway goes first, and then the places with the most room round them.
        IEnumerable<int> places = near.Where(doorAhead.ContainsKey)
            .OrderBy(other => site.Centre(other).DistanceTo(doorAhead[other].Line.Middle))
            .Concat(
                near.OrderByDescending(other => site.Spaces.Clearance[site.GridIndex(other)])
                    .Where((_, i) => i % 4 == 0)
            );
        return places
            .SelectMany(place => SignsAt(place, from))
            .Where(sign => sight.Guides(sign, cell, from))
            .Take(PlacesTried)
            .Append(SignsAt(end, from).Last())
            .MaxBy(sign =>
                (1 + waiting.Count(other => sight.Guides(sign, other, other)))
                * (sign.Mounting == Sign.AtDoor ? 1.3 : 1)
            )!;
    }

    /// <summary>Those who share a cell's view and exit. In a vast hall, only those within range of it.</summary>
    private IEnumerable<int> ReadersRound(int cell) =>
        readers[AudienceOf(cell)].Count() * site.Frame.CellArea < Math.PI * sight.Range * sight.Range
            ? readers[AudienceOf(cell)]
            : site
                .Frame.Near(new Segment(site.Centre(cell), site.Centre(cell)), sight.Range, [])
                .Select(near => site.CellAt(near.Index))
                .Where(other => other >= 0 && AudienceOf(other) == AudienceOf(cell));

    /// <summary>Over a door a sign faces the room. Elsewhere it hangs square to the building, turned as nearly to a reader as that allows.</summary>
    private IEnumerable<Sign> SignsAt(int cell, int reader)
    {
        Vec2 place = site.Centre(cell),
            way = plan.Routes.Heading(cell, site.Exits[plan.ExitOf(cell)]);
        if (
            doorAhead.TryGetValue(cell, out SiteGate? door)
            && door.Line.Direction.Left is var normal
            && normal * Math.Sign(normal.Dot(site.Centre(plan.Plan.Next[cell]) - place)) is var through
        )
        {
            yield return new Sign(cell, place, -through, through, Sign.AtDoor);
            if ((site.Centre(reader) - place).Dot(through) <= 1e-6)
                yield break;
        }

        yield return new Sign(
            cell,
            place,
            Square(reader == cell ? -way : site.Centre(reader) - place),
            way,
            Sign.AtTurn
        );
    }

    private Vec2 Square(Vec2 direction) =>
        site.Frame.Axis.Direction is var axis
            ? new[] { axis, axis.Left, -axis, -axis.Left }.MaxBy(direction.Dot)
            : default;

    /// <summary>The last cell in sight that is on the way, along the route or straight ahead. A column may hide a few before it.</summary>
    private int LastInSight(int from)
    {
        int last = from;
        for (
            int cell = plan.Plan.Next[from], hidden = 0;
            cell != Floor.None
                && sight.ViewOf[cell] == sight.ViewOf[from]
                && hidden * site.Frame.CellSize <= sight.Range / 2;
            cell = plan.Plan.Next[cell]
        )
        {
            (last, hidden) = sight.IsOnWay(from, cell) && sight.CanSee(from, cell) ? (cell, 0) : (last, hidden + 1);
        }

        if (plan.Routes.Aim[from] == Floor.None)
            return last;

        // In a hall the route's cells go round two sides of a triangle, while people walk the third.
        var ahead = new Segment(site.Centre(from), site.Centre(plan.Routes.Aim[from]));
        for (
            double metres = Math.Min(ahead.Length, sight.Range - site.Frame.CellSize);
            metres > walks[from] - walks[last] + Leeway;
            metres -= Leeway
        )
        {
            int cell = site.CellAt(site.Frame.IndexAt(ahead.At(metres / ahead.Length)));
            if (
                cell != Floor.None
                && AudienceOf(cell) == AudienceOf(from)
                && walks[cell] < walks[last]
                && sight.IsOnWay(from, cell)
                && sight.CanSee(from, cell)
            )
            {
                return cell;
            }
        }

        return last;
    }

    private HashSet<int> PlainRooms()
    {
        int[] roomOf = plan.Gates.RoomOf;
        ILookup<int, int> cells = Enumerable.Range(0, roomOf.Length).ToLookup(cell => roomOf[cell]);
        return
        [
            .. from door in plan.Gates.All
            where door.Kind == GateKind.Door
            from room in door
                .Passages.SelectMany(passage =>
                    new[] { roomOf[passage / Side.Count], roomOf[plan.Floor.Neighbours[passage]] }
                )
                .Distinct()
            group door by room into doors
            where
                doors.Count() == 1
                && cells[doors.Key].Count() * site.Frame.CellArea <= SmallRoom
                && !(cells[doors.Key].Sum(cell => plan.Timing?.Network.Model.People[cell]) >= 49.5)
            select doors.Key,
        ];
    }
}
