using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Stacking;

/// <summary>
/// All that was understood of a building: its storeys, one above the other, and the stairs that join them.
/// </summary>
/// <param name="Source">What it was made from.</param>
/// <param name="Storeys">From the lowest up.</param>
/// <param name="Stairs">Closed ones too.</param>
/// <param name="Findings">What was assumed or doubted, warnings first.</param>
/// <param name="Problem">Why it cannot be planned as it stands; null if it can.</param>
internal sealed record StackedBuilding(
    BuildingSource Source,
    IReadOnlyList<StackedStorey> Storeys,
    IReadOnlyList<Stairway> Stairs,
    IReadOnlyList<Finding> Findings,
    Problem? Problem
)
{
    /// <summary>More than the tallest building has.</summary>
    public const int MostStoreys = 200;

    public string Name => Source.Name;
    public PlanSettings Settings => Source.Settings;

    /// <summary>The storey at the level of the street.</summary>
    public required Level Ground { get; init; }

    /// <summary>The stairs that the settings do not close.</summary>
    public IEnumerable<Stairway> OpenStairs => Stairs.Where(stair => !IsClosed(stair, Settings));

    /// <summary>The openings there that may be exits. A model's stairs are known, so their doors are none.</summary>
    public IEnumerable<ExitCandidate> CandidatesOnGround =>
        Storeys[Ground.Index]
            .Plans.Candidates.Where(candidate => Source.Model is null || candidate.Kind != ExitCandidateKind.StairDoor);

    public static bool IsClosed(Stairway stair, PlanSettings settings) =>
        settings.ClosedExits.Contains(stair.Name, StringComparer.OrdinalIgnoreCase);

    /// <summary>In metres.</summary>
    public double RiseOf(StairRun run) =>
        run.Rise ?? Storeys[run.Head.Level.Index].Elevation - Storeys[run.Foot.Level.Index].Elevation;

    /// <summary>How an exit is told from those of its name on other storeys.</summary>
    public static string FullName(Level level, string exit) => $"{level.Name}/{exit}";

    /// <summary>An exit's own name, or its full name if another storey has one like it.</summary>
    public string NameOf(Level level, Exit exit)
    {
        bool isShared = Storeys.Any(storey =>
            storey.Level != level
            && storey.Exits.Any(other => other.Id.Equals(exit.Id, StringComparison.OrdinalIgnoreCase))
        );
        return isShared ? FullName(level, exit.Id) : exit.Id;
    }
}
