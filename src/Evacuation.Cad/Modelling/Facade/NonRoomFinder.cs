using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>The places that look like rooms, having lines all round, and are none.</summary>
/// <param name="Porches">In the open air, and on the way from a door to the open ground.</param>
/// <param name="Courts">The other places in the open air that no route needs.</param>
/// <param name="Lifts">Lift cars.</param>
/// <param name="Doubtful">Those that stay floor, being needed or unclear, though they may be in the open air.</param>
/// <param name="Forecourts">Those that may lie between a door and the open ground.</param>
internal sealed record NonRooms(
    HashSet<Basin> Porches,
    HashSet<Basin> Courts,
    HashSet<Basin> Lifts,
    HashSet<Basin> Doubtful,
    HashSet<Basin> Forecourts
);

/// <summary>
/// Tells porches, courts, terraces and lift cars from rooms. A name or entrance steps settle it. Less evidence leaves
/// the place as floor, and in doubt. Areas are in square metres, and lengths in metres.
/// </summary>
internal sealed class NonRoomFinder
{
    private const double LargestLift = 12;
    private const double LargestLanding = 60;
    private const double SmallestForecourt = 4;
    private const int MostForecourtDoors = 4;
    private const double NarrowestSteps = 1;

    /// <summary>A porch or a terrace has the outdoors beyond at least this share of its boundary.</summary>
    private const double LeastOuterShare = 0.2;

    /// <summary>A walled forecourt stands out from the building, so it has more.</summary>
    private const double LeastForecourtShare = 0.5;

    /// <summary>An outline is a single line if this share of it is.</summary>
    private const double LeastSingleShare = 0.8;

    /// <summary>
    /// A way of drawing the outline tells nothing if more than this share of the whole facade has it.
    /// </summary>
    private const double MostUsualShare = 0.4;

    private readonly Outdoors outdoors;
    private readonly RoomGraph rooms;
    private readonly NamedPlaces places;
    private readonly OuterEdges outerEdges;
    private readonly Dictionary<Basin, OuterEdge> edges;

    /// <summary>The outer edges of all rooms together.</summary>
    private readonly OuterEdge facade;
    private readonly NonRooms found = new([], [], [], [], []);

    /// <summary>The basins from which an exit leads outdoors.</summary>
    private readonly HashSet<Basin?> beforeExits = [];

    public NonRoomFinder(
        IEnumerable<Exit> exits,
        Outdoors outdoors,
        RoomGraph rooms,
        NamedPlaces places,
        OuterEdges outerEdges
    )
    {
        this.outdoors = outdoors;
        this.rooms = rooms;
        this.places = places;
        this.outerEdges = outerEdges;
        edges = rooms.Map.Basins.Where(IsRoom).ToDictionary(basin => basin, outerEdges.Of);
        facade = edges.Values.Aggregate(default(OuterEdge), (all, edge) => all.Plus(edge));
        foreach (Exit exit in exits)
        {
            var (left, right) = rooms.Map.Beside(exit.Line, CellGrid.LineDepth);
            if (!exit.IsInWall || outdoors.Holds(left) || outdoors.Holds(right))
                beforeExits.UnionWith([left, right]);
        }
    }

    /// <param name="onlyLifts">Set if the source has left the open air out already.</param>
    public NonRooms Find(bool onlyLifts)
    {
        foreach (Basin basin in edges.Keys.Where(basin => !IsConfirmedAsFloor(basin)))
        {
            if (!onlyLifts || places.KindOf(basin) == PlaceKind.Lift)
                Judge(basin);
        }

        return found;
    }

    private bool IsRoom(Basin basin) => !outdoors.Holds(basin) && rooms.IsRoomy(basin);

    /// <summary>A doorway that the user gives says that there is floor on both sides.</summary>
    private bool IsConfirmedAsFloor(Basin basin) => rooms.LinksOf(basin).Any(link => link.Door?.Kind == DoorKind.Given);

    private IEnumerable<RoomLink> InnerLinks(Basin basin) => rooms.LinksOf(basin).Where(link => IsRoom(link.To));

