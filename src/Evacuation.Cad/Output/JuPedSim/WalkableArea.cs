using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Output;

/// <summary>The ground beyond an exit. Lengths are in metres.</summary>
/// <param name="Ground">All of it. For an exit that is an area of the floor, that area.</param>
/// <param name="Goal">A convex part of it, at which people leave the simulation.</param>
internal sealed record BeyondExit(Footprint Ground, Vec2[] Goal);

/// <summary>
/// A storey's floor within its real walls, and some ground beyond each exit. A simulated crowd passes an exit a fifth
/// faster if it vanishes right behind it. Lengths are in metres.
/// </summary>
internal sealed class WalkableArea
{
    private const double WallWidth = 0.02;

    /// <summary>A simulator finds routes through any gap, so those are closed that nobody fits through.</summary>
    private const double NarrowestGap = 0.36;

    // The way through an exit starts this far inside it and ends this far outside. The ground goes on from there.
    private const double Inside = 0.5;
    private const double Reveal = 0.25;
    private const double GroundDepth = 3.5;
    private const double GroundMargin = 1.5;
    private const double GoalDepth = 0.5;

    /// <summary>The ground keeps this far from other floor.</summary>
    private const double Parting = 0.05;

    private readonly Storey storey;

    public WalkableArea(Storey storey)
    {
        this.storey = storey;
        SnappedFloor cells = storey.Floor;
        Footprint reach = Footprint.Within(CellOutlines.Rings(cells.Frame, cells.Squares)).Grown(cells.Frame.CellSize);
        Footprint open = reach - Solid(cells.Grid.Barriers.Segments);
        List<Vec2> lanes = [.. cells.Graph.Lanes.Select(lane => cells.Centre(lane.Cell))];

        // The hollows of walls are dropped while the floor is shrunk, since afterwards they may touch it at a corner.
        IEnumerable<Footprint> pieces = open.Grown(-NarrowestGap / 2)
            .Pieces()
            .Select(core => core.Grown(NarrowestGap / 2));
        Floor = pieces.Where(piece => IsFloor(piece, lanes)).Union() & open;

        // The plan takes an exit as clear, whatever furniture stands right before it.
        Footprint walls = Solid([.. storey.Barriers.Where(barrier => barrier.Encloses).Lines(), .. storey.ShutLines]);
        List<Footprint> parts = [Floor];
        List<BeyondExit> beyond = [];
        for (int exit = 0; exit < storey.Exits.Count; exit++)
        {
            IEnumerable<Footprint> others = beyond
                .Where((_, other) => storey.BankOf(other) != storey.BankOf(exit))
                .Select(other => other.Ground);
            beyond.Add(GroundOf(storey.Exits[exit], others.Append(Floor).Union().Grown(Parting)));
            parts.AddRange([beyond[^1].Ground, Doorway(storey.Exits[exit]) - walls]);
        }

        Beyond = beyond;
        All = parts.Union().Pieces().Where(piece => piece.Overlaps(Floor)).Union();
    }

    /// <summary>With the ground.</summary>
    public Footprint All { get; }

    /// <summary>Without it.</summary>
    public Footprint Floor { get; }

    /// <summary>For each of the storey's exits.</summary>
    public IReadOnlyList<BeyondExit> Beyond { get; }

    private static Footprint Solid(IEnumerable<Segment> lines) =>
        Footprint.OfLines(lines.Select(line => line.Ends), WallWidth);

    /// <summary>From an exit's middle outwards.</summary>
    private static Axis AxisOf(Exit exit) => new(exit.Line.Middle, exit.Outwards);

    private static Footprint Doorway(Exit exit) =>
        exit.IsInWall
            ? Footprints.Of(
                AxisOf(exit),
                new Box(-Inside, -exit.Line.Length / 2, Reveal + Parting, exit.Line.Length / 2)
            )
            : Footprint.Empty;

    /// <summary>The cells were widened, which reaches over thin walls too. A piece of floor has an exit.</summary>
    private bool IsFloor(Footprint piece, List<Vec2> lanes) =>
        piece.Area > storey.Frame.CellArea && lanes.Exists(lane => piece.Box.Contains(lane) && piece.Contains(lane));

    private BeyondExit GroundOf(Exit exit, Footprint taken)
    {
        if (exit.Area is { } area)
            return new BeyondExit(Footprint.Within(area) & Floor, Polygons.Hull(area));

        Axis axis = AxisOf(exit);
        double half = exit.Line.Length / 2;
        Footprint wanted = Footprints.Of(axis, new Box(Reveal, -half - GroundMargin, GroundDepth, half + GroundMargin));
        Vec2 behind = axis.World(Reveal + Parting, 0);
        Footprint ground = (wanted - taken).Pieces().Find(piece => piece.Contains(behind)) ?? Footprint.Empty;

        // Where other floor is in the way, as behind a stair door, the goal is as far out as there is room.
        double depth = GroundDepth;
        while (depth > Reveal + GoalDepth && !ground.Contains(axis.World(depth - Parting, 0)))
            depth -= Reveal;
        var goal = new Box(depth - GoalDepth, -half - GroundMargin, depth, half + GroundMargin);
        return new BeyondExit(ground, Array.ConvertAll(goal.Corners, axis.World));
    }
}
