using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Stacking;

/// <summary>The reasons why a stack of storeys cannot be planned.</summary>
internal static class StackProblems
{
    /// <param name="building">The building.</param>
    /// <param name="ofStoreys">What would stop each storey from being planned alone.</param>
    /// <param name="hasStairDoors">Whether any exit that is marked leads on to a stair.</param>
    public static Problem? Of(StackedBuilding building, List<Problem?> ofStoreys, bool hasStairDoors)
    {
        foreach (var (storey, modelled) in building.Storeys.Zip(ofStoreys))
        {
            // One storey need have no exit, nor those that are closed.
            Problem? problem = storey.Level.Drawing.Read.Problem ?? modelled;

            // A model's storey with nothing but closed rooms is not misread, and gets its warning.
            if (building.Source.Model is not null && problem?.Code is ProblemCodes.NoWalls or ProblemCodes.NoOpenings)
                continue;
            if (problem is { Code: not (ProblemCodes.NoExits or ProblemCodes.BadSetting) })
                return On(storey, problem);
        }

        return OfSize(building)
            ?? OfStairNames(building)
            ?? OfClosedNames(building)
            ?? OfExits(building, ofStoreys[building.Ground.Index], hasStairDoors);
    }

    private static Problem On(StackedStorey storey, Problem problem) =>
        problem with
        {
            Text = $"On storey '{storey.Name}': {problem.Text}",
        };

    private static IEnumerable<Exit> AllExits(StackedStorey storey) =>
        storey.Plans.Storeys.SelectMany(plan => plan.Exits.Concat(plan.ClosedExits));

    private static Problem? OfSize(StackedBuilding building)
    {
        long cells = building
            .Storeys.SelectMany(storey => storey.Plans.Storeys)
            .Sum(plan => (long)plan.Floor.CellCount);
        return cells <= GridLimits.MostCells
            ? null
            : new Problem(
                ProblemCodes.TooLarge,
                $"The storeys have {cells} cells together, and the limit is {GridLimits.MostCells}. Use larger cells."
            );
    }

    /// <summary>Closing the one would close the other, and the tables could not tell them apart.</summary>
    private static Problem? OfStairNames(StackedBuilding building)
    {
        IEnumerable<string> exits = building
            .Storeys.SelectMany(AllExits)
            .Where(exit => exit.Stair is null)
            .Select(exit => exit.Id);
        IEnumerable<string> stairs = building.Source.Layout.Stairs.Select(stair => stair.Name);
        return stairs.Intersect(exits, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } name
            ? new Problem(ProblemCodes.BadSetting, $"A stair and an exit are both called '{name}'. Rename the stair.")
            : null;
    }

    private static Problem? OfClosedNames(StackedBuilding building)
    {
        List<string> plain =
        [
            .. building.Stairs.Select(stair => stair.Name),
            .. building.Storeys.SelectMany(AllExits).Select(exit => exit.Id),
        ];
        IEnumerable<string> full = building.Storeys.SelectMany(AllExits, (storey, exit) =>
            StackedBuilding.FullName(storey.Level, exit.Id)
        );
        IEnumerable<string> closed = building.Settings.ClosedExits.Concat(
            building.Storeys.SelectMany(storey => storey.Level.Source.Settings.ClosedExits)
        );
        if (closed.Except([.. plain, .. full], StringComparer.OrdinalIgnoreCase).FirstOrDefault() is not { } unknown)
            return null;

        string known = Words.Some(plain.Distinct().Order(StringComparer.Ordinal));
        return new Problem(
            ProblemCodes.BadSetting,
            $"{Terms.Close} names '{unknown}', but the stairs and exits are {known}."
        );
    }

    private static Problem OfModelExits(StackedBuilding building)
    {
        StackedStorey ground = building.Storeys[building.Ground.Index];
        IEnumerable<OuterDoor> doors = building.Storeys.SelectMany(storey =>
            storey.Level.Drawing.Elements.Known!.OuterDoors
        );
        Phrase why = $"no outer door is marked as a fire exit. {Remedies.ChooseModelExits}";
        if (!doors.Any(door => door.LeadsAway))
        {
            why =
                $"no door leads to open ground or to an outside stair. If there is a way out on '{ground.Name}', "
                + $"{Remedies.GiveAsExit}";
        }

        List<Phrase> rows = [$"The building has no exit, since {why}"];
        rows.AddRange(
            building.CandidatesOnGround.Select((candidate, position) => candidate.Row(position, ground.Level.Scale))
        );
        return new Problem(ProblemCodes.NoExits, Phrase.Join("\n", rows));
    }

    private static Problem? OfExits(StackedBuilding building, Problem? ofGround, bool hasStairDoors)
    {
        if (building.Storeys.Any(storey => storey.Exits.Any()))
            return null;
        if (building.Storeys.SelectMany(AllExits).Any(exit => exit.Stair is null))
        {
            return new Problem(
                ProblemCodes.NoExits,
                $"{Terms.Close} leaves no way out of the building. Keep at least one open."
            );
        }

        if (building.Ground.Drawing.Elements.Known is not null)
            return OfModelExits(building);

        string why = hasStairDoors ? " Those that are marked all lead on to stairs." : "";
        Problem onGround = On(
            building.Storeys[building.Ground.Index],
            ofGround ?? new Problem(ProblemCodes.NoExits, Remedies.TagExits)
        );
        return onGround with { Text = $"The building has no exit.{why} {onGround.Text}" };
    }
}
