using Evacuation.Cad.Model;

namespace Evacuation.Cad.Planning;

/// <summary>A storey with one exit lost.</summary>
/// <param name="Exit">The lost exit, among its storey's.</param>
/// <param name="Time">Seconds or steps, as the plan's, for those who still get out.</param>
/// <param name="Loads">The people for each exit.</param>
/// <param name="CutOffArea">Square metres that reach no exit any more.</param>
/// <param name="CutOffPeople">The people there.</param>
internal sealed record LostExit(int Exit, double Time, double[] Loads, double CutOffArea, double CutOffPeople)
{
    /// <summary>The share of the effort that each of these plans gets.</summary>
    public const double Effort = 0.4;

    /// <summary>Plans the loss of each of a storey's exits, side by side, within one budget.</summary>
    public static LostExit[] Each(Storey storey, SearchBudget budget, Func<int, SearchBudget, LostExit> plan)
    {
        var scenarios = new LostExit[storey.Exits.Count];
        SearchTurns turns = budget.InTurns(scenarios.Length, atOnce: Environment.ProcessorCount);
        Parallel.For(0, scenarios.Length, lost => scenarios[lost] = plan(lost, turns.Next()));
        return scenarios;
    }

    /// <summary>Counts where some routes take the people.</summary>
    /// <param name="storey">The storey.</param>
    /// <param name="lost">The exit.</param>
    /// <param name="laneOf">The lane at which each cell's route ends, or <see cref="Lane.None"/>.</param>
    /// <param name="people">How many start in each cell.</param>
    /// <param name="time">How long the routes take.</param>
    public static LostExit Of(Storey storey, int lost, int[] laneOf, double[] people, double time)
    {
        var loads = new double[storey.Exits.Count];
        double cutOffPeople = 0;
        for (int cell = 0; cell < laneOf.Length; cell++)
        {
            if (laneOf[cell] == Lane.None)
                cutOffPeople += people[cell];
            else
                loads[storey.Floor.Graph.Lanes[laneOf[cell]].Exit] += people[cell];
        }

        double cutOffArea = laneOf.Count(lane => lane == Lane.None) * storey.Frame.CellArea;
        return new LostExit(lost, time, loads, cutOffArea, cutOffPeople);
    }
}
