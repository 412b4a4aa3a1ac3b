namespace Evacuation.Engine;

/// <summary>The block in which the two classes meet: what each must hold for a choice of gaps, and the border that results.</summary>
/// <remarks>
/// The first exit is reached through boundary cell 0 and the second through cell <see cref="SecondExit"/>. A border enters by a gap
/// before that cell and leaves by one after it. Each class then holds its arc of boundary cells, what hangs from those, and the cores
/// that touch no other arc. The remaining cores can be shared out cell by cell.
/// </remarks>
internal sealed class Room
{
    private readonly Rim rim;
    private readonly RunningTotal hanging;
    private readonly long[] doorways;
    private readonly long outsideCores;
    private readonly Enclosure firstEncloses;
    private readonly Enclosure secondEncloses;

    public Room(Blocks.Stop[] loop, long floorArea)
    {
        Area = floorArea;
        var cellsAlong = new long[loop.Length];
        for (int i = 1; i < loop.Length; i++)
            cellsAlong[i] = cellsAlong[i - 1] + loop[i - 1].Cell.DistanceTo(loop[i].Cell);
        SecondExit = cellsAlong[Array.FindIndex(loop, 1, stop => stop.LeadsToTarget)];
        int[] doors = [.. Enumerable.Range(1, loop.Length - 1).Where(i => loop[i].Hanging > 0)];
        doorways = Array.ConvertAll(doors, i => cellsAlong[i]);
        hanging = new RunningTotal(doors.Select(i => (cellsAlong[i], loop[i].Hanging)));
        rim = new Rim(Array.ConvertAll(loop, stop => stop.Cell), cellsAlong);
        outsideCores = floorArea - rim.Cores.Sum(core => core.Area);
        firstEncloses = new Enclosure(rim, rim.PositionOf(SecondExit), rim.PositionOf(rim.GapCount - 1));
        secondEncloses = new Enclosure(rim, rim.PositionOf(0), rim.PositionOf(SecondExit - 1));
    }

    /// <summary>The cells of the whole floor.</summary>
    public long Area { get; }

    /// <summary>The gaps by which a border may enter. The first class grows as the gap rises.</summary>
    public GapRange Entries => new(0, SecondExit - 1);

    /// <summary>The gaps by which a border may leave. The second class grows as the gap rises.</summary>
    public GapRange Leavings => new(SecondExit, rim.GapCount - 1);

    private long SecondExit { get; }

    /// <summary>Cuts a range at each cell from which something hangs: only there can a class grow by a jump.</summary>
    public List<GapRange> IntervalsOf(GapRange range)
    {
        var intervals = new List<GapRange>();
        long first = range.First;
        foreach (long cell in doorways.Where(cell => cell > range.First && cell <= range.Last))
        {
            intervals.Add(new GapRange(first, cell - 1));
            first = cell;
        }

        intervals.Add(range with { First = first });
        return intervals;
    }

    /// <summary>The fewest cells that the first class can have.</summary>
    public long LeastFirst(long entry, long leaving) =>
        outsideCores
        - SecondArc(entry, leaving)
        + firstEncloses.Within(rim.PositionOf(leaving), rim.PositionOf(entry) + rim.Length);

    /// <summary>The fewest cells that the second class can have.</summary>
    public long LeastSecond(long entry, long leaving) =>
        SecondArc(entry, leaving) + secondEncloses.Within(rim.PositionOf(entry), rim.PositionOf(leaving));

    /// <summary>The border from wall to wall that gives the second class, on its right, exactly so many cells.</summary>
    public List<GridPoint> Border(long entry, long leaving, long secondCells)
    {
        var border = new EdgeSum();
        rim.Draw(entry, leaving, border);
        long wanted = secondCells - LeastSecond(entry, leaving);
        long from = rim.PositionOf(entry),
            to = rim.PositionOf(leaving);
        foreach (var core in rim.Cores)
        {
            var (ring, isSecond) = core.SplitBy(from, to, rim.Length);
            if (!isSecond.Contains(true))
                continue;
            bool shared = isSecond.Contains(false);
            long taken = shared ? Math.Min(wanted, core.Area) : core.Area;
            if (taken == core.Area)
                border.AddRing(core.Outline);
            else if (taken > 0)
                border.Add(InteriorDivision.Take(ring, isSecond, taken));
            wanted -= shared ? taken : 0;
        }

        return [rim.EndsOf(entry).AtWall, .. border.Trace(rim.EndsOf(entry).AtRim), rim.EndsOf(leaving).AtWall];
    }

    private long SecondArc(long entry, long leaving) => leaving - entry + hanging.UpTo(leaving) - hanging.UpTo(entry);

    /// <summary>Consecutive gaps, both ends included.</summary>
    public readonly record struct GapRange(long First, long Last);
}
