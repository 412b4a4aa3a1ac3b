using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Sources.Models;

/// <summary>
/// Gives a floor to the rooms that are modelled without one, as where the slabs are in the engineer's model. A room
/// that has a floor somewhere beneath it is a void instead. Lengths are in metres.
/// </summary>
/// <param name="parts">The model.</param>
/// <param name="modelled">All its decks.</param>
internal sealed class MissingSlabs(ModelParts parts, List<Deck> modelled)
{
    /// <summary>Rooms have no slab if less than this share of them lies on one.</summary>
    private const double LeastOnSlab = 0.2;

    /// <summary>In square metres. A smaller space with one door and no floor is a lift shaft.</summary>
    private const double LargestShaft = 10;

    /// <summary>A floor or a wall belongs to a door that is this near.</summary>
    private const double DoorReach = 0.4;

    public void AddTo(ModelLevel level)
    {
        AddUnderSpaces(level);
        if (level.IsInUse)
            AddWithinWalls(level);
    }

    private static Footprint FloorOf(ModelLevel level) =>
        level.Decks.Select(deck => deck.Area).Concat(level.Ramps.Select(ramp => ramp.Area)).Union();

    private static void Add(ModelLevel level, Deck deck)
    {
        level.Decks.Add(deck);
        level.AssumedFloors.Add(deck.Area);
    }

    private bool IsOverDeck(Footprint area, double height) =>
        modelled.Exists(deck => deck.Height < height && area.ShareIn(deck.Area) >= LeastOnSlab);

    /// <summary>If nearly all of a storey's spaces lack a slab, none of them is taken for a void.</summary>
    private void AddUnderSpaces(ModelLevel level)
    {
        List<ModelRoom> rooms = level.Rooms.FindAll(room => !room.IsOpenAir && room.Kind != PlaceKind.Lift);
        Footprint floor = FloorOf(level);
        List<ModelRoom> without = rooms.FindAll(room => room.Area.ShareIn(floor) < LeastOnSlab);
        bool lacksSlabs = without.Sum(room => room.Area.Area) >= (1 - LeastOnSlab) * rooms.Sum(room => room.Area.Area);
        foreach (ModelRoom room in without.Where(room => lacksSlabs || !IsOverDeck(room.Area, room.Floor)))
            Add(level, new Deck(room.Floor, room.Area));
    }

    /// <summary>It is looked for only if a door has no floor on either side.</summary>
    private void AddWithinWalls(ModelLevel level)
    {
        double height = level.Decks.MaxBy(deck => deck.Area.Area)?.Height ?? level.Storey.Height;
        List<Footprint> doors =
        [
            .. from door in parts.Doors
            where Math.Abs(door.Sill - height) <= Heights.Step
            select Footprints.Of(door.Axis, door.Box.Grown(DoorReach)),
        ];
        Footprint floor = FloorOf(level);
        if (doors.TrueForAll(floor.Overlaps))
            return;

        double chest = height + Heights.Chest;
        Footprint walls = parts[PartRole.Wall, PartRole.Glazing]
            .Select(part => part.Element.Body.Solid.Cut(chest))
            .Union();
        Footprint shell = Footprint.Union([
            walls,
            .. doors.Select(door => door.Grown(-DoorReach)),
            .. parts.Windows.Select(window => window.Cut(chest)),
        ]);
        foreach (
            Footprint room in (shell.WithoutGaps(DoorReach).WithoutHoles() - walls - floor)
                .WithoutSlivers(DoorReach)
                .Pieces()
        )
        {
            int ways = doors.Count(room.Overlaps);
            if ((ways > 1 || (ways == 1 && room.Area > LargestShaft)) && (floor.IsEmpty || !IsOverDeck(room, height)))
                Add(level, new Deck(height, room));
        }
    }
}
