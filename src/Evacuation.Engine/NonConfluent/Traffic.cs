using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// How many people use each passage in the first steps of a schedule, without saying when. They are the people who do not
/// stay for its ending, the last steps, which are known move by move.
/// </summary>
internal sealed class Traffic
{
    public Traffic(Floor floor, int steps)
    {
        Floor = floor;
        Steps = EarlySteps = steps;
        Arrivals = new int[Side.Count * floor.CellCount];
        Load = new int[floor.CellCount];
        Stays = new bool[floor.CellCount];
        Unrouted = new int[floor.CellCount];
        Array.Fill(Unrouted, 1);
    }

    public Floor Floor { get; }

    /// <summary>The length that the whole schedule aims at.</summary>
    public int Steps { get; private set; }

    /// <summary>The steps before the ending.</summary>
    public int EarlySteps { get; set; }

    /// <summary>At <c>4 * cell + side</c>, the people who come in through that side.</summary>
    public int[] Arrivals { get; }

    /// <summary>The people who go on from each cell, or leave from it.</summary>
    public int[] Load { get; }

    /// <summary>Whether each cell is occupied when the ending begins.</summary>
    public bool[] Stays { get; }

    /// <summary>The people in each cell who have no way on yet.</summary>
    public int[] Unrouted { get; }

    /// <summary>No schedule of this length moves more people on from the cell in its early steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Capacity(int cell) => Math.Min(EarlySteps, Steps - Floor.LaneDistance[cell]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsLane(int cell) => Floor.LaneDistance[cell] == 0;

    /// <summary>The index in <see cref="Arrivals"/> of those who go out through a side, which must have a passage.</summary>
    public int Outgoing(int cell, int side) =>
        (Side.Count * Floor.Neighbours[(Side.Count * cell) + side]) + Side.Opposite(side);

    /// <summary>Throws unless everyone is accounted for and no cell is over its capacity. A proof must not rest on a slip.</summary>
    public void Audit()
    {
        for (int cell = 0; cell < Load.Length; cell++)
        {
            int coming = (Stays[cell] ? 0 : 1) - Unrouted[cell],
                going = 0,
                least = Unrouted[cell];
            for (int side = 0; side < Side.Count; side++)
            {
                coming += Arrivals[(Side.Count * cell) + side];
                going += Floor.Around(cell)[side] == Floor.None ? 0 : Arrivals[Outgoing(cell, side)];
                least = Math.Min(least, Arrivals[(Side.Count * cell) + side]);
            }

            if (least < 0 || coming != Load[cell] || going != (IsLane(cell) ? 0 : coming) || coming > Capacity(cell))
                throw new InvalidOperationException($"The traffic at {Floor.Cells[cell]} does not add up.");
        }
    }

    public void Lengthen(int steps)
    {
        Steps += steps;
        EarlySteps += steps;
    }

    /// <summary>Takes their way on from the people that a cell has no time for. The traffic must have no circles.</summary>
    public void ShedOverloads()
    {
        for (int start = 0; start < Load.Length; start++)
        {
            for (; Load[start] > Capacity(start); Unrouted[start]++)
                Withdraw(start);
        }
    }

    /// <summary>Cancels all traffic that goes round in a circle.</summary>
    public void RemoveCircles()
    {
        // Depth first along the traffic. A cell's side only advances, and reaches Side.Count once no circle passes through it.
        var sideOf = new int[Load.Length];
        var isOnPath = new bool[Load.Length];
        var path = new List<int>();
        for (int start = 0; start < Load.Length; start++)
        {
            for (Enter(start); path.Count > 0; )
            {
                int cell = path[^1],
                    side = sideOf[cell] = BusySide(cell, sideOf[cell]);
                int next = side == Side.Count ? Floor.None : Floor.Around(cell)[side];
                if (next == Floor.None)
                    Retreat(path.Count - 1);
                else if (sideOf[next] == Side.Count)
                    sideOf[cell]++;
                else if (!isOnPath[next])
                    Enter(next);
                else
                    Cancel(path.LastIndexOf(next));
            }
        }

        void Enter(int cell)
        {
            path.Add(cell);
            isOnPath[cell] = true;
        }

        void Retreat(int length)
        {
            for (; path.Count > length; path.RemoveAt(path.Count - 1))
                isOnPath[path[^1]] = false;
        }

        void Cancel(int first)
        {
            int people = path.Skip(first).Min(cell => Arrivals[Outgoing(cell, sideOf[cell])]);
            foreach (int cell in path.Skip(first))
            {
                Arrivals[Outgoing(cell, sideOf[cell])] -= people;
                Load[cell] -= people;
            }

            Retreat(first + 1);
        }
    }

    // Follows one person to a lane, or to a cell where someone is already without a way on.
    private void Withdraw(int cell)
    {
        for (Load[cell]--; !IsLane(cell); Load[cell]--)
        {
            int passage = Outgoing(cell, BusySide(cell, 0));
            Arrivals[passage]--;
            cell = passage / Side.Count;
            if (Unrouted[cell] > 0)
            {
                Unrouted[cell]--;
                return;
            }
        }
    }

    private int BusySide(int cell, int side)
    {
        while (side < Side.Count && (Floor.Around(cell)[side] == Floor.None || Arrivals[Outgoing(cell, side)] == 0))
            side++;
        return side;
    }
}
