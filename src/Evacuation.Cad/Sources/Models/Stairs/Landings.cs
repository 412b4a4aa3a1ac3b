using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Sources.Models;

/// <summary>
/// Tells a stair's landings from a storey's floor. Models have half landings as slabs, and floor landings as parts of
/// their stairs.
/// </summary>
internal static class Landings
{
    /// <summary>In metres. A tread this near to the height of a floor that it touches is part of that floor.</summary>
    private const double Flush = 0.1;

    /// <summary>In metres. That touch may be through a doorway.</summary>
    private const double Reach = 0.4;

    /// <summary>In square metres.</summary>
    private const double LargestLanding = 15;

    /// <summary>A piece that holds this share of a space is that room.</summary>
    private const double MostOfRoom = 0.5;

    /// <summary>Moves the treads that are flush with a storey's floor into it, and returns the rest.</summary>
    public static List<Deck> MoveIntoFloors(List<Deck> treads, IEnumerable<ModelLevel> levels)
    {
        List<Deck> rest =
        [
            .. treads.SelectMany(deck => deck.Area.Pieces(), (deck, piece) => deck with { Area = piece }),
        ];
        foreach (ModelLevel level in levels)
        {
            List<Deck> flush = rest.FindAll(tread => level.Decks.Exists(deck => IsFlush(tread, deck)));
            level.Decks.AddRange(flush);
            rest.RemoveAll(flush.Contains);
        }

        return rest;
    }

    /// <summary>Takes the small pieces without a door or a room out of a storey, where treads touch them.</summary>
    public static List<Deck> TakeFrom(LevelFloor floor, List<Deck> treads)
    {
        List<Deck> landings = [];
        foreach (FloorPiece piece in floor.Pieces.FindAll(piece => piece.Area.Area <= LargestLanding))
        {
            Footprint around = piece.Area.Grown(Reach);
            if (
                floor.Tiers.HeightAt(piece.Area.Inside) is not { } height
                || !HasTread(height - Heights.Riser)
                || !HasTread(height)
            )
            {
                continue;
            }

            bool hasDoor = floor.Doorways.Exists(doorway => doorway.Threshold.Overlaps(piece.Area));
            bool hasRoom = floor.Level.Rooms.Exists(room =>
                room.Kind != PlaceKind.Stair && room.Area.ShareIn(around) > MostOfRoom
            );
            if (hasDoor || hasRoom)
                continue;

            landings.Add(new Deck(height, piece.Area));
            floor.Pieces.Remove(piece);

            bool HasTread(double lowest) =>
                treads.Exists(tread =>
                    tread.Height > lowest && tread.Height < lowest + Heights.Riser && tread.Area.Overlaps(around)
                );
        }

        return landings;
    }

    private static bool IsFlush(Deck tread, Deck floor) =>
        Math.Abs(tread.Height - floor.Height) <= Flush
        && tread.Area.IsNear(floor.Area, Reach)
        && tread.Area.Grown(Reach).Overlaps(floor.Area);
}
