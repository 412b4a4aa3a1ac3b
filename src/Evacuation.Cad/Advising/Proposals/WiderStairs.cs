using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Advising;

/// <summary>Proposes to widen each of a building's stairs, from its foot to its head.</summary>
internal static class WiderStairs
{
    public static IEnumerable<Proposal> All(Trial trial) =>
        from stair in trial.Building?.Building.OpenStairs ?? []
        let proposal = Of(stair, trial, trial.Building!)
        where proposal.Sizes.Count > 0
        select proposal;

    private static Proposal Of(Stairway stair, Trial trial, StackPlan plan)
    {
        JoinedNetwork joined = plan.Joined.Run.Joined;
        List<(TrialFloor Floor, int Gate)> entrances =
        [
            .. from floor in trial.Floors
            from exit in Enumerable.Range(0, floor.Storey.Exits.Count)
            where floor.Storey.Exits[exit].Stair?.Stair == stair.Name
            select (floor, exit),
        ];
        var links = joined.StairLinks.Where(link => link.Value.From.Entrance.Stair == stair.Name).ToList();
        return new Proposal(floor: null, UsualSizes.Stairs.Above(stair.Width).Select(Size))
        {
            Gates = entrances.ConvertAll(entrance => entrance.Floor.Plan.Gates[entrance.Gate]),
        };

        (ChangeStep, Relief[]) Size(double width)
        {
            var alteration = new Alteration(AlterationKind.Stair) { Stair = stair.Name, Width = width };
            Segment place = stair.Runs[0].Foot.Entrance.Step;
            var step = new ChangeStep(
                ChangeKind.WidenStair,
                $"stair '{stair.Name}'",
                alteration,
                place,
                stair.From.Scale
            )
            {
                Storey = stair.From.Name,
                Was = stair.Width,
                Width = width,
                Flights = stair.Runs.Count,
            };
            IEnumerable<Relief> onFloors = entrances.SelectMany(entrance =>
                WiderWays.ReliefsOf(entrance.Floor, entrance.Gate, width, trial.Code)
            );
            return (step, [.. onFloors, .. links.Select(link => Wider(link.Key, link.Value, width))]);
        }

        Relief Wider(int gate, StairLink link, double width)
        {
            double gain = WiderWays.Gain(link.Move?.Run.Width ?? link.From.Entrance.Width, width, trial.Code);
            return new WiderGate(gate, gain * joined.Network.Model.Gates[gate].Capacity);
        }
    }
}
