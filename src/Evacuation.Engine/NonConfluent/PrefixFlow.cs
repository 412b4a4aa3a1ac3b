using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// The first steps of a schedule as a static flow: how many people use each passage, without saying when.
/// <see cref="FastScheduler"/> defines the prefix and the suffix.
/// </summary>
/// <remarks>
/// Each person leaves by a lane during the prefix, occupies a cell when the suffix begins, or is <b>unrouted</b>: in
/// some cell with no way on yet.
/// </remarks>
internal sealed class PrefixFlow
{
    /// <summary>What <see cref="NextUsedSide"/> returns when there is none.</summary>
    public const int NoSide = Side.Count;

    /// <summary>At first the prefix is the whole schedule, and everyone is unrouted.</summary>
    public PrefixFlow(Floor floor, int steps)
    {
        Floor = floor;
        Steps = steps;
        PrefixSteps = steps;
        Arrivals = new int[Side.Count * floor.CellCount];
        Load = new int[floor.CellCount];
        IsOccupied = new bool[floor.CellCount];
        Unrouted = new int[floor.CellCount];
        Array.Fill(Unrouted, 1);
    }

    public Floor Floor { get; }

    /// <summary>The length that the whole schedule aims at.</summary>
    public int Steps { get; private set; }

    /// <summary>The steps before the suffix.</summary>
    public int PrefixSteps { get; set; }

    /// <summary>At <c>4 * cell + side</c>, the people who come in through that side.</summary>
    public int[] Arrivals { get; }

    /// <summary>The people who go on from each cell, or leave from it.</summary>
    public int[] Load { get; }

    /// <summary>Whether each cell is occupied when the suffix begins.</summary>
    public bool[] IsOccupied { get; }

    /// <summary>The people in each cell who have no way on yet.</summary>
    public int[] Unrouted { get; }

    /// <summary>No schedule of this length moves more people on from the cell during the prefix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Capacity(int cell) => Math.Min(PrefixSteps, Steps - Floor.LaneDistance[cell]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsLane(int cell) => Floor.LaneDistance[cell] == 0;

    /// <summary>The index in <see cref="Arrivals"/> of those who go out through a side that has a passage.</summary>
    public int Outgoing(int cell, int side)
    {
        int neighbour = Floor.Neighbours[(Side.Count * cell) + side];
        return (Side.Count * neighbour) + Side.Opposite(side);
    }

    /// <summary>The first side, from the given one on, through which people go out; or <see cref="NoSide"/>.</summary>
    public int NextUsedSide(int cell, int firstSide)
    {
        for (int side = firstSide; side < Side.Count; side++)
        {
            if (PeopleGoingOut(cell, side) != 0)
                return side;
        }

        return NoSide;
    }

    /// <summary>Adds steps to the prefix.</summary>
    public void Lengthen(int steps)
    {
        Steps += steps;
        PrefixSteps += steps;
    }

    /// <summary>Makes unrouted the people that a cell has no capacity for. The flow must have no cycles.</summary>
    public void ShedOverloads()
    {
        for (int cell = 0; cell < Load.Length; cell++)
        {
            while (Load[cell] > Capacity(cell))
            {
                WithdrawOnePerson(cell);
                Unrouted[cell]++;
            }
        }
    }

    /// <summary>
    /// Throws unless everyone is accounted for and no cell is over its capacity. A proof must not rest on a slip.
    /// </summary>
    public void CheckConservation()
    {
        for (int cell = 0; cell < Load.Length; cell++)
        {
            if (!AddsUp(cell))
                throw new InvalidOperationException($"The traffic at {Floor.Cells[cell]} does not add up.");
        }
    }

    private bool AddsUp(int cell)
    {
        int arriving = 0;
        int goingOut = 0;
        for (int side = 0; side < Side.Count; side++)
        {
            int people = Arrivals[(Side.Count * cell) + side];
            if (people < 0)
                return false;
            arriving += people;
            goingOut += PeopleGoingOut(cell, side);
        }

        // One person starts in each cell. Those who pass a lane leave the floor, and go out through no side.
        int remaining = Unrouted[cell] + (IsOccupied[cell] ? 1 : 0);
        int passing = 1 + arriving - remaining;
        int dueToGoOut = IsLane(cell) ? 0 : passing;
        return Unrouted[cell] >= 0 && passing == Load[cell] && goingOut == dueToGoOut && passing <= Capacity(cell);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PeopleGoingOut(int cell, int side) =>
        Floor.Around(cell)[side] == Floor.None ? 0 : Arrivals[Outgoing(cell, side)];

    // Follows one person to a lane, or to a cell where someone is unrouted and can take over the rest of the way.
    private void WithdrawOnePerson(int cell)
    {
        Load[cell]--;
        while (!IsLane(cell))
        {
            int passage = Outgoing(cell, NextUsedSide(cell, firstSide: 0));
            Arrivals[passage]--;
            cell = passage / Side.Count;
            if (Unrouted[cell] > 0)
            {
                Unrouted[cell]--;
                return;
            }

            Load[cell]--;
        }
    }
}
