using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Advising;

/// <summary>A place for a new exit or door.</summary>
/// <param name="Wall">The room that it has.</param>
/// <param name="Cell">The cell before it.</param>
/// <param name="Beyond">The cell behind it; <see cref="Floor.None"/> if that is open ground.</param>
internal sealed record WallSite(FreeWall Wall, int Cell, int Beyond);

/// <summary>Finds places for new exits and doors all along a storey's walls. Lengths are in metres.</summary>
internal sealed class WallSites
{
    // From one place for an exit to the next: a share of the floor's breadth, within limits. Doors are twice as far.
    private const double SpacingShare = 1.0 / 25;
    private const double LeastSpacing = 0.5;
    private const double MostSpacing = 5;

    /// <summary>An exit needs this much open ground before it.</summary>
    private const double Forecourt = 3;

    /// <summary>People stand this far from the wall's face.</summary>
    private const double StandingOff = 0.35;

    private readonly Storey storey;
    private readonly HashSet<Basin> openGround;
    private readonly double spacing;

    public WallSites(Storey storey)
    {
        this.storey = storey;
        Room = new WallRoom(storey);
        Basin ground = storey.Outdoors.Map.Basins[Watershed.OpenGround];
        openGround = [.. storey.Outdoors.Parts().Where(part => part.Contains(ground)).SelectMany(part => part)];
        double breadth = Math.Sqrt(storey.Floor.CellCount * storey.Frame.CellArea);
        spacing = Math.Clamp(SpacingShare * breadth, LeastSpacing, MostSpacing);
    }

    public WallRoom Room { get; }

    /// <summary>
    /// Whether an exit leads out of doors. A floor that has only stairs may be high above the ground.
    /// </summary>
    public bool IsAtGroundLevel =>
        storey
            .Exits.Concat(storey.ClosedExits)
            .Any(exit => exit.IsInWall && IsOutdoors(exit.Line.Middle + (exit.Outwards * (Forecourt / 2))));

    public IReadOnlyList<WallSite> All => field ??= Find();

    private bool IsOutdoors(Vec2 point) => storey.Outdoors.HoldsSquare(storey.Frame.IndexAt(point));

    private List<WallSite> Find()
    {
        SnappedFloor floor = storey.Floor;
        List<WallSite> sites = [];
        HashSet<(int Square, int Side, Space? Beyond)> covered = [];
        for (int cell = 0; cell < floor.CellCount; cell++)
        {
            for (int side = 0; side < Side.Count; side++)
            {
                if (floor.Graph.Around(cell)[side] != Floor.None || SiteAt(cell, side) is not { } site)
                    continue;

                Space? beyond = site.Beyond == Floor.None ? null : storey.SpaceOf(site.Beyond);
                if (covered.Contains((floor.SquareOf(cell), side, beyond)))
                    continue;

                sites.Add(site);
                foreach (int square in floor.Grid.Within(floor.SquareOf(cell), (beyond is null ? 1 : 2) * spacing))
                {
                    if (storey.Spaces.At(square) == storey.SpaceOf(cell))
                        covered.Add((square, side, beyond));
                }
            }
        }

        return sites;
    }

    private WallSite? SiteAt(int cell, int side)
    {
        SnappedFloor floor = storey.Floor;
        Vec2 centre = floor.Centre(cell);
        Vec2 outwards = (floor.Frame.Border(floor.SquareOf(cell), side).Middle - centre).Unit;
        var sight = new Segment(centre, centre + (outwards * (floor.Frame.CellSize + StandingOff)));
        if (Room.Ahead(sight) is not { } wall || wall.Door(UsualSizes.Doors[0]) is not { } door)
            return null;

        Vec2 across = wall.Axis.Direction.Left;
        Vec2 behind = door.Middle + (across * (wall.Faces.To + StandingOff));
        if (floor.CellNear(door.Middle + (across * (wall.Faces.From - StandingOff))) is not { } before)
            return null;
        if (floor.Graph.LaneDistance[before] == 0)
            return null;

        // Each inner wall is seen from both its sides.
        if (floor.CellNear(behind) is { } beyond)
            return storey.SpaceOf(before).Index < storey.SpaceOf(beyond).Index ? new(wall, before, beyond) : null;

        var away = new Segment(behind, behind + (across * Forecourt));
        bool leadsAway =
            !floor.Grid.Barriers.Blocks(away)
            && IsOutdoors(behind + (across * StandingOff))
            && IsOutdoors(away.Middle)
            && storey.Outdoors.Map.At(floor.Frame.IndexAt(away.B)) is { } basin
            && openGround.Contains(basin);
        return leadsAway ? new WallSite(wall, before, Floor.None) : null;
    }
}
