namespace Evacuation.Engine;

/// <summary>The area of the cores that a class shuts in, for any stretch of the rim that it holds around its exit.</summary>
/// <remarks>
/// A core on one side of the exit depends on that end of the stretch alone. Those that touch both sides are nested, so each end
/// admits some first few of them, and the fewer counts.
/// </remarks>
internal sealed class Enclosure
{
    private readonly RunningTotal behind;
    private readonly RunningTotal ahead;
    private readonly RunningTotal acrossByFirst;
    private readonly RunningTotal acrossByLast;

    /// <param name="rim">The room's rim.</param>
    /// <param name="origin">The earliest position at which a stretch can begin.</param>
    /// <param name="exit">A position that every stretch holds.</param>
    public Enclosure(Rim rim, long origin, long exit)
    {
        (long First, long Last, long Area)[] cores =
        [
            .. rim.Cores.Select(core =>
            {
                var (first, last) = core.Extent(origin, rim.Length);
                return (origin + first, origin + last, core.Area);
            }),
        ];
        var across = Array.FindAll(cores, core => core.First < exit && core.Last > exit);
        behind = new RunningTotal(cores.Where(core => core.Last <= exit).Select(core => (-core.First, core.Area)));
        ahead = new RunningTotal(cores.Where(core => core.First >= exit).Select(core => (core.Last, core.Area)));
        acrossByFirst = new RunningTotal(across.Select(core => (-core.First, core.Area)));
        acrossByLast = new RunningTotal(across.Select(core => (core.Last, core.Area)));
    }

    public long Within(long from, long to) =>
        behind.UpTo(-from) + ahead.UpTo(to) + Math.Min(acrossByFirst.UpTo(-from), acrossByLast.UpTo(to));
}
