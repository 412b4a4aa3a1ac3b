namespace Evacuation.Engine;

/// <summary>What everyone does in every step, when people may take different ways from the same cell.</summary>
public sealed class Schedule
{
    private readonly List<int>[] leavers;

    /// <summary>The only way out for a schedule: it is replayed here, and every figure comes from that replay.</summary>
    internal Schedule(Floor floor, MoveLog log, Bound bound)
    {
        Floor = floor;
        Bound = bound;
        Turns = new Turns(floor, log);
        leavers =
        [
            .. Enumerable.Range(0, floor.Lanes.Max(lane => lane.Exit) + 1).Select(_ => new List<int>(log.StepCount)),
        ];
        var exitAt = floor.Lanes.ToDictionary(lane => lane.Cell, lane => lane.Exit);
        var replay = new ScheduleReplay(floor);
        foreach (var moves in Turns.Play())
        {
            Require(replay.Step(moves));
            foreach (var counts in leavers)
                counts.Add(0);
            foreach (var move in moves)
            {
                if (move.Act == Move.Leave)
                    leavers[exitAt[move.Cell]][^1]++;
            }
        }

        Require(replay.Finish());
        Steps = replay.Steps;
        if (Steps < LowerBound)
            throw new InvalidOperationException($"The schedule takes {Steps} steps, under its bound of {LowerBound}.");

        void Require(PlanFault? fault)
        {
            if (fault is not null)
            {
                throw new InvalidOperationException(
                    $"The schedule fails its replay in step {replay.Steps} at {fault.Place}: {fault.Reason}."
                );
            }
        }
    }

    /// <summary>The steps until the floor is empty.</summary>
    public int Steps { get; }

    /// <summary>No evacuation of this floor, of any kind, takes fewer steps.</summary>
    public int LowerBound => Bound.Steps;

    /// <summary>Whether the schedule meets its lower bound.</summary>
    public bool IsOptimal => Steps == LowerBound;

    /// <summary>For each exit and then each step, the number of people who leave. A text grid's exits are in alphabetical order.</summary>
    public IReadOnlyList<IReadOnlyList<int>> ExitLoads => leavers;

    internal Floor Floor { get; }

    internal Bound Bound { get; }

    internal Turns Turns { get; }

    /// <summary>Streams the schedule as text: the grid once for each step, with each cell showing what its occupant does.</summary>
    /// <exception cref="ArgumentException">The schedule was made for another grid.</exception>
    public void Write(TextGrid grid, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(grid);
        ArgumentNullException.ThrowIfNull(stream);
        if (grid.Floor != Floor)
            throw new ArgumentException("The schedule was made for another grid.", nameof(grid));
        ScheduleText.Write(grid, Turns.Play(), stream);
    }
}
