using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Stacking;

/// <summary>Decides which end of a stair is its foot on each storey, and which its head on the next.</summary>
/// <remarks>
/// A plan does not show which end of a flight is the higher. So every pair of ends is scored by what lies before them
/// and by the words beside them, on its own storeys and less on the others, since a stair mostly repeats itself.
/// </remarks>
internal sealed class StairDirections(StairColumn column, IReadOnlyList<Level> levels)
{
    // What each piece of evidence counts for, beside 1 for an end that opens on the floor.
    private const double ShapeScore = 0.6;
    private const double WordScore = 1;
    private const double GivenScore = 10;
    private const double OtherStoreysShare = 0.5;

    /// <summary>A lead of less is a guess.</summary>
    private const double LeastLead = 0.15;

    /// <summary>Two ends face the same way if they are within 45 degrees.</summary>
    private const double SameWayCosine = 0.7;

    public Stairway Join(string name)
    {
        List<List<Choice>> choices = [.. Enumerable.Range(0, column.Drawn.Count - 1).Select(ChoicesOf)];
        List<StairRun> runs = [];
        foreach (List<Choice> own in choices)
        {
            List<Choice> ranked = [.. own.OrderByDescending(Score)];
            Choice best = ranked[0];
            Choice? rival = ranked.Find(other => !other.RunsLike(best));
            double width = Math.Min(column.Drawn[runs.Count].Width, column.Drawn[runs.Count + 1].Width);
            runs.Add(
                new StairRun(LandingAt(runs.Count, best.Foot), LandingAt(runs.Count + 1, best.Head), width)
                {
                    IsGuessed = rival is not null && Score(best) - Score(rival) < LeastLead,
                }
            );
        }

        return new Stairway(name, runs, column.Drawn);

        double Score(Choice choice) =>
            choice.Score
            + (
                OtherStoreysShare
                * choices.Average(others =>
                    others.Where(choice.RunsLike).Select(other => other.Score).DefaultIfEmpty().Max()
                )
            );

        Landing LandingAt(int place, StairEnd end) =>
            new(
                LevelOf(place),
                new StairEntrance(name, end.Step, column.Drawn[place].Width, column.Drawn[place].IsEnclosed)
                {
                    StepOff = end.OtherStep,
                }
            );
    }

    private static bool AreSameWay(Vec2 one, Vec2 other) => one.Dot(other) > SameWayCosine;

    private Level LevelOf(int place) => levels[column.From.Index + place];

    private List<Choice> ChoicesOf(int run)
    {
        var (lower, upper) = (column.Drawn[run], column.Drawn[run + 1]);
        StairEnd? givenFoot = NearestTo(column.Given?.At, run);
        StairEnd? givenHead = NearestTo(column.Given?.Head, run + 1);
        return [.. lower.Ends.SelectMany(_ => upper.Ends, Of)];

        Choice Of(StairEnd foot, StairEnd head)
        {
            Vec2 footWay = LevelOf(run).DirectionOf(foot.Step.Direction);
            Vec2 headWay = LevelOf(run + 1).DirectionOf(head.Step.Direction);
            double score = foot.Openness + head.Openness;
            score += AreSameWay(footWay, headWay) == (lower.TurnsBack || upper.TurnsBack) ? ShapeScore : 0;
            score += foot.SaysUp ? WordScore : 0;
            score += head.SaysDown ? WordScore : 0;
            score += foot == givenFoot ? GivenScore : 0;
            score += head == givenHead ? GivenScore : 0;
            return new Choice(foot, head, footWay, headWay, score);
        }
    }

    private StairEnd? NearestTo(DrawingPoint? given, int place)
    {
        if (given is not { } point)
            return null;

        Vec2 here = LevelOf(place).Over(column.From, column.From.Scale.Metres(point));
        return column.Drawn[place].Ends.MinBy(end => end.Step.DistanceTo(here));
    }

    /// <summary>A foot and a head, each with its direction in the building.</summary>
    private sealed record Choice(StairEnd Foot, StairEnd Head, Vec2 FootWay, Vec2 HeadWay, double Score)
    {
        public bool RunsLike(Choice other) => AreSameWay(FootWay, other.FootWay) && AreSameWay(HeadWay, other.HeadWay);
    }
}
