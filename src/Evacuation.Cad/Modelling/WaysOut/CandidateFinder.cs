using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>Finds the openings of a plan that may be exits, and says what each is. Lengths are in metres.</summary>
internal sealed class CandidateFinder(ShutPlan plan)
{
    // A gap in glazing that is as wide as one door or two.
    private const double NarrowestEntrance = 0.75;
    private const double WidestEntrance = 3.8;
    private const double JambReach = 0.25;

    // A sliding leaf that is drawn open lies on a track of its own, beside a fixed pane of another length.
    private const double ShortestLeaf = 0.4;
    private const double LeastTrackOffset = 0.05;
    private const double LeastLengthDifference = 0.2;
    private const double ParallelSine = 0.05;

    /// <summary>A deeper mark of an entrance is a hall.</summary>
    private const double DeepestMark = 2;

    /// <summary>A mark stands for a way out if the outdoors is this near behind it.</summary>
    private const double MarkReach = 0.8;

    private readonly Outdoors outdoors = plan.Outdoors;
    private readonly List<(ExitCandidate Candidate, Basin Inside)> found = [];

    /// <param name="plan">The plan.</param>
    /// <param name="openings">Its doors and bare gaps, inner and outer.</param>
    /// <param name="exits">Those that it has already.</param>
    public static List<ExitCandidate> Find(ShutPlan plan, List<SidedDoor> openings, IReadOnlyList<Exit> exits)
    {
        var finder = new CandidateFinder(plan);
        foreach (var (door, left, right) in openings)
        {
            finder.AddOpening(door, left, right);
            finder.AddOpening(door, right, left);
        }

        var mouths = new StairMouths(
            plan.Outdoors.Map.Grid.Barriers,
            new SegmentIndex(openings.Select(opening => opening.Door.Line))
        );
        foreach (FlightEnd end in plan.Staircases.SelectMany(stair => stair.Ends))
            finder.AddMouths(end, mouths);

        foreach (PlaceMark mark in plan.Places.Entrances)
            finder.AddMark(mark);

        finder.found.RemoveAll(way => Door.IsAmong(way.Candidate.Line, exits.Lines()));
        return CandidateRanking.Rank(finder.found, plan);
    }

    private void AddOpening(Door opening, Basin? inside, Basin? beyond)
    {
        if (inside is null || beyond is null || !plan.IsRoom(inside))
            return;

        if (WayThrough(opening, inside, beyond) is { } way)
            found.Add((new ExitCandidate(opening.Line, way, opening.Origin), inside));
    }

    private WayOut? WayThrough(Door opening, Basin inside, Basin beyond)
    {
        if (outdoors.Holds(beyond))
        {
            WayOut way = OuterWay(opening);
            return way == WayOut.Window || plan.Ground.IsReachedFrom(opening.Line, beyond) ? way : WayOut.BalconyDoor;
        }

        if (plan.Stairwells.Contains(beyond))
            return plan.Stairwells.Contains(inside) ? null : WayOut.StairDoor;

        HashSet<Basin> forecourts = plan.NonRooms.Forecourts;
        return forecourts.Contains(beyond) && !forecourts.Contains(inside) && opening.Doubt != DoorDoubt.MayBeWindow
            ? WayOut.PorchDoor
            : null;
    }

    private WayOut OuterWay(Door opening)
    {
        Segment line = opening.Line;
        if (opening.Kind != DoorKind.Gap)
        {
            return opening.Doubt switch
            {
                DoorDoubt.None => WayOut.OuterDoor,
                DoorDoubt.LikelyDoor when line.Length > Door.WidestInner => WayOut.Gate,
                DoorDoubt.LikelyDoor when line.Length >= NarrowestEntrance => WayOut.LikelyDoor,
                _ => WayOut.Window,
            };
        }

        bool isInGlazing =
            line.Length is >= NarrowestEntrance and <= WidestEntrance
            && line.Ends.All(jamb => plan.Glazing.AnyWithin(jamb, JambReach));
        if (!isInGlazing)
            return WayOut.BareGap;

        return HasOpenLeafBeyond(line) || HasOpenLeafBeyond(line.Reversed) ? WayOut.LikelyDoor : WayOut.GapInGlazing;
    }

    private bool HasOpenLeafBeyond(Segment gap)
    {
        var axis = new Axis(gap.B, gap.Direction);
        List<Box> panes =
        [
            .. from pane in plan.Glazing.LinesNear(Segment.OfPoint(gap.B), JambReach)
            where pane.Length >= ShortestLeaf && axis.IsParallel(pane, ParallelSine)
            select axis.Local(pane).Box,
        ];
        return panes.Exists(leaf => leaf.Width <= gap.Length + JambReach && panes.Exists(pane => IsBeside(leaf, pane)));

        static bool IsBeside(Box leaf, Box pane) =>
            Math.Abs(leaf.Middle.Y - pane.Middle.Y) >= LeastTrackOffset
            && pane.Width - leaf.Width >= LeastLengthDifference;
    }

    private void AddMouths(FlightEnd end, StairMouths mouths)
    {
        foreach (ExitCandidate mouth in mouths.At(end))
        {
            if (outdoors.Map.Beside(mouth.Line, CellGrid.LineDepth).Left is { } before && plan.IsRoom(before))
                AddUnlessFound(mouth, before);
        }
    }

    /// <summary>People have left on reaching a mark, so its inner side is the way out.</summary>
    private void AddMark(PlaceMark mark)
    {
        Strip strip = Strip.NarrowestAround(mark.Points);
        if (strip.Width > DeepestMark || strip.Length < NarrowestEntrance)
            return;

        var axis = new Axis(strip.CentreLine);
        foreach (Hand outwards in Hands.Both)
        {
            double inner = -outwards.Sign() * strip.Width / 2;
            var line = new Segment(axis.World(0, inner), axis.World(strip.Length, inner));
            Basin? inside = outdoors.Map.AtPoint(axis.World(strip.Length / 2, inner - (outwards.Sign() * MarkReach)));
            Basin? beyond = outdoors.Map.AtPoint(axis.World(strip.Length / 2, -inner + (outwards.Sign() * MarkReach)));
            bool isAtOpening = found.Exists(way =>
                way.Candidate.Line.DistanceTo(line.Middle) <= strip.Width + MarkReach
            );
            if (inside is not null && plan.IsRoom(inside) && outdoors.Holds(beyond) && !isAtOpening)
                found.Add((new ExitCandidate(line, WayOut.MarkedEntrance), inside));
        }
    }

    private void AddUnlessFound(ExitCandidate candidate, Basin inside)
    {
        if (!Door.IsAmong(candidate.Line, found.Select(way => way.Candidate.Line)))
            found.Add((candidate, inside));
    }
}
