namespace Evacuation.Cad.Model;

/// <summary>Doors side by side are a bank: people take whichever is free, so they are one way with one queue.</summary>
internal static class Banks
{
    /// <summary>In metres, from jamb to jamb: a pier, and no more.</summary>
    public const double WidestPier = 1.2;

    // They lie in one wall: within 17 degrees of each other, and this many metres from one line.
    private const double ParallelSine = 0.3;
    private const double LargestOffset = 0.5;

    public static bool AreSideBySide(Segment first, Segment second)
    {
        var axis = new Axis(first);
        return axis.IsParallel(second, ParallelSine)
            && Math.Abs(axis.Local(second.Middle).Y) <= LargestOffset
            && first.DistanceTo(second) <= WidestPier;
    }

    /// <summary>For each of a storey's exits, the first of its bank.</summary>
    public static int[] OfExits(Storey storey)
    {
        IReadOnlyList<Exit> exits = storey.Exits;
        ILookup<int, Space> spaces = storey.Floor.Graph.Lanes.ToLookup(
            lane => lane.Exit,
            lane => storey.SpaceOf(lane.Cell)
        );
        var index = new SegmentIndex(exits.Lines());
        var sets = new DisjointSets(exits.Count);
        for (int exit = 0; exit < exits.Count; exit++)
        {
            foreach (int other in index.Near(exits[exit].Line, WidestPier))
            {
                bool leadTheSameWay = exits[exit].Outwards.Dot(exits[other].Outwards) > 0;
                bool shareRoom = spaces[exit].Intersect(spaces[other]).Any();
                if (leadTheSameWay && shareRoom && AreSideBySide(exits[exit].Line, exits[other].Line))
                    sets.Join(exit, other);
            }
        }

        return [.. Enumerable.Range(0, exits.Count).Select(sets.Find)];
    }
}
