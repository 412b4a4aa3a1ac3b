using Evacuation.Cad.Model;

namespace Evacuation.Cad.Planning;

/// <summary>Measures travel as a code does: by the shortest walk at any angle, whatever a plan says.</summary>
internal static class ShortestWalks
{
    /// <summary>The metres from each cell's centre to the nearest exit.</summary>
    /// <param name="storey">The storey.</param>
    /// <param name="beyond">For each exit, the metres that count beyond it.</param>
    public static double[] ToExits(Storey storey, Func<int, double> beyond)
    {
        Floor floor = storey.Floor.Graph;
        Compartments parts = storey.Parts;
        var marching = new FastMarching(floor, parts, Array.ConvertAll(floor.LaneDistance, distance => distance == 0));
        var metres = new double[floor.CellCount];
        foreach (var lanes in floor.Lanes.GroupBy(lane => parts.Of[lane.Cell]))
        {
            float[] walks = marching.WalksTo([.. lanes.Select(GoalOf)]);
            for (int place = 0; place < walks.Length; place++)
                metres[parts.Cells[lanes.Key][place]] = walks[place] * storey.Frame.CellSize;
        }

        return metres;

        Goal GoalOf(Lane lane) =>
            new(lane.Cell, storey.GoalOf(lane).Walk + (float)(beyond(lane.Exit) / storey.Frame.CellSize));
    }
}
