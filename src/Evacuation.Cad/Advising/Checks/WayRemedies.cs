using Evacuation.Cad.Assessment;
using Evacuation.Cad.Model;
using Evacuation.Cad.Results;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Advising;

/// <summary>Mends the checks that ask for more ways out, or nearer ones. They are the same under any plan.</summary>
internal sealed class WayRemedies
{
    /// <summary>One new way is expected to mend the walks that start within so many metres of it.</summary>
    private const double Served = 25;

    /// <summary>
    /// A place is as good as one that is this many metres better for each point of work that it spares.
    /// </summary>
    private const double MetresPerPoint = 1.5;

    /// <summary>Each failure counts one, and its excess this share, so that coming nearer is progress too.</summary>
    private const double ExcessWeight = 0.5;

    /// <summary>The ways that have been tried, each with the failures that it may mend.</summary>
    private readonly Dictionary<Alteration, List<Failure>> tried = [];

    /// <summary>In the order in which to mend them: a way for the whole floor often mends its rooms too.</summary>
    public static IReadOnlyList<string> Checks { get; } =
    [
        ExitChecks.ExitCount,
        TravelChecks.Travel,
        TravelChecks.DeadEnd,
        ExitChecks.RoomExits,
        TravelChecks.OneWay,
        ExitChecks.Separation,
    ];

    public static IEnumerable<CodeCheck> FailuresOf(Trial trial) =>
        trial.Failures.Where(check => Checks.Contains(check.Name));

    /// <summary>How badly a trial fails these checks.</summary>
    public static double Strain(Trial trial) =>
        FailuresOf(trial)
            .Sum(check =>
                1 + (ExcessWeight * Math.Abs(check.Figure - check.Limit) / Math.Max(check.Figure, check.Limit))
            );

    /// <summary>A new way for each failure of one check. None is proposed twice.</summary>
    public List<Change> For(string name, Proposals proposals)
    {
        List<Change> chosen = [];
        foreach (TrialFloor floor in proposals.Trial.Floors)
        {
            List<CodeCheck> failing = [.. FailingOn(floor, name)];
            foreach (CodeCheck check in failing)
            {
                if (chosen.Exists(change => change.Proposal.Floor == floor && MayMend(change.Proposal, check)))
                    continue;

                IEnumerable<Proposal> free = proposals.NewWays.Where(way =>
                    way.Floor == floor
                    && !tried.ContainsKey(way.Sizes[0].Step.Alteration)
                    && !chosen.Exists(other => Proposal.Clash(way.Sizes[0], other))
                );
                if (Best(check, floor, [.. free]) is not { } best)
                    continue;

                IEnumerable<CodeCheck> served = failing.Where(other => other == check || MayMend(best, other));
                tried[best.Sizes[0].Step.Alteration] = [.. served.Select(other => Failure.Of(other, floor))];
                chosen.Add(best.Sizes[0]);
            }
        }

        return chosen;
    }

    /// <summary>Whether a trial still has every failure that a way was meant to mend.</summary>
    public bool WasInVain(ChangeStep way, Trial trial) =>
        tried[way.Alteration].TrueForAll(failure => trial.Floors.Any(failure.IsStillOn));

    private static IEnumerable<CodeCheck> FailingOn(TrialFloor floor, string name) =>
        floor.Planned.Checks.Where(check => check.Fails && check.Name == name);

    /// <summary>Null for a check of the whole floor.</summary>
    private static Space? SpaceOf(CodeCheck check, TrialFloor floor) =>
        IsOfWalk(check) ? floor.Storey.SpaceNear(check.Subject.Middle) : check.Room;

    private static bool IsOfWalk(CodeCheck check) =>
        check.Name is TravelChecks.Travel or TravelChecks.OneWay or TravelChecks.DeadEnd;

    private static bool MayMend(Proposal way, CodeCheck check) =>
        IsOfWalk(check) ? way.Line.DistanceTo(check.Subject) <= Math.Min(Served, check.Limit)
        : check.Room is { } room ? way.Spaces.Contains(room)
        : way.IsNewExit;

