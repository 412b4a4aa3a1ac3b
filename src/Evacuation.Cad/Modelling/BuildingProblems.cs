using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Modelling;

/// <summary>The reasons why a building cannot be planned.</summary>
internal static class BuildingProblems
{
    private const int CandidatesShown = 24;

    public static Problem? OfStrandedExits(SnappedPlan plan, DrawingScale scale)
    {
        if (plan.StrandedExits is not [var exit, ..])
            return null;

        return new Problem(
            ProblemCodes.BadExit,
            $"Exit '{exit.Id}' at {scale.Text(exit.Line.Middle)} touches no floor. "
                + $"Put it in a doorway of the building, jamb to jamb. "
                + $"If it is in one, the walls there do not enclose a room: {Remedies.CloseRoom}",
            scale.Point(exit.Line.Middle)
        );
    }

    /// <summary>It judges the plans with exits, or failing those the largest.</summary>
    public static Problem? OfOpenings(List<SnappedPlan> plans)
    {
        List<SnappedPlan> judged = plans.FindAll(plan => plan.Exits.Count > 0);
        if (judged.Count == 0 && plans.MaxBy(plan => plan.Areas.IndoorArea) is { } largest)
            judged.Add(largest);
        if (!judged.Exists(plan => plan.Areas.HasNoOpenings))
            return null;

        return new Problem(
            ProblemCodes.NoOpenings,
            $"The drawing has no openings: its rooms are closed outlines, with no doors or gaps between them, "
                + $"so no route can be found. {Remedies.AddDoors}"
        );
    }

    /// <param name="building">The building.</param>
    /// <param name="names">The names of all its exits, open or closed.</param>
    /// <param name="settings">They say which are closed.</param>
    /// <param name="scale">For the places of the candidates.</param>
    public static Problem? OfExits(
        Building building,
        IReadOnlySet<string> names,
        PlanSettings settings,
        DrawingScale scale
    )
    {
        if (names.Count > 0 && settings.ClosedExits.FirstOrDefault(id => !names.Contains(id)) is { } unknown)
        {
            string known = Words.Some(names.Order(StringComparer.Ordinal));
            return new Problem(ProblemCodes.BadSetting, $"{Terms.Close} names '{unknown}', but the exits are {known}.");
        }

        if (building.StoreysWithExits.Count > 0)
            return null;
        if (names.Count > 0 && names.IsSubsetOf(settings.ClosedExits))
            return new Problem(ProblemCodes.NoExits, $"{Terms.Close} leaves no exit. Keep at least one open.");
        if (building.Storeys.Count == 0)
        {
            return new Problem(
                ProblemCodes.NoWalls,
                $"The walls that were found enclose no room. {Remedies.CheckWalls}"
            );
        }
        return new Problem(ProblemCodes.NoExits, AskForExits(building.Candidates, settings, scale));
    }

    private static Phrase AskForExits(
        IReadOnlyList<ExitCandidate> candidates,
        PlanSettings settings,
        DrawingScale scale
    )
    {
        if (candidates.Count == 0)
            return $"No exits are tagged, and no outer door or stair door was found. {Remedies.TagExits}";

        Phrase searched = Phrase.Empty;
        if (settings.OuterDoorsAreExits)
            searched = $", and {Terms.AutomaticExits} found no outer door";
        Phrase remedy = Remedies.ChooseAmongCandidates(
            hasOuterDoors: candidates.Any(candidate => candidate.Kind == ExitCandidateKind.OuterDoor)
        );

        List<Phrase> rows = [$"No exits are tagged{searched}. {remedy}"];
        rows.AddRange(candidates.Take(CandidatesShown).Select((candidate, position) => candidate.Row(position, scale)));
        if (candidates.Count > CandidatesShown)
            rows.Add($"  and {candidates.Count - CandidatesShown} more");
        return Phrase.Join("\n", rows);
    }
}
