using Evacuation.Cad.Elements;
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
/// <param name="parts">The model.</param>
/// <param name="survey">Its floors and stairs.</param>
/// <param name="street">The ground floor. Where no terrain is modelled, the ground is at its height.</param>
/// <param name="ramps">All its ramps.</param>
internal sealed class WaysAway(ModelParts parts, ModelSurvey survey, ModelLevel street, List<Surface> ramps)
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
    private const double SmallestYard = 4;

    private readonly List<Mesh> terrain = [.. parts[PartRole.Terrain].SelectMany(part => part.Solid.Meshes)];
    private readonly LevelFloor ground = survey.Levels.Find(floor => floor.Level == street)
        ?? survey.FloorBelow(street.Storey.Height).Floor;
    private readonly Dictionary<LevelFloor, List<Air>> airOf = [];

    public double GroundHeight => ground.Height;

    public Beyond Of(OuterDoorway door, LevelFloor floor)
    {
        Vec2 outside = door.Doorway.Before(door.Outwards, Stride);
        double height = floor.Tiers.HeightAt(door.Doorway.Line.Middle) ?? floor.Height;
        FloorPiece? deck = floor.PieceAt(outside);
        if (
            floor.Solids.Overlaps(
                Footprint.OfLines(
                    [
                        [door.Doorway.Line.Middle, outside],
                    ],
                    Doorway.HalfLeaf
                )
            )
        )
        {
            return Beyond.NoWay;
        }
        if (
            IsOpenGround(outside, height, floor)
            || (deck is { IsIndoors: false } && ReachesGround(deck.Area, floor, height))
        )
        {
            return Beyond.Ground;
        }

        // A stair may start right at the threshold.
        FloorPiece?[] starts = [deck, floor.PieceAt(door.Doorway.Before(door.Outwards, 0))];
        if (starts.Any(piece => piece is { IsIndoors: false } && HasWayDown(piece, [])) || HasRamp(deck, height))
            return Beyond.Stair;
        return deck is null && AirAt(outside, floor)?.Area.Area is null or <= LargestShaft
            ? Beyond.Shaft
            : Beyond.NoWay;
    }

    /// <summary>A point before each edge that one could step over.</summary>
    private static IEnumerable<Vec2> Around(Footprint deck) =>
        deck
            .Edges.Where(edge => edge.Length > Body.NarrowestWay)
            .Select(edge => new Axis(edge).World(edge.Length / 2, -Stride));

    private bool IsOpenGround(Vec2 point, double height, LevelFloor floor) =>
        AirAt(point, floor) is { IsOpen: true } && IsAtGround(point, height) && !IsOverYard(point, height, floor);

    /// <summary>A sunken yard is often modelled where no terrain is.</summary>
    private bool IsOverYard(Vec2 point, double height, LevelFloor floor) =>
        floor.PieceAt(point) is null
        && !terrain.Exists(mesh => mesh.TopAt(point) is not null)
        && survey.Levels.Exists(lower =>
            lower.Height < height - FarthestAtGrade
            && lower.PieceAt(point) is { IsIndoors: false, Area.Area: > SmallestYard }
        );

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
            && survey.Climbs.Exists(climb =>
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

    private Air? AirAt(Vec2 point, LevelFloor floor)
    {
        if (!airOf.TryGetValue(floor, out List<Air>? known))
            airOf[floor] = known = AirOf(floor);
        return known.Find(air => air.Area.Contains(point));
    }

    /// <summary>The gates in a fence stand open. The doors of another split level do not.</summary>
    private static List<Air> AirOf(LevelFloor floor)
    {
        Footprint otherDoors = floor.Shell - floor.Section.Shell - floor.Leaves;
        Footprint built = Footprint.Union([floor.Solids, floor.Indoors, otherDoors]).WithoutGaps(Body.NarrowestWay);
        Footprint all = Footprint.Within((built | floor.Open).Box.Grown(Surroundings).Corners);
        return (all - built).Pieces().ConvertAll(area => new Air(area, IsOpen: Surrounds(area)));

        bool Surrounds(Footprint area) =>
            area.Box == all.Box || (area.Area > LargestShaft && 2 * floor.Indoors.ShareIn(area.WithoutHoles()) > 1);
    }

    /// <summary>A part of a storey's plan that is neither solid nor indoors.</summary>
    /// <param name="Area">It is one piece.</param>
    /// <param name="IsOpen">Whether it surrounds the building, as fenced grounds do too and a court does not.</param>
    private sealed record Air(Footprint Area, bool IsOpen);
}
