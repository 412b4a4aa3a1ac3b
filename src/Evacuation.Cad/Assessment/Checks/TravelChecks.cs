using Evacuation.Cad.Codes;
using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;

namespace Evacuation.Cad.Assessment;

/// <summary>Checks the longest walks from each space: to an exit, to a choice of ways, and out of a dead end.</summary>
internal sealed class TravelChecks(Storey storey, EscapeWays ways, CodeTable table, CheckList list)
{
    public const string Travel = "travel";
    public const string OneWay = "travel-one-way";
    public const string DeadEnd = "dead-end";

    /// <summary>Routes that set off at a smaller angle, in degrees, count as one.</summary>
    private const double ChoiceAngle = 45;

    /// <summary>A dead end runs to its mouth, where the two ways lie nearly opposite.</summary>
    private const double MouthAngle = 120;

    /// <summary>A recess that is less than this many times as long as it is wide is no dead end.</summary>
    private const double LeastDeadEndAspect = 2.5;

    public void Run(List<FloorPart> parts, RoomRoles roles, IReadOnlyDictionary<int, StairTrip> trips)
    {
        Check(Travel, RuleNames.Travel, "to the nearest exit", () =>
            ways.TravelDistances(exit => trips.GetValueOrDefault(exit)?.OpenTravel ?? 0)
        );
        Check(OneWay, RuleNames.OneWay, "with only one way to go", () =>
            Array.ConvertAll(CommonPaths.Of(storey, ways, ChoiceAngle), path => path.Length)
        );
        Check(DeadEnd, RuleNames.DeadEnd, "out of a dead end", () => DeadEnds(parts, roles));
    }

    /// <summary>Dead ends are limited in passages, and only on a floor that needs two exits.</summary>
    private double[] DeadEnds(List<FloorPart> parts, RoomRoles roles)
    {
        CommonPath[] paths = CommonPaths.Of(storey, ways, MouthAngle);
        var lengths = new double[paths.Length];
        foreach (FloorPart part in parts.Where(part => table.Band(RuleNames.Exits, part.People) is not { Value: <= 1 }))
        {
            foreach (int cell in part.Cells.Where(roles.MayBePassage))
            {
                lengths[cell] =
                    paths[cell].InCorridors >= LeastDeadEndAspect * paths[cell].MeanCorridorWidth
                        ? paths[cell].InCorridors
                        : 0;
            }
        }

        return lengths;
    }

    private void Check(string name, string ruleName, string what, Func<double[]> measure)
    {
        if (table.Find(ruleName) is not { } rule)
        {
            list.LacksRule(name, ruleName);
            return;
        }

        double[] walks = measure();
        list.AtMost(
            name,
            "m",
            storey.Floor.AllCells.GroupBy(storey.SpaceOf, (space, cells) =>
                Longest(space, cells.MaxBy(cell => walks[cell]))
            )
        );

        Measurement Longest(Space space, int cell)
        {
            var place = Segment.OfPoint(storey.Floor.Centre(cell));
            if (walks[cell] == 0)
                return new Measurement(rule, place, 0, rule.Value, $"There is no walk {what} that the code limits.");

            // The walk starts in the corner, half a diagonal beyond the last cell's centre.
            double walk = Math.Round(walks[cell] + (storey.Frame.CellSize / Math.Sqrt(2)), 1);
            return new Measurement(
                rule,
                place,
                walk,
                rule.Value,
                $"In {storey.NameOf(space)}, the longest walk {what} is {walk:0.0} m, and may be {rule.Value:0.##} m."
            );
        }
    }
}
