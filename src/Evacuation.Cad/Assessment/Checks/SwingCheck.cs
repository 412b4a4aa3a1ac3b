using Evacuation.Cad.Codes;
using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Assessment;

/// <summary>Checks that doors for many people open the way that they go.</summary>
internal sealed class SwingCheck(StoreyPlan plan, Timing timing, CodeTable table, CheckList list)
{
    public const string Name = "door-swing";

    private readonly Storey storey = plan.Storey;

    public void Run(EscapeWays ways)
    {
        if (table.Find(RuleNames.AgainstSwing) is not { } rule)
        {
            list.LacksRule(Name, RuleNames.AgainstSwing);
            return;
        }

        List<Use> uses = [.. Uses(ways).Where(use => use.People > 0)];
        List<Use> unknown = uses.FindAll(use => use.Swing == DoorSwing.Unknown && use.People > rule.Value);
        List<Measurement> against =
        [
            .. from use in uses
            where use.Swing == use.Against
            select new Measurement(
                rule,
                use.Gate.Line,
                use.People,
                rule.Value,
                $"{use.Gate.Name} serves {Words.People(use.People)} and opens against them, which it may for up to "
                    + $"{rule.Value}."
            ),
        ];
        if (against.Count == 0 && unknown.Count == 0)
        {
            against.Add(
                new Measurement(
                    rule,
                    storey.Exits[0].Line,
                    0,
                    rule.Value,
                    $"No door for more than {rule.Value} people opens against them."
                )
            );
        }

        list.AtMost(Name, "people", against.Where(door => unknown.Count == 0 || door.Figure > door.Limit));
        foreach (Use use in unknown)
        {
            list.NotChecked(
                Name,
                $"{use.Gate.Name} serves {use.People} people, and the drawing does not show which way it opens.",
                use.Gate.Line
            );
        }
    }

    /// <summary>
    /// A door serves all the people of the room that it leads out of, however many the plan sends by it.
    /// </summary>
    private IEnumerable<Use> Uses(EscapeWays ways)
    {
        Dictionary<string, Opening> openings = storey.Openings.ToDictionary(opening => opening.Id);
        Dictionary<Space, double> peopleOf = ways.Spaces.ToDictionary(
            space => space.Space,
            space => space.Space.Kind == SpaceKind.Corridor ? 0 : space.People
        );
        for (int index = 0; index < plan.Gates.Count; index++)
        {
            FloorGate gate = plan.Gates[index];
            if (gate.Kind == GateKind.Exit)
            {
                Exit exit = storey.Exits[index];
                Space inside = storey.SpaceOf(storey.Floor.Graph.Lanes.First(lane => lane.Exit == index).Cell);
                if (exit.IsInWall)
                {
                    yield return UseOf(
                        index,
                        inside,
                        exit.Swing,
                        leadsLeft: exit.Line.Direction.Left.Dot(exit.Outwards) > 0
                    );
                }
            }
            else if (
                gate.Kind == GateKind.Door
                && !openings[gate.Id].IsBare
                && timing.Layout.PassageWalked(index, plan.IsWalked) is { } walked
            )
            {
                bool leadsLeft = !gate.Passages.Contains(walked);
                yield return UseOf(index, storey.SpaceOf(walked / Side.Count), openings[gate.Id].Door.Swing, leadsLeft);
            }
        }

        Use UseOf(int gate, Space from, DoorSwing swing, bool leadsLeft)
        {
            double people = Math.Max(Math.Round(timing.Served[gate]), peopleOf.GetValueOrDefault(from));
            return new Use(plan.Gates[gate], people, swing, leadsLeft ? DoorSwing.ToRight : DoorSwing.ToLeft);
        }
    }

    /// <summary>A door, the people that it serves, its swing, and the swing that would be against them.</summary>
    private sealed record Use(FloorGate Gate, double People, DoorSwing Swing, DoorSwing Against);
}
