using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;

namespace Evacuation.Cad;

/// <summary>What happens on a floor if one of its exits is lost, or in a building one of its stairs.</summary>
public sealed class LostExitScenario
{
    internal LostExitScenario(Storey storey, LostExit lost)
        : this(
            new LostWay(
                storey.Exits[lost.Exit].Id,
                lost.Time,
                [.. storey.Exits.Zip(lost.Loads, (exit, people) => (exit.Id, people))],
                lost.CutOffArea,
                lost.CutOffPeople
            )
        ) { }

    internal LostExitScenario(LostWay lost)
    {
        (ExitId, Time, LoadsInOrder, CutOffArea, CutOffPeople) = lost;
        Loads = LoadsInOrder.ToDictionary(StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>The exit that is lost, or in a building the stair.</summary>
    public string ExitId { get; }

    /// <summary>
    /// The time for those who still get out, in the plan's <see cref="PlanTime.Measure"/>. Look at
    /// <see cref="CutOffPeople"/> too.
    /// </summary>
    public double Time { get; }

    /// <summary>The people who leave by each exit of that floor, by its name. In steps, every cell holds one.</summary>
    public IReadOnlyDictionary<string, double> Loads { get; }

    /// <summary>The square metres that reach no exit any more.</summary>
    public double CutOffArea { get; }

    /// <summary>The people there.</summary>
    public double CutOffPeople { get; }

    internal IReadOnlyList<(string ExitId, double People)> LoadsInOrder { get; }
}
