using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Follows a schedule one step at a time, and stops at the first broken rule.</summary>
/// <remarks>
/// Idea: lift everyone who moves, then set each down; whoever finds the cell taken has collided.
/// Guarantee: it trusts nothing but the floor and the moves, and shares no code with the solvers.
/// Cost: linear in the moves, with memory for one step.
/// </remarks>
internal sealed class ScheduleReplay
{
    private readonly Floor floor;
    private readonly bool[] isEmpty;
    private readonly bool[] isLane;

    public ScheduleReplay(Floor floor)
    {
        this.floor = floor;
        isEmpty = new bool[floor.CellCount];
        isLane = new bool[floor.CellCount];
        foreach (var lane in floor.Lanes)
            isLane[lane.Cell] = true;
    }

    public int Steps { get; private set; }

    public bool IsOccupied(int cell) => !isEmpty[cell];

    /// <summary>Takes a step in which everyone not named waits. Returns what is wrong with it, or null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PlanFault? Step(List<Move> moves)
    {
        Steps++;
        foreach (var move in moves)
        {
            if (isEmpty[move.Cell])
                return Fault(move.Cell, "nobody is here to move");
            isEmpty[move.Cell] = true;
        }

        foreach (var (cell, action) in moves)
        {
            if (action == Move.Leave)
            {
                if (!isLane[cell])
                    return Fault(cell, "someone leaves from a cell that is no lane");
                continue;
            }

            int target = floor.Around(cell)[action];
            if (target == Floor.None)
                return Fault(cell, "someone walks into a wall");
            if (!isEmpty[target])
                return Fault(target, "two people end in this cell");
            isEmpty[target] = false;
        }

        return null;
    }

    /// <summary>After the last step: where someone is left behind, or null.</summary>
    public PlanFault? Finish()
    {
        int occupied = Array.IndexOf(isEmpty, false);
        return occupied < 0 ? null : Fault(occupied, "someone is still here at the end");
    }

    private PlanFault Fault(int cell, string reason) => new(floor.Cells[cell], reason);
}
