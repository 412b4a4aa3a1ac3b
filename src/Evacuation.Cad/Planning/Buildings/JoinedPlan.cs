using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Planning;

/// <summary>The one plan of a building, in seconds.</summary>
/// <param name="Time">Of all of it.</param>
/// <param name="Storeys">Its part on each plan that has a way out, from the lowest up.</param>
/// <param name="Run">The plan, run.</param>
/// <param name="NearestRun">Everyone by the nearest stair and from there by the nearest exit, run.</param>
/// <param name="LimitingStairs">The stairs whose width sets the lower bound.</param>
/// <param name="Losses">One for each exit and stair, if they were asked for.</param>
internal sealed record JoinedPlan(
    PlanTime Time,
    IReadOnlyList<(Level Level, StoreyPlan Plan)> Storeys,
    JoinedRun Run,
    JoinedRun NearestRun,
    IReadOnlyList<string> LimitingStairs,
    IReadOnlyList<LostWay> Losses
)
{
    /// <summary>Queues that take room are worth a word if they add more than this share of the time.</summary>
    private const double LargestOverrun = 0.02;

    /// <summary>
    /// When the last stair is clear if queues take room on the stairs; null if that is about the plan's time.
    /// </summary>
    public double? SecondsWithFullStairs =>
        Run.StairsCleared > (1 + LargestOverrun) * Time.Value ? Run.StairsCleared : null;
}
