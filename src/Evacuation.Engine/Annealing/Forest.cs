using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// A confluent plan that is being changed: each cell's successor, and its flow, the number of people who pass it.
/// </summary>
internal sealed class Forest
{
    // Marks a cell whose flow has been added to its successor's.
    private const int PassedOn = -1;

    private readonly int[] scratch;

    public Forest(Floor floor, int[] next)
    {
        Floor = floor;
        Links = new Link[next.Length];
        LaneOf = new int[next.Length];
        scratch = new int[next.Length];
        Follow(next);
    }

    public Floor Floor { get; }

    /// <summary>Successor and flow side by side, since every walk along a route reads both.</summary>
    public Link[] Links { get; }

    /// <summary>Each cell's lane at the last call of <see cref="FindLanes"/>.</summary>
    public int[] LaneOf { get; }

    public int Load(int lane) => Links[Floor.Lanes[lane].Cell].Flow;

    public int Steps()
    {
        int steps = 0;
        for (int lane = 0; lane < Floor.LaneCount; lane++)
            steps = Math.Max(steps, Load(lane));
        return steps;
    }

    /// <summary>Replaces every successor.</summary>
    public void Follow(int[] next)
    {
        for (int cell = 0; cell < next.Length; cell++)
            Links[cell].Next = next[cell];
        CountFlows();
    }

    /// <summary>Works the flows out afresh, after successors were set without them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CountFlows()
    {
        var links = Links;
        int[] waitingFor = scratch;
        Array.Clear(waitingFor);
        for (int cell = 0; cell < links.Length; cell++)
        {
            links[cell].Flow = 1;
            if (links[cell].Next != Floor.None)
                waitingFor[links[cell].Next]++;
        }

        // A cell passes its flow on once all the cells that lead to it have passed on theirs.
        for (int leaf = 0; leaf < links.Length; leaf++)
        {
            int cell = leaf;
            while (waitingFor[cell] == 0 && links[cell].Next != Floor.None)
            {
                int next = links[cell].Next;
                waitingFor[cell] = PassedOn;
                waitingFor[next]--;
                links[next].Flow += links[cell].Flow;
                cell = next;
            }
        }
    }

    /// <summary>Brings <see cref="LaneOf"/> up to date and returns it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] FindLanes()
    {
        var links = Links;
        int[] laneOf = LaneOf;
        int[] route = scratch;
        Array.Fill(laneOf, Lane.None);
        for (int lane = 0; lane < Floor.LaneCount; lane++)
            laneOf[Floor.Lanes[lane].Cell] = lane;
        for (int start = 0; start < links.Length; start++)
        {
            int length = 0;
            int cell = start;
            while (laneOf[cell] == Lane.None)
            {
                route[length++] = cell;
                cell = links[cell].Next;
            }

            while (length > 0)
                laneOf[route[--length]] = laneOf[cell];
        }

        return laneOf;
    }

    /// <summary>A cell's successor, and the people who pass the cell, its own included.</summary>
    internal record struct Link(int Next, int Flow);
}
