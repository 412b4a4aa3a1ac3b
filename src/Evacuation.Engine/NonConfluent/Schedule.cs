using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>What everyone does in every step, when people may take different ways from the same cell.</summary>
public sealed class Schedule
{
    private readonly VisitOrder visitOrder;
    private readonly List<int>[] exitLoads;

    /// <summary>Every schedule is replayed here, and every figure comes from that replay.</summary>
    internal Schedule(Floor floor, MoveLog log, Bound bound)
    {
        Floor = floor;
        Bound = bound;
        visitOrder = new VisitOrder(floor, log);
        int exits = floor.Lanes.Max(lane => lane.Exit) + 1;
        exitLoads = new List<int>[exits];
        for (int exit = 0; exit < exits; exit++)
            exitLoads[exit] = new List<int>(log.StepCount);

        Steps = Replay();
        if (Steps < LowerBound)
            throw new InvalidOperationException($"The schedule takes {Steps} steps, under its bound of {LowerBound}.");
    }

    /// <summary>The steps until the floor is empty.</summary>
    public int Steps { get; }

    /// <summary>No evacuation of this floor, of any kind, takes fewer steps.</summary>
    public int LowerBound => Bound.Steps;

    /// <summary>Whether the schedule meets its lower bound.</summary>
    public bool IsOptimal => Steps == LowerBound;

    /// <summary>
    /// For each exit and then each step, the number of people who leave. A text grid's exits are in alphabetical order.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<int>> ExitLoads => exitLoads;

    internal Floor Floor { get; }

    internal Bound Bound { get; }

    /// <summary>
    /// Streams the schedule as text: the grid once for each step, with each cell showing what its occupant does.
    /// </summary>
    /// <exception cref="ArgumentException">The schedule was made for another grid.</exception>
    public void Write(TextGrid grid, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(grid);
        ArgumentNullException.ThrowIfNull(stream);
        if (grid.Floor != Floor)
            throw new ArgumentException("The schedule was made for another grid.", nameof(grid));
        ScheduleText.Write(grid, visitOrder.Play(), stream);
    }

    private static void ThrowIfFaulty(PlanFault? fault, int step)
    {
        if (fault is null)
            return;
        throw new InvalidOperationException(
            $"The schedule fails its replay in step {step} at {fault.Place}: {fault.Reason}."
        );
    }

    // Fills in the exits' loads, and returns the number of steps.
    private int Replay()
    {
        var exitOfCell = Floor.Lanes.ToDictionary(lane => lane.Cell, lane => lane.Exit);
        var replay = new ScheduleReplay(Floor);
        foreach (var moves in visitOrder.Play())
        {
            var fault = replay.Step(moves);
            ThrowIfFaulty(fault, replay.Steps);
            AddToExitLoads(moves, exitOfCell);
        }

        ThrowIfFaulty(replay.Finish(), replay.Steps);
        return replay.Steps;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddToExitLoads(List<Move> moves, Dictionary<int, int> exitOfCell)
    {
        foreach (var loads in exitLoads)
            loads.Add(0);
        foreach (var (cell, action) in moves)
        {
            if (action != Move.Leave)
                continue;
            var loads = exitLoads[exitOfCell[cell]];
            loads[^1]++;
        }
    }
}
