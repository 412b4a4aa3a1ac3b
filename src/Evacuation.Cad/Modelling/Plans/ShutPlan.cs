using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>All that can be told of a plan with its doors shut, before it is known which part is floor.</summary>
internal sealed class ShutPlan
{
    /// <summary>A larger room, in square metres, is no stairwell, whatever it is called.</summary>
    private const double LargestNamedStairwell = 60;

    /// <exception cref="BadInputException">The plan is too large.</exception>
    public ShutPlan(PlanElements plan, double cellSize)
    {
        Outdoors open = OutdoorFinder.Find(plan, cellSize);
        BasinMap map = open.Map;
        Rooms = new RoomGraph(map, plan.ShutDoors);
        Places = new NamedPlaces(plan, map);
        Glazing = new SegmentIndex(plan.Barriers.Where(barrier => barrier.Kind == BarrierKind.Glazing).Lines());
        Edges = new OuterEdges(open, Rooms, Glazing, new SegmentIndex(plan.Treads.Lines()));
        NonRooms = new NonRoomFinder(plan.Exits, open, Rooms, Places, Edges).Find(onlyLifts: plan.Known is not null);
        Outdoors = open.With([.. NonRooms.Porches, .. NonRooms.Courts]);
        Treads = new StairCover(plan.Treads, map.Grid.Frame);
        Flights = FlightFinder.Find(plan.Treads);
        Staircases = Modelling.Staircases.Of(Flights, map.Grid.Barriers);
        Ground = new OpenGround(plan, Outdoors, Rooms, NonRooms, Treads);
        Stairwells =
        [
            .. Treads.Among(map.At, basin => basin is null || Outdoors.Holds(basin) ? 0 : basin.Cells),
            .. map.Basins.Where(basin =>
                IsRoom(basin) && Places.KindOf(basin) == PlaceKind.Stair && Rooms.Area(basin) <= LargestNamedStairwell
            ),
        ];
    }

    /// <summary>With the porches and the courts.</summary>
    public Outdoors Outdoors { get; }

    public RoomGraph Rooms { get; }

    public NamedPlaces Places { get; }

    public SegmentIndex Glazing { get; }

    public OuterEdges Edges { get; }

    public NonRooms NonRooms { get; }

    public OpenGround Ground { get; }

    public StairCover Treads { get; }

    public List<Flight> Flights { get; }

    public List<Staircase> Staircases { get; }

    public HashSet<Basin?> Stairwells { get; }

    /// <summary>Whether a basin is indoors, and a person could stay in it.</summary>
    public bool IsRoom(Basin? basin) =>
        basin is not null && !Outdoors.Holds(basin) && Rooms.IsRoomy(basin) && !NonRooms.Lifts.Contains(basin);
}
