using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Stacking;

/// <summary>Where a landing meets the floor of its storey.</summary>
/// <param name="Plan">The plan that it is on.</param>
/// <param name="Cell">The cell on to which people step off the stair.</param>
/// <param name="Exit">
/// The place among the plan's exits of the way on to the stair; null if that is none of them.
/// </param>
internal sealed record LandingPlace(Storey Plan, int Cell, int? Exit);

/// <summary>A run of a stair, taken one way.</summary>
internal sealed record StairMove(StairRun Run, bool IsDown)
{
    public Landing From => IsDown ? Run.Head : Run.Foot;
    public Landing To => IsDown ? Run.Foot : Run.Head;
}

/// <summary>The ways in which people may use a building's stairs.</summary>
/// <remarks>
/// They go down if an exit can be reached by going only down. They go up if one can be reached by going only up, and
/// they are below the ground or cannot go down. Where neither will do, they take the fewest runs to where one does.
/// Whoever is on a stair stays on it until a storey with an exit, or until it leads no further.
/// </remarks>
internal sealed class StairWays
{
    /// <summary>People step off a stair within this many metres of its first step.</summary>
    private const double LandingReach = 2;

    /// <summary>They come to stand this many metres before it.</summary>
    private const double StandingOff = 0.5;

    private readonly Dictionary<Landing, LandingPlace> places = [];
    private readonly Dictionary<Landing, FloorPart> partOf = [];
    private readonly ILookup<FloorPart, Landing> entrancesOf;
    private readonly ILookup<Landing, StairMove> movesFrom;
    private readonly ILookup<Landing, StairMove> movesTo;

    /// <param name="storeys">The storeys.</param>
    /// <param name="stairs">Those that may be used.</param>
    /// <param name="ground">The storey at the level of the street.</param>
    /// <param name="lost">An exit that may not be used, with its storey; null for none.</param>
    public StairWays(
        IReadOnlyList<StackedStorey> storeys,
        IEnumerable<Stairway> stairs,
        Level ground,
        (Level Level, Exit Exit)? lost = null
    )
    {
        List<StairRun> runs = [.. stairs.SelectMany(stair => stair.Runs).OrderBy(run => run.Foot.Level.Index)];
        foreach (Landing landing in runs.SelectMany(run => new[] { run.Foot, run.Head }).Distinct())
            Place(landing, storeys[landing.Level.Index].Plans, lost?.Level == landing.Level ? lost.Value.Exit : null);
        entrancesOf = places
            .Keys.Where(landing => places[landing].Exit is not null)
            .ToLookup(landing => partOf[landing]);

        List<StairMove> down = [.. runs.Select(run => new StairMove(run, IsDown: true))];
        List<StairMove> up = [.. runs.Select(run => new StairMove(run, IsDown: false)).Reverse()];
        HashSet<StairMove> moves = Leading(down);
        HashSet<Landing> goDown = [.. moves.Select(move => move.From)];
        moves.UnionWith(
            Leading(up).Where(move => move.From.Level.Index < ground.Index || !LeadsOut(move.From, goDown))
        );
        AddDetours(moves, [.. down, .. up]);

        Moves = [.. down.Concat(up).Where(moves.Contains)];
        movesFrom = Moves.ToLookup(move => move.From);
        movesTo = Moves.ToLookup(move => move.To);
    }

    public IReadOnlyList<StairMove> Moves { get; }

    public IEnumerable<StairMove> MovesFrom(Landing landing) => movesFrom[landing];

    public IEnumerable<StairMove> MovesOn(StairRun run) =>
        movesFrom[run.Foot].Concat(movesFrom[run.Head]).Where(move => move.Run == run);

    /// <summary>Null if it opens on no floor that has an exit or a stair.</summary>
    public LandingPlace? PlaceOf(Landing landing) => places.GetValueOrDefault(landing);

    /// <summary>Whether people may step on to the stair there.</summary>
    public bool MayEnter(Landing landing) => PlaceOf(landing)?.Exit is not null && movesFrom.Contains(landing);

    /// <summary>Whether they may leave it there.</summary>
    public bool MayLeave(Landing landing)
    {
        if (!partOf.TryGetValue(landing, out FloorPart? part) || !movesTo.Contains(landing))
            return false;

        bool goesOn = movesTo[landing].All(move => movesFrom[landing].Any(onward => onward.Run != move.Run));
        return part.HasExit || !goesOn;
    }

    /// <summary>
    /// Those of some moves that lead to an exit by these moves alone. Each comes after those that follow it.
    /// </summary>
    private HashSet<StairMove> Leading(List<StairMove> moves)
    {
        HashSet<StairMove> leading = [];
        HashSet<Landing> onward = [];
        foreach (StairMove move in moves)
        {
            if (!LeadsOut(move.To, onward))
                continue;
            leading.Add(move);
            onward.Add(move.From);
        }

        return leading;
    }

    /// <summary>Whether there is a way from a landing to an exit, or to one of some that lead on.</summary>
    private bool LeadsOut(Landing landing, HashSet<Landing> onward) =>
        onward.Contains(landing)
        || (
            partOf.TryGetValue(landing, out FloorPart? part) && (part.HasExit || entrancesOf[part].Any(onward.Contains))
        );

    private void AddDetours(HashSet<StairMove> moves, List<StairMove> all)
    {
        while (true)
        {
            HashSet<Landing> onward = [.. moves.Select(move => move.From)];
            List<StairMove> next = all.FindAll(move => !LeadsOut(move.From, onward) && LeadsOut(move.To, onward));
            if (next.Count == 0)
                return;
            moves.UnionWith(next);
        }
    }

    private void Place(Landing landing, Building plans, Exit? lostExit)
    {
        foreach (Storey plan in plans.StoreysWithExits)
        {
            if (CellBefore(landing, plan) is not { } cell)
                continue;

            int part = plan.Parts.Of[cell];
            int[] exits =
            [
                .. plan.Floor.Graph.Lanes.Where(lane => plan.Parts.Of[lane.Cell] == part).Select(lane => lane.Exit),
            ];
            int? entrance = exits
                .Where(exit => plan.Exits[exit].Stair == landing.Entrance)
                .Cast<int?>()
                .FirstOrDefault();
            bool hasExit = exits.Any(exit => plan.Exits[exit].Stair is null && plan.Exits[exit] != lostExit);
            places[landing] = new LandingPlace(plan, cell, entrance);
            partOf[landing] = new FloorPart(landing.Level, plan, part, hasExit);
            return;
        }
    }

    /// <summary>It is no lane, from which people would go straight back on to the stair.</summary>
    private static int? CellBefore(Landing landing, Storey plan)
    {
        SnappedFloor floor = plan.Floor;
        Vec2 step = landing.Entrance.StepOff.Middle;
        HashSet<int> stairLanes =
        [
            .. floor.Graph.Lanes.Where(lane => plan.Exits[lane.Exit].Stair is not null).Select(lane => lane.Cell),
        ];
        IEnumerable<int?> cells =
            from near in floor.Frame.Near(step - (landing.Entrance.Inwards * StandingOff), LandingReach)
            let cell = floor.CellAt(near.Index)
            where cell != Floor.None && !stairLanes.Contains(cell)
            where !floor.Grid.Barriers.Blocks(new Segment(step, floor.Centre(cell)))
            orderby Rounded.ToMillimetre(near.Distance)
            select (int?)cell;
        return cells.FirstOrDefault();
    }

    /// <summary>As much of a storey as hangs together.</summary>
    private sealed record FloorPart(Level Level, Storey Plan, int Part, bool HasExit);
}