    private static Proposal? Best(CodeCheck check, TrialFloor floor, List<Proposal> ways)
    {
        if (IsOfWalk(check))
            return Nearest(check, floor, ways);

        // Floor that reaches no exit at all is more likely misread than without a door.
        if (check.Figure == 0)
            return null;

        Storey storey = floor.Storey;
        if (check.Room is not { } room)
        {
            IEnumerable<Proposal> exits = ways.Where(way => way.IsNewExit && IsPublic(floor, way.NewWay!.Cell));
            return Farthest(exits, [.. storey.Exits.Lines()]);
        }

        IEnumerable<Segment> ownExits = storey
            .Floor.Graph.Lanes.Where(lane => storey.SpaceOf(lane.Cell) == room)
            .Select(lane => storey.Exits[lane.Exit].Line);
        return Farthest(
            ways.Where(way => LeadsOutOf(room, way, floor)),
            [.. storey.OpeningsOf(room).Lines(), .. ownExits, check.Subject]
        );
    }

    private static Proposal? Farthest(IEnumerable<Proposal> ways, List<Segment> present) =>
        ways.MaxBy(way => Rounded.ToCentimetre(present.Min(way.Line.DistanceTo) - Price(way)));

    /// <summary>
    /// The nearest way out of the spaces that the walk crosses. One from a room serves that room alone.
    /// </summary>
    private static Proposal? Nearest(CodeCheck check, TrialFloor floor, List<Proposal> ways)
    {
        Storey storey = floor.Storey;
        if (storey.Floor.CellNear(check.Subject.Middle) is not { } start)
            return null;

        HashSet<Space> crossed = [];
        for (int cell = start; cell != Floor.None; cell = floor.Plan.Nearest.Next[cell])
            crossed.Add(storey.SpaceOf(cell));

        IEnumerable<Proposal> useful =
            from way in ways
            where way.IsNewExit || check.Name != TravelChecks.Travel
            where crossed.Any(space => LeadsOutOf(space, way, floor))
            where way.IsNewExit || !way.Spaces.All(crossed.Contains) || check.Name == TravelChecks.OneWay
            where way.Line.DistanceTo(check.Subject) < check.Limit
            select way;
        return useful.MinBy(way =>
            (!IsPublic(floor, way.NewWay!.Cell), Rounded.ToCentimetre(way.Line.DistanceTo(check.Subject) + Price(way)))
        );
    }

    private static double Price(Proposal way) => MetresPerPoint * way.Sizes[0].Step.Work;

    /// <summary>Whether it leads from a space to the outdoors, or to another that may be crossed.</summary>
    private static bool LeadsOutOf(Space space, Proposal way, TrialFloor floor)
    {
        if (way.IsNewExit || !way.Spaces.Contains(space))
            return way.Spaces.Contains(space);

        return IsPublic(floor, way.Spaces[0] == space ? way.NewWay!.Beyond : way.NewWay!.Cell);
    }

    private static bool IsPublic(TrialFloor floor, int cell) => floor.Plan.Roles!.MayBePassage(cell - floor.FirstCell);

    /// <summary>A failing check, in terms that hold from one trial to the next.</summary>
    /// <param name="Name">The check's.</param>
    /// <param name="Storey">Null for a single floor.</param>
    /// <param name="InSpace">A point in the space that fails it; null if the whole floor does.</param>
    private sealed record Failure(string Name, string? Storey, Vec2? InSpace)
    {
        public static Failure Of(CodeCheck check, TrialFloor floor) =>
            new(check.Name, floor.StoreyName, SpaceOf(check, floor)?.Middle);

        /// <summary>A figure of zero is that of floor which is cut off, and so another failure.</summary>
        public bool IsStillOn(TrialFloor floor)
        {
            Space? space = InSpace is { } point ? floor.Storey.SpaceNear(point) : null;
            return floor.StoreyName == Storey
                && FailingOn(floor, Name).Any(check => check.Figure > 0 && SpaceOf(check, floor) == space);
        }
    }
}
