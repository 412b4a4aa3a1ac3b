using Evacuation.Cad.Batches;
using Evacuation.Cad.Files;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Tests.Batches;

public class WorkerTests
{
    private static readonly BatchOptions Options = new(GivenSettings.ByName([]))
    {
        Jobs = 2,
        MemoryMegabytes = 1_000_000,
    };
    private static readonly DrawingFile[] Two = [new("a.dxf", ""), new("b.dxf", "")];

    [Fact]
    public void Drawings_that_fit_run_side_by_side()
    {
        using var both = new Barrier(2);
        var workers = new Workers(Options, (drawing, _) =>
            both.SignalAndWait(TimeSpan.FromMinutes(1)) ? Done(drawing) : throw new TimeoutException()
        );
        Assert.Equal([null, null], workers.Run(Two).Select(result => result.Fault));
    }

    [Theory]
    [InlineData(60, 0, 60)]
    [InlineData(500, 0, 500)]
    [InlineData(10, 95, 10)]
    [InlineData(10, 0, 95)]
    public void Work_that_does_not_fit_by_estimate_or_by_measure_waits_its_turn(
        long estimate,
        long measured,
        long corrected
    )
    {
        var budget = new MemoryBudget(100, () => measured);
        var order = new List<string>();
        var second = new Thread(() => budget.Run(estimate, correct =>
            {
                correct(corrected);
                return Note("second");
            }));
        budget.Run(estimate, _ =>
        {
            second.Start();
            SpinWait.SpinUntil(() => (second.ThreadState & (ThreadState.WaitSleepJoin | ThreadState.Stopped)) != 0);
            return Note("first");
        });
        second.Join();
        Assert.Equal(["first", "second"], order);

        int Note(string name)
        {
            order.Add(name);
            return order.Count;
        }
    }

    [Theory]
    [InlineData(1, null)]
    [InlineData(2, "There is not enough memory to plan it")]
    public void A_drawing_that_runs_out_of_memory_gets_one_more_try(int failures, string? error)
    {
        var workers = new Workers(Options, (drawing, _) =>
            failures-- > 0 ? throw new AggregateException(new InsufficientMemoryException()) : Done(drawing)
        );
        Assert.Equal(error, workers.Run(Two[..1]).Single().Error?.Split('.')[0]);
    }

    [Fact]
    public void A_search_that_was_stopped_is_written_but_is_not_up_to_date()
    {
        using var folder = new ScratchFolder();
        using var stop = new CancellationTokenSource();
        var drawing = new DrawingFile(folder.Put("office.dxf", File.ReadAllBytes(RawDxf.Sample("office.dxf"))), "");
        var (stopped, _) = new DrawingJob(Options, 1, new Stopper(stop), stop.Token).Run(drawing, _ => { });
        Assert.Contains("\"search-stopped\"", stopped.ToJson(), StringComparison.Ordinal);
        Assert.Contains("office.evac.dxf", folder.Files);
        Assert.False(new DrawingJob(Options, 1, null, default).Run(drawing, _ => { }).Result.WasSkipped);
        Assert.True(new DrawingJob(Options, 1, null, default).Run(drawing, _ => { }).Result.WasSkipped);
    }

    [Fact]
    public void Being_up_to_date_does_not_depend_on_the_number_of_cores()
    {
        Assert.Equal(Hash(new SearchOptions { Threads = 2 }), Hash(new SearchOptions { Threads = 64 }));
        Assert.NotEqual(Hash(new SearchOptions { Effort = 1 }), Hash(new SearchOptions { Effort = 2 }));

        static string Hash(SearchOptions search) => Fingerprint.Of([1, 2, 3], new PlanSettings { Search = search });
    }

    [Fact]
    public void A_drawing_asks_for_room_once_its_cells_are_known()
    {
        using var folder = new ScratchFolder();
        var asked = new List<long>();
        var drawing = new DrawingFile(folder.Put("room.dxf", new Sketch().Shell().Bytes()), "");
        new DrawingJob(Options, 1, null, default).Run(drawing, asked.Add);
        Assert.Equal([240], asked);
    }

    private static DrawingResult Done(DrawingFile drawing) => new(drawing, null, []);

    private sealed class Stopper(CancellationTokenSource stop) : IProgress<SearchProgress>
    {
        public void Report(SearchProgress value) => stop.Cancel();
    }
}
