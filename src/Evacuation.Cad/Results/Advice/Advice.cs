using Evacuation.Cad.Problems;

namespace Evacuation.Cad;

/// <summary>What to change in a building, so that it empties sooner or passes its checks.</summary>
public sealed class Advice
{
    internal const string Caveat =
        "Each change was planned in full. Nothing is known of structure, fire compartments, neighbours or the ground "
        + "outside a new exit, so check those.";

    internal Advice(double seconds, IReadOnlyList<AdvisedChange> changes, bool? reachesGoal, string summary)
    {
        Seconds = seconds;
        Changes = changes;
        ReachesGoal = reachesGoal;
        Summary = summary;
    }

    /// <summary>
    /// Alternatives to each other. The first reaches the goal, or else comes nearest. The others follow by what they
    /// gain for the work.
    /// </summary>
    public IReadOnlyList<AdvisedChange> Changes { get; }

    /// <summary>
    /// Whether the building meets the target and fails no check, with the first change or as it is. It is null if there
    /// is no target and no check fails.
    /// </summary>
    public bool? ReachesGoal { get; }

    /// <summary>What was found, or why the goal was not reached, in a few sentences.</summary>
    public string Summary { get; }

    /// <summary>The movement time without any change.</summary>
    internal double Seconds { get; }

    /// <summary>The words of options that a command assumed for the present plan, and so for each change.</summary>
    internal IReadOnlyList<string> Assumed { get; set; } = [];

    /// <summary>The <see cref="Summary"/>.</summary>
    public override string ToString() => Summary;

    /// <summary>Such as "84.2 s, 27% less; mends 2 checks".</summary>
    internal string ResultOf(AdvisedChange change)
    {
        double share = Seconds > 0 ? Math.Round(1 - (change.Seconds / Seconds), 2) : 0;
        string time = share == 0 ? "about as now" : Invariant($"{Math.Abs(share):0%} {(share > 0 ? "less" : "more")}");
        string checks = change.ChecksMended switch
        {
            > 0 => $"; mends {Words.Count(change.ChecksMended, "check")}",
            < 0 => $"; fails {Words.Count(-change.ChecksMended, "more check")}",
            _ => "",
        };
        return Invariant($"{change.Seconds:0.0} s, {time}{checks}");
    }
}
