using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Sources.Models;

/// <summary>A doorway that has the indoor floor on one side only.</summary>
/// <param name="Doorway">The doorway.</param>
/// <param name="Outwards">The other side of its line.</param>
internal sealed record OuterDoorway(Doorway Doorway, Hand Outwards);

/// <summary>
/// The indoor floor of a storey as it is planned: joined at its inner doors and its steps, and with its stairs taken
/// out but for the ways on to them. Lengths are in metres.
/// </summary>
internal sealed class WalkableFloor
{
    /// <summary>Treads that touch are this far apart at most, and steps reach this far on to their floors.</summary>
    private const double Joint = 0.12;

    /// <summary>In square metres. A smaller piece that no stair reaches is a duct or a corner behind a stair.</summary>
    private const double SmallestPiece = 2;

    /// <summary>A piece with no door is the hollow under a stair if this share of it is.</summary>
    private const double MostUnderStairs = 0.5;

    /// <summary>What lies to either side of a door is looked at this far from its leaf.</summary>
    private const double BesideLeaf = 2 * Doorway.HalfLeaf;

    public WalkableFloor(LevelFloor floor, List<Climb> climbs)
    {
        Floor = floor;
        Steps = climbs.FindAll(climb =>
            climb is { IsIndoors: true, JoinsStoreys: false } && climb.Foot!.Floor == floor
        );
        StairEnds =
        [
            .. climbs
                .Where(climb => climb.JoinsStoreys)
                .SelectMany(climb => new[] { climb.Foot!, climb.Head! })
                .Where(end => end.Floor == floor),
        ];

        Footprint indoors = floor.Pieces.Where(piece => piece.IsIndoors).Select(piece => piece.Area).Union();
        ILookup<int, Doorway> bySides = floor.Doorways.ToLookup(doorway =>
            Hands.Both.Count(hand => HasFloor(indoors, doorway, hand))
        );
        Footprint doors = bySides[2].Select(doorway => doorway.Leaf).Union() & floor.Open;
        Footprint steps = Steps.Select(climb => climb.Area.Grown(Joint)).Union() - floor.Solids - floor.Leaves;
        Footprint ways = StairEnds.Select(WayOn).Union() - floor.Fabric - floor.Leaves;
        List<StairTread> treads = [.. climbs.Except(Steps).SelectMany(climb => climb.Treads)];
        Footprint whole = (Footprint.Union([indoors, doors, steps]) - InTheWay(treads)) | ways;

        Footprint underStairs = treads.Where(tread => tread.Height > floor.Height).Select(tread => tread.Area).Union();
        Footprint entered = ways | floor.Doorways.Select(doorway => doorway.Threshold).Union();
        Area = whole
            .WithoutGaps(Doorway.HalfLeaf / 2)
            .WithoutSlivers(LevelFloor.WidestCrack)
            .Pieces()
            .Where(IsKept)
            .Union();
        InnerDoors = [.. bySides[2].Where(doorway => Area.Contains(doorway.Line.Middle))];
        OuterDoors =
        [
            .. from doorway in bySides[1]
            from hand in Hands.Both
            where HasFloor(Area, doorway, hand)
            select new OuterDoorway(doorway, hand == Hand.Left ? Hand.Right : Hand.Left),
        ];

        bool IsKept(Footprint piece) =>
            piece.Area >= SmallestPiece
                ? piece.ShareIn(underStairs) < MostUnderStairs || piece.Overlaps(entered)
                : piece.Overlaps(ways);
    }

    public LevelFloor Floor { get; }
    public Footprint Area { get; }

    /// <summary>The flights between its own tiers.</summary>
    public List<Climb> Steps { get; }

    /// <summary>Where stairs to other storeys meet it.</summary>
    public List<ClimbEnd> StairEnds { get; }

    public List<Doorway> InnerDoors { get; }
    public List<OuterDoorway> OuterDoors { get; }

    /// <summary>The first steps of a flight, which are floor so that its lanes can lie on them.</summary>
    private static Footprint WayOn(ClimbEnd end) =>
        Footprints.Of(new Axis(end.Step), new Box(0, -StairEntrance.Depth, end.Step.Length, Climb.LongestBridge));

    private static bool HasFloor(Footprint area, Doorway doorway, Hand hand) =>
        area.Contains(doorway.Line.Middle + (doorway.Line.Direction.Left * (hand.Sign() * BesideLeaf)));

    /// <summary>Treads just below the floor count too, since a slab may lack its hole for them.</summary>
    private Footprint InTheWay(List<StairTread> treads) =>
        Footprint.Union(
            from tier in Floor.Tiers.All
            let near = treads.Where(tread =>
                tread.Height > tier.Height - Heights.Head && tread.Height < tier.Height + Heights.UnderStairs
            )
            let area = near.Select(tread => tread.Area).Union().WithoutGaps(2 * Joint)
            select Floor.Tiers.All.Count > 1 ? area & tier.Area.Grown(Climb.LongestBridge) : area
        );
}
