using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Output;

/// <summary>
/// Gives each exit a colour, and the doors of a bank the same. Past the palette's end colours repeat, but not on
/// regions that touch or that only a wall parts.
/// </summary>
internal static class ExitColours
{
    /// <summary>Regions this many metres apart, or nearer, are neighbours.</summary>
    private const double ThickestWall = 1;

    /// <summary>For each exit, its place in <see cref="OutputLayers.ExitColours"/>.</summary>
    public static int[] Of(StoreyPlan plan)
    {
        Storey storey = plan.Storey;
        int[] bankOf = [.. Enumerable.Range(0, storey.Exits.Count).Select(storey.BankOf)];
        List<int> banks = [.. bankOf.Distinct()];
        if (banks.Count <= OutputLayers.ExitColours.Count)
            return Array.ConvertAll(bankOf, banks.IndexOf);

        ILookup<int, int> neighbours = Neighbours(plan).ToLookup(pair => pair.One, pair => pair.Other);
        var colours = new Dictionary<int, int>();
        foreach (int bank in MostNeighboursFirst(banks, neighbours))
        {
            var choices =
                from colour in Enumerable.Range(0, OutputLayers.ExitColours.Count)
                let users = colours.Keys.Where(other => colours[other] == colour).ToList()
                let distance = users.Sum(other => storey.Exits[other].Line.DistanceTo(storey.Exits[bank].Line))
                orderby users.Intersect(neighbours[bank]).Count(), users.Count, distance descending
                select colour;
            colours[bank] = choices.First();
        }

        return Array.ConvertAll(bankOf, bank => colours[bank]);
    }

    /// <summary>In this order no region of a flat map has more than five neighbours before it.</summary>
    private static Stack<int> MostNeighboursFirst(List<int> banks, ILookup<int, int> neighbours)
    {
        var left = new SortedSet<int>(banks);
        var order = new Stack<int>();
        while (left.Count > 0)
        {
            order.Push(left.MinBy(bank => neighbours[bank].Count(left.Contains)));
            left.Remove(order.Peek());
        }

        return order;
    }

    /// <summary>The banks whose regions are neighbours, both ways round.</summary>
    public static HashSet<(int One, int Other)> Neighbours(StoreyPlan plan)
    {
        SnappedFloor floor = plan.Floor;
        int reach = 1 + (int)Math.Ceiling(ThickestWall / floor.Frame.CellSize);
        var pairs = new HashSet<(int, int)>();
        for (int cell = 0; cell < floor.CellCount; cell++)
        {
            foreach (int side in (ReadOnlySpan<int>)[Side.PlusX, Side.PlusY])
            {
                int other = Floor.None;
                for (int squares = 1; squares <= reach && other == Floor.None; squares++)
                    other = floor.CellAt(floor.SquareOf(cell) + (squares * floor.Frame.Step(side)));
                if (other == Floor.None || plan.BankOf(other) == plan.BankOf(cell))
                    continue;
                pairs.Add((plan.BankOf(cell), plan.BankOf(other)));
                pairs.Add((plan.BankOf(other), plan.BankOf(cell)));
            }
        }

        return pairs;
    }
}
