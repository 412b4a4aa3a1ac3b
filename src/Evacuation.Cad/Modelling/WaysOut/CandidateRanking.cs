using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>Weighs the evidence that each of a plan's candidates is an exit. Lengths are in metres.</summary>
internal sealed class CandidateRanking
{
    /// <summary>For a text or a layer that says so, which outweighs how the opening is drawn.</summary>
    private const double NamedScore = 4;

    /// <summary>For opening off a hall or a corridor: a room with several ways in.</summary>
    private const double CirculationScore = 1.5;
    private const int WaysOfCirculation = 3;

    /// <summary>For serving the plan's largest part. A smaller part has its share of this.</summary>
    private const double ServingScore = 2;

    // A door is no way out for less than this share of the largest part: it is that of a room beside a stair or a
    // court.
    private const double LeastShareAtStair = 0.05;
    private const double LeastShareAtForecourt = 0.3;

    /// <summary>Against an opening that is narrower than any exit door.</summary>
    private const double NarrowPenalty = 2;
    private const double NarrowestExit = 0.72;

    /// <summary>Against a gap or a symbol that is one of several of the same width, as windows are.</summary>
    private const double RepeatedPenalty = 1;
    private const int RepeatsOfWindow = 4;
    private const double SameWidth = 0.04;

    /// <summary>Against a stair on a plan that has outer doors, and so is likely the ground floor.</summary>
    private const double GroundFloorPenalty = 3;

    /// <summary>Against the mouth or the first step of a stair that has a stairwell, whose door is the exit.</summary>
    private const double EnclosedPenalty = 2.5;

    /// <summary>A stairwell with more doorways than this is the hall of its rooms.</summary>
    private const int MostStairDoors = 2;

    private readonly ShutPlan plan;
    private readonly bool hasOuterDoors;
    private readonly List<double> windowWidths;

    /// <summary>
    /// For each room, the area that can be reached from it without passing through a stairwell or a forecourt.
    /// </summary>
    private readonly Dictionary<Basin, double> served = [];
    private readonly double mostServed;

    private CandidateRanking(List<ExitCandidate> candidates, ShutPlan plan)
    {
        this.plan = plan;
        hasOuterDoors = candidates.Exists(candidate => candidate.Way == WayOut.OuterDoor);
        windowWidths = [.. candidates.Where(MayBeWindow).Select(candidate => candidate.Line.Length)];
        foreach (Basin room in plan.Rooms.Map.Basins.Where(basin => plan.IsRoom(basin) && !IsWayOut(basin)))
        {
            if (served.ContainsKey(room))
                continue;

            HashSet<Basin> part = plan.Rooms.Reach(room, link => !IsWayOut(link.To));
            double area = part.Sum(plan.Rooms.Area);
            foreach (Basin basin in part)
                served[basin] = area;
        }

        mostServed = served.Values.DefaultIfEmpty(1).Max();
    }

    /// <summary>The candidates with their likelihoods, the likeliest first.</summary>
    /// <param name="found">Each with the room that it leads out of.</param>
    /// <param name="plan">Their plan.</param>
    public static List<ExitCandidate> Rank(List<(ExitCandidate Candidate, Basin Inside)> found, ShutPlan plan)
    {
        if (found.Count == 0)
            return [];

        var ranking = new CandidateRanking(found.ConvertAll(way => way.Candidate), plan);
        return
        [
            .. from way in found
            where ranking.ShareServedFrom(way.Inside) >= LeastShareServedBy(way.Candidate.Way)
            let ranked = ranking.Weigh(way.Candidate, way.Inside)
            orderby ranked.Likelihood descending
            select ranked,
        ];
    }

    private static double LeastShareServedBy(WayOut way) =>
        way switch
        {
            WayOut.StairDoor => LeastShareAtStair,
            WayOut.PorchDoor => LeastShareAtForecourt,
            _ => 0,
        };

    /// <summary>For how it is drawn.</summary>
    private static double ScoreOf(WayOut way) =>
        way switch
        {
            WayOut.OuterDoor => 6,
            WayOut.LikelyDoor or WayOut.StairDoor or WayOut.StairMouth => 5,
            WayOut.GapInGlazing or WayOut.StairHead => 4,
            WayOut.PorchDoor or WayOut.Gate or WayOut.BareGap or WayOut.MarkedEntrance => 3,
            WayOut.Window => 1,
            _ => 0,
        };

    private bool IsWayOut(Basin basin) =>
        plan.Outdoors.Holds(basin) || plan.Stairwells.Contains(basin) || plan.NonRooms.Forecourts.Contains(basin);

    /// <summary>Where windows are drawn, a bare gap is none.</summary>
    private bool MayBeWindow(ExitCandidate candidate) =>
        candidate.Way == WayOut.Window || (candidate.Way == WayOut.BareGap && plan.Glazing.Segments.Length == 0);

    private ExitCandidate Weigh(ExitCandidate candidate, Basin inside)
    {
        bool isStair = candidate.Kind == ExitCandidateKind.StairDoor;
        bool isNamed = !isStair && (candidate.Way == WayOut.MarkedEntrance || plan.Places.IsAtEntrance(candidate.Line));
        int waysIn = plan.Rooms.LinksOf(inside).Count(link => plan.IsRoom(link.To));
        double width = candidate.Line.Length;
        int repeats = windowWidths.Count(other => Math.Abs(other - width) <= SameWidth);

        double score = ScoreOf(candidate.Way) + (ServingScore * ShareServedFrom(inside));
        if (isNamed)
            score += NamedScore;
        if (waysIn >= WaysOfCirculation)
            score += CirculationScore;
        if (width < NarrowestExit)
            score -= NarrowPenalty;
        if (MayBeWindow(candidate) && repeats >= RepeatsOfWindow)
            score -= RepeatedPenalty;
        if (isStair && hasOuterDoors)
            score -= GroundFloorPenalty;
        if (isStair && plan.Stairwells.Contains(inside) && waysIn <= MostStairDoors)
            score -= EnclosedPenalty;

        // Rounding lets equals keep their order in any unit and at any angle.
        return candidate with
        {
            Likelihood = Math.Round(score, 1),
            IsNamedEntrance = isNamed,
            IsOffCirculation = waysIn >= WaysOfCirculation || plan.Stairwells.Contains(inside),
        };
    }

    /// <summary>A stairwell or a forecourt serves what the rooms beside it do.</summary>
    private double ShareServedFrom(Basin room)
    {
        IEnumerable<Basin> rooms = served.ContainsKey(room) ? [room] : plan.Rooms.LinksOf(room).Select(link => link.To);
        return rooms.Select(basin => served.GetValueOrDefault(basin)).DefaultIfEmpty().Max() / mostServed;
    }
}
