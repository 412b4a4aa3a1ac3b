using Evacuation.Ifc;

namespace Evacuation.Cad.Sources.Models;

/// <summary>What lies beyond an outer door.</summary>
internal enum Beyond
{
    Ground,

    /// <summary>An outside stair or ramp that leads to the ground.</summary>
    Stair,

    /// <summary>A balcony, a roof, a closed court or thin air.</summary>
    NoWay,

    /// <summary>A lift's or a duct's.</summary>
    Shaft,
}

/// <summary>
/// Tells whether one can walk away from an outer door. IsExternal is never asked, since half of all outer doors lack it
/// and many that have it lead to a balcony. Lengths are in metres.
/// </summary>
/// <param name="terrain">The model's, if it has any.</param>
/// <param name="ground">The ground floor. Where no terrain is modelled, the ground is at its height.</param>
/// <param name="climbs">All its stairs.</param>
/// <param name="ramps">All its ramps.</param>
internal sealed class WaysAway(List<Mesh> terrain, LevelFloor ground, List<Climb> climbs, List<Surface> ramps)
{
    /// <summary>
    /// A door or a deck is at the ground if that is no further below or above. Entrance steps are often missing.
    /// </summary>
    private const double DeepestGround = 1;
    private const double HighestGround = 0.75;

    /// <summary>Terrain is modelled roughly, so at the ground floor it may be this far above or below.</summary>
    private const double FarthestAtGrade = 1.6;

    /// <summary>What lies before a door or an edge is looked at this far from it.</summary>
    private const double Stride = 0.3;

    /// <summary>The open air is taken to end this far from a storey.</summary>
    private const double Surroundings = 3;

    /// <summary>In square metres.</summary>
    private const double LargestShaft = 20;

    private readonly Dictionary<LevelFloor, List<Footprint>> airOf = [];

    public double GroundHeight => ground.Height;

    public Beyond Of(OuterDoorway door, LevelFloor floor)
    {
        Vec2 outside = door.Doorway.Before(door.Outwards, Stride);
        double height = floor.Tiers.HeightAt(door.Doorway.Line.Middle) ?? floor.Height;
        if (IsOpenGround(outside, height, floor))
            return Beyond.Ground;

        FloorPiece? deck = floor.PieceAt(outside);
        if (deck is { IsIndoors: false } && ReachesGround(deck.Area, floor, height))
            return Beyond.Ground;

        FloorPiece? threshold = floor.PieceAt(door.Doorway.Before(door.Outwards, 0));
        if (
            new[] { deck, threshold }.Any(piece => piece is { IsIndoors: false } && HasWayDown(piece, []))
            || HasRamp(deck, height)
        )
        {
            return Beyond.Stair;
        }
        return deck is null && AirAt(outside, floor)?.Area is null or <= LargestShaft ? Beyond.Shaft : Beyond.NoWay;
    }

    /// <summary>A point before each edge that one could step over.</summary>
    private static IEnumerable<Vec2> Around(Footprint deck) =>
        deck
            .Edges.Where(edge => edge.Length > Elements.Body.NarrowestWay)
            .Select(edge => new Axis(edge).World(edge.Length / 2, -Stride));

    private bool IsOpenGround(Vec2 point, double height, LevelFloor floor) =>
        AirAt(point, floor) == Air(floor)[0] && IsAtGround(point, height);

    private bool IsAtGround(Vec2 point, double height)
    {
        double drop = height - GroundAt(point);
        bool isAtGrade = height - ground.Height is <= DeepestGround and >= -HighestGround;
        return isAtGrade ? Math.Abs(drop) <= FarthestAtGrade : drop is <= DeepestGround and >= -HighestGround;
    }

    /// <summary>Whether one can step off a deck somewhere, as at the far end of a bridge.</summary>
    private bool ReachesGround(Footprint deck, LevelFloor floor, double height) =>
        Around(deck).Any(point => IsOpenGround(point, height, floor));

    /// <summary>By outside stairs, up or down, and over the decks between them.</summary>
    private bool HasWayDown(FloorPiece deck, HashSet<FloorPiece> seen)
    {
        return seen.Add(deck)
            && climbs.Exists(climb =>
                (climb.Head?.Piece == deck && (LeadsOn(climb.Foot, climb.Treads[0]) || PassesGround(climb)))
                || (climb.Foot?.Piece == deck && (LeadsOn(climb.Head, climb.Treads[^1]) || PassesGround(climb)))
            );

        bool LeadsOn(ClimbEnd? end, StairTread last) =>
            end is null
                ? IsAtGround(last.Middle, last.Height)
                : !end.Piece.IsIndoors
                    && (ReachesGround(end.Piece.Area, end.Floor, end.Height) || HasWayDown(end.Piece, seen));
    }

    /// <summary>Whether one can step off it part of the way up, as from a half landing.</summary>
    private bool PassesGround(Climb climb)
    {
        Footprint stair = climb.Area.WithoutGaps(Stride);
        return climb.Treads.Any(tread =>
            Math.Abs(tread.Height - GroundAt(tread.Middle)) <= Heights.Step
            && Around(tread.Area).Any(point => !stair.Contains(point) && IsOpenGround(point, tread.Height, ground))
        );
    }

    private double GroundAt(Vec2 point) => terrain.Max(mesh => mesh.TopAt(point)) ?? ground.Height;

    private bool HasRamp(FloorPiece? deck, double height) =>
        deck is { IsIndoors: false }
        && ramps.Exists(ramp =>
            ramp.Area.Overlaps(deck.Area.Grown(Stride))
            && (Meets(ramp, ramp.High, ramp.Low, height) || Meets(ramp, ramp.Low, ramp.High, height))
        );

    private bool Meets(Surface ramp, double near, double far, double height) =>
        Math.Abs(near - height) <= Heights.Step && IsAtGround(ramp.Area.Inside, far);

    private Footprint? AirAt(Vec2 point, LevelFloor floor) => Air(floor).Find(air => air.Contains(point));

    /// <summary>The parts of a storey's plan that are neither solid nor indoors. The first surrounds it.</summary>
    private List<Footprint> Air(LevelFloor floor)
    {
        if (airOf.TryGetValue(floor, out List<Footprint>? known))
            return known;

        Footprint built = Footprint
            .Union([floor.Solids, floor.Indoors, floor.Shell - floor.Section.Shell - floor.Leaves])
            .WithoutGaps(Elements.Body.NarrowestWay);
        Footprint all = Footprint.Within((built | floor.Open).Box.Grown(Surroundings).Corners);
        return airOf[floor] = [.. (all - built).Pieces().OrderByDescending(air => air.Box.LongSide)];
    }
}
