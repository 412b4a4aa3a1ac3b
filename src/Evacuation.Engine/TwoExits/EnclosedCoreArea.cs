namespace Evacuation.Engine;

/// <summary>Counts the core cells that have to belong to one class, because the other cannot reach them.</summary>
/// <remarks>
/// <para>
/// A class holds the boundary cells along one arc of the <see cref="Rim"/>, around its exit. A core is
/// <b>enclosed</b> if it touches the rim only within that arc. Here the rim is unrolled, and each core is drawn from
/// the first to the last position at which it touches:
/// </para>
/// <code>
///   rim    ------[===============X===============]------      [=]  the arc       X  the exit
///                   +--+                   +----------+       one before the exit: enclosed; one after it: not
///                          +-----------+                      one across the exit: enclosed
/// </code>
/// <para>
/// Idea: whether a core on one side of the exit is enclosed depends on that end of the arc alone, so prefix sums count
/// them. The cores across the exit are nested, so each end of the arc admits the innermost few, and the fewer count.
/// Guarantee: exact for any arc that holds the exit. Cost: O(n log n) to build, and O(log n) for an arc.
/// </para>
/// </remarks>
internal sealed class EnclosedCoreArea
{
    // First positions are negated, so that "begins at or after" is a prefix too.
    private readonly PrefixSums beforeExitByFirst;
    private readonly PrefixSums afterExitByLast;
    private readonly PrefixSums acrossExitByFirst;
    private readonly PrefixSums acrossExitByLast;

    /// <param name="rim">The block's rim.</param>
    /// <param name="origin">The earliest position at which an arc can begin.</param>
    /// <param name="exit">A position that every arc holds.</param>
    public EnclosedCoreArea(Rim rim, long origin, long exit)
    {
        var cores = rim.Cores.ConvertAll(ExtentOf);
        var acrossExit = cores.FindAll(core => core.First < exit && core.Last > exit);
        beforeExitByFirst = ByFirst(cores.Where(core => core.Last <= exit));
        afterExitByLast = ByLast(cores.Where(core => core.First >= exit));
        acrossExitByFirst = ByFirst(acrossExit);
        acrossExitByLast = ByLast(acrossExit);

        CoreExtent ExtentOf(Core core)
        {
            var (first, last) = core.Extent(origin, rim.Length);
            return new CoreExtent(first, last, core.Area);
        }
    }

    /// <summary>The cells of the cores that the arc between two positions encloses.</summary>
    public long Within(long from, long to)
    {
        long beforeExit = beforeExitByFirst.UpTo(-from);
        long afterExit = afterExitByLast.UpTo(to);
        long acrossExit = Math.Min(acrossExitByFirst.UpTo(-from), acrossExitByLast.UpTo(to));
        return beforeExit + afterExit + acrossExit;
    }

    private static PrefixSums ByFirst(IEnumerable<CoreExtent> cores) =>
        new(cores.Select(core => (-core.First, core.Area)));

    private static PrefixSums ByLast(IEnumerable<CoreExtent> cores) =>
        new(cores.Select(core => (core.Last, core.Area)));

    private readonly record struct CoreExtent(long First, long Last, long Area);
}