    private void Judge(Basin basin)
    {
        switch (places.KindOf(basin))
        {
            case PlaceKind.Lift when MayBeLift(basin):
                found.Lifts.Add(basin);
                break;
            case PlaceKind.Porch when edges[basin].All > 0 && !HasOwnWayOut(basin) && !OpensWideOnRoom(basin):
                found.Porches.Add(basin);
                break;
            case PlaceKind.Court:
                bool isUnsure = places.HasRoomName(basin) || OpensWideOnRoom(basin);
                (isUnsure || IsNeeded(basin) ? found.Doubtful : found.Courts).Add(basin);
                break;
            case null when !HasOwnWayOut(basin):
                JudgeByShape(basin);
                break;
        }
    }

    /// <summary>A cross may be a bed or a skylight too, in a room that has a window or a name.</summary>
    private bool MayBeLift(Basin basin) =>
        rooms.Area(basin) <= LargestLift
        && InnerLinks(basin).Count() <= 1
        && edges[basin].Glass == 0
        && !places.HasRoomName(basin)
        && !beforeExits.Contains(basin);

    private void JudgeByShape(Basin basin)
    {
        List<RoomLink> inner = [.. InnerLinks(basin)];
        bool isBehindDoors = inner.Count > 0 && inner.TrueForAll(link => link.Door is not null);
        if (!isBehindDoors || places.HasRoomName(basin))
            return;

        OuterEdge edge = edges[basin];
        List<Neck> gates = [.. outerEdges.GatesOf(basin)];
        bool hasSteps = HasOuterSteps(edge) || gates.Exists(outerEdges.IsAtSteps);
        if (hasSteps && edge.Glass == 0 && rooms.Area(basin) <= LargestLanding)
        {
            found.Porches.Add(basin);
            return;
        }

        double outerShare = (double)edge.All / basin.Boundary.Count;
        bool isOutlined = outerShare >= LeastOuterShare && HasSingleLine(edge);
        bool isOpen = gates.Count > 0 && inner.Count <= MostForecourtDoors && HasForecourtsSize(basin);
        if (isOutlined || isOpen)
            found.Forecourts.Add(basin);

        if (isOutlined || (isOpen && edge.Glass == 0 && outerShare >= LeastForecourtShare))
            found.Doubtful.Add(basin);
    }

    private bool HasOuterSteps(OuterEdge edge) =>
        edge.Steps * rooms.Map.Grid.Frame.CellSize >= NarrowestSteps && facade.Steps <= MostUsualShare * facade.All;

    private bool HasSingleLine(OuterEdge edge) =>
        edge.Lines >= LeastSingleShare * edge.All && facade.Lines <= MostUsualShare * facade.All;

    /// <summary>A forecourt is smaller than the building behind it.</summary>
    private bool HasForecourtsSize(Basin basin) =>
        rooms.Area(basin) >= SmallestForecourt
        && rooms.Reach(basin, link => !outdoors.Holds(link.To)).Sum(rooms.Area) >= 2 * rooms.Area(basin);

    /// <summary>An exit or an outer door of its own makes a place a lobby, or at least a part of the way out.</summary>
    private bool HasOwnWayOut(Basin basin) =>
        beforeExits.Contains(basin)
        || rooms.LinksOf(basin).Any(link => link.Door is { IsDoubtful: false } && outdoors.Holds(link.To));

    /// <summary>With no doorway between them, it cannot be told where the room ends.</summary>
    private bool OpensWideOnRoom(Basin basin) =>
        InnerLinks(basin)
            .Any(link =>
                link is { Door: null, Width: > Door.WidestInner } && places.KindOf(link.To) != places.KindOf(basin)
            );

    /// <summary>Whether somebody may have to cross a court to get out.</summary>
    private bool IsNeeded(Basin court)
    {
        HashSet<Basin> whole = rooms.Reach(court, link =>
            link.Door is null && IsRoom(link.To) && places.KindOf(link.To) == PlaceKind.Court
        );
        if (whole.Any(HasOwnWayOut))
            return true;

        List<Basin> beside = [.. whole.SelectMany(InnerLinks).Select(link => link.To).Except(whole)];
        return beside.Count > 0
            && !rooms
                .Reach(beside[0], link => !outdoors.Holds(link.To) && places.KindOf(link.To) != PlaceKind.Court)
                .IsSupersetOf(beside);
    }
}
