namespace Evacuation.Engine;

/// <summary>The wide block in which the two classes meet: their least sizes, and the border between them.</summary>
/// <remarks>
/// <para>
/// The first exit is reached through boundary cell 0 of the block's loop, and the second through a later one. The
/// border <b>starts</b> with a cut (see <see cref="Rim"/>) before that cell, and <b>ends</b> with a cut after it.
/// </para>
/// <code>
///            end
///   +---------:---------+
///   | a a a a : b b b b |      a b  the boundary cells of each class
///   A a . . . . . . . b B      .    a core that touches both
///   | a a : b b b b b b |      :    the two cuts
///   +-----:-------------+
///       start
/// </code>
/// <para>
/// The two cuts settle the least that each class has: its boundary cells, what is attached to those, and the cores that
/// touch no boundary cell of the other class. The remaining cores can be shared out cell by cell.
/// </para>
/// </remarks>
internal sealed class SharedBlock
{
    private readonly Rim rim;

    // Boundary cells are given by their numbers along the loop.
    private readonly long secondExit;
    private readonly long[] attachmentCells;
    private readonly PrefixSums attachedArea;

    private readonly long areaOutsideCores;
    private readonly EnclosedCoreArea enclosedByFirst;
    private readonly EnclosedCoreArea enclosedBySecond;

    public SharedBlock(Blocks.Vertex[] loop, long floorArea)
    {
        FloorArea = floorArea;
        long[] cellNumbers = NumberCells(loop);
        int towardsSecondExit = Array.FindIndex(loop, 1, vertex => vertex.LeadsToTarget);
        secondExit = cellNumbers[towardsSecondExit];

        var laterVertices = Enumerable.Range(1, loop.Length - 1);
        int[] attachments = [.. laterVertices.Where(i => loop[i].AttachedCells > 0)];
        attachmentCells = Array.ConvertAll(attachments, i => cellNumbers[i]);
        attachedArea = new PrefixSums(attachments.Select(i => (cellNumbers[i], loop[i].AttachedCells)));

        rim = new Rim(Array.ConvertAll(loop, vertex => vertex.Cell), cellNumbers);
        areaOutsideCores = floorArea - rim.Cores.Sum(core => core.Area);
        enclosedByFirst = EnclosedByClassFrom(EndCuts);
        enclosedBySecond = EnclosedByClassFrom(StartCuts);
    }

    /// <summary>The cells of the whole floor.</summary>
    public long FloorArea { get; }

    /// <summary>The cuts with which a border may start. The first class grows as the cut rises.</summary>
    public CutRange StartCuts => new(0, secondExit - 1);

    /// <summary>The cuts with which a border may end. The second class grows as the cut rises.</summary>
    public CutRange EndCuts => new(secondExit, rim.CutCount - 1);

    /// <summary>
    /// Divides a range into <b>boundary intervals</b>, at each cell to which something is attached. Only there can a
    /// class grow by a jump.
    /// </summary>
    public List<CutRange> IntervalsOf(CutRange range)
    {
        var intervals = new List<CutRange>();
        long first = range.First;
        foreach (long cell in attachmentCells)
        {
            if (cell <= range.First || cell > range.Last)
                continue;
            intervals.Add(new CutRange(first, cell - 1));
            first = cell;
        }

        intervals.Add(range with { First = first });
        return intervals;
    }

    /// <summary>The fewest cells that the first class can have with these cuts.</summary>
    public long LeastFirst(long start, long end)
    {
        long outsideCores = areaOutsideCores - SecondOutsideCores(start, end);
        long startInNextLap = rim.PositionOf(start) + rim.Length;
        return outsideCores + enclosedByFirst.Within(rim.PositionOf(end), startInNextLap);
    }

    /// <summary>The fewest cells that the second class can have with these cuts.</summary>
    public long LeastSecond(long start, long end) =>
        SecondOutsideCores(start, end) + enclosedBySecond.Within(rim.PositionOf(start), rim.PositionOf(end));

    /// <summary>The border from wall to wall that gives the second class, on its right, so many cells.</summary>
    public List<GridPoint> Border(long start, long end, long secondCells)
    {
        // At first the border follows the rim, which leaves every core to the first class.
        var border = new SegmentXor();
        rim.AddArc(start, end, border);
        long sharedCells = secondCells - LeastSecond(start, end);
        GiveCoresToSecond(border, rim.PositionOf(start), rim.PositionOf(end), sharedCells);

        var startCut = rim.EndsOf(start);
        var endCut = rim.EndsOf(end);
        return [startCut.AtWall, .. border.Trace(startCut.AtRim), endCut.AtWall];
    }

    private static long[] NumberCells(Blocks.Vertex[] loop)
    {
        var numbers = new long[loop.Length];
        for (int i = 1; i < loop.Length; i++)
            numbers[i] = numbers[i - 1] + loop[i - 1].Cell.DistanceTo(loop[i].Cell);
        return numbers;
    }

    // For the class whose arc begins at one of these cuts. The last of them is next to its exit.
    private EnclosedCoreArea EnclosedByClassFrom(CutRange cuts) =>
        new(rim, origin: rim.PositionOf(cuts.First), exit: rim.PositionOf(cuts.Last));

    private long SecondOutsideCores(long start, long end)
    {
        long boundaryCells = end - start;
        long attachedCells = attachedArea.UpTo(end) - attachedArea.UpTo(start);
        return boundaryCells + attachedCells;
    }

    // Moves the border around the cores that the second class's arc encloses, and so many cells of the shared ones.
    private void GiveCoresToSecond(SegmentXor border, long arcFrom, long arcTo, long sharedCells)
    {
        foreach (var core in rim.Cores)
        {
            var (ring, touchesSecond) = core.SplitByArc(arcFrom, arcTo, rim.Length);
            if (!touchesSecond.Contains(true))
                continue;

            long taken = core.Area;
            bool isShared = touchesSecond.Contains(false);
            if (isShared)
            {
                taken = Math.Min(sharedCells, core.Area);
                sharedCells -= taken;
            }

            if (taken == core.Area)
                border.AddRing(core.Outline);
            else if (taken > 0)
                border.Add(InteriorDivision.Take(ring, touchesSecond, taken));
        }
    }

    /// <summary>Consecutive cuts, both ends included.</summary>
    public readonly record struct CutRange(long First, long Last);
}
