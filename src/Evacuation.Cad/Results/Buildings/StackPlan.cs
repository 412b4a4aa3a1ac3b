using Evacuation.Cad.Codes;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Results;

/// <summary>A way out of a building.</summary>
/// <param name="Name">Unique in the building.</param>
/// <param name="Storey">The storey that it is on.</param>
/// <param name="Load">Its place, and the people of all storeys who take it.</param>
internal sealed record BuildingExit(string Name, StoreyResult Storey, ExitLoad Load);

/// <summary>The plan of a stack of storeys, and its sums. A building's outputs are made from this.</summary>
internal sealed class StackPlan
{
    public StackPlan(
        StackedBuilding building,
        CodeTable code,
        JoinedPlan joined,
        IReadOnlyList<StoreyResult> storeys,
        IEnumerable<Finding> findings
    )
    {
        Building = building;
        Code = code;
        Joined = joined;
        Storeys = storeys;
        Findings = Finding.InOrder(findings);
        Stairs = [.. building.Stairs.Select(stair => new StairLoad(stair, joined))];
        Exits =
        [
            .. storeys.SelectMany(
                storey => storey.Exits,
                (storey, exit) => new BuildingExit(building.NameOf(storey.Level, exit.Exit), storey, exit)
            ),
        ];
        Scenarios = [.. joined.Losses.Select(loss => new LostExitScenario(loss))];
    }

    public StackedBuilding Building { get; }
    public string Name => Building.Name;
    public PlanSettings Settings => Building.Settings;
    public CodeTable Code { get; }

    /// <summary>Null unless it was asked for.</summary>
    public Advice? Advice { get; init; }
    public JoinedPlan Joined { get; }
    public PlanTime Time => Joined.Time;

    /// <summary>From the lowest up, with those that have no way out.</summary>
    public IReadOnlyList<StoreyResult> Storeys { get; }

    /// <summary>Closed ones too.</summary>
    public IReadOnlyList<StairLoad> Stairs { get; }
    public IReadOnlyList<BuildingExit> Exits { get; }
    public IReadOnlyList<LostExitScenario> Scenarios { get; }

    /// <summary>Of the whole and of each storey, warnings first.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>Those who get out.</summary>
    public double People => Storeys.Sum(storey => storey.People);

    /// <summary>The part of the plan in which those who take some stair go on.</summary>
    public PlannedStorey After(StairTrip trip) =>
        Storeys[trip.End.Level.Index].Plan!.Storeys.First(planned => planned.Storey == trip.Place.Plan);

    /// <summary>The exit of the building at which those end who leave a plan by one of its exits or stairs.</summary>
    public BuildingExit FinalExit(PlannedStorey planned, int exit)
    {
        while (planned.Plan.Trips.TryGetValue(exit, out StairTrip? trip))
        {
            planned = After(trip);
            exit = planned.Plan.ExitIndexOf(trip.Place.Cell);
        }

        return Exits.First(known => ReferenceEquals(known.Load.Storey, planned) && known.Load.Index == exit);
    }
}
