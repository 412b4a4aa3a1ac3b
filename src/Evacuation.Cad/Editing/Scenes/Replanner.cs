using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Sources;

namespace Evacuation.Cad.Editing;

/// <summary>How far the run for the latest change has come.</summary>
internal enum RunStage
{
    /// <summary>The scene is still that of an earlier change.</summary>
    Reading,

    /// <summary>The scene has at most a first plan.</summary>
    Searching,
    Done,
}

/// <summary>How the run for the latest change stands.</summary>
internal sealed record RunState(RunStage Stage)
{
    /// <summary>Counts the changes.</summary>
    public int Run { get; init; }

    /// <summary>If the latest change could not even be read, it is that of an earlier one.</summary>
    public Scene? Scene { get; init; }

    /// <summary>Counts the scenes.</summary>
    public int SceneNumber { get; init; }

    /// <summary>The share of the search that is done.</summary>
    public double Fraction { get; init; }

    /// <summary>Why the latest change has no plan.</summary>
    public Problem? Problem { get; init; }

    /// <summary>The time of the last plan that was finished before the latest change.</summary>
    public PlanTime? Before { get; init; }

    /// <summary>Null unless the scene's plan is that of the latest change.</summary>
    public SceneResult? Result => Stage != RunStage.Reading && Problem is null ? Scene?.Result : null;

    public RunState Showing(Scene scene) => this with { Scene = scene, SceneNumber = SceneNumber + 1 };
}

/// <summary>
/// Plans again after each change: first without a search, to show something at once, and then in full. A newer change
/// cancels an older run, which then tells nothing more. Runs follow each other, since they share what has been read.
/// </summary>
/// <param name="path">The drawing, the model or the building file.</param>
/// <param name="prepare">Gets each scene before it is shown, and before the search takes all cores.</param>
/// <param name="changed">Is called when <see cref="State"/> has changed, on any thread.</param>
internal sealed class Replanner(string path, Action<Scene> prepare, Action changed) : IDisposable
{
    public const string OwnFault = "This is a fault in evac, not in your input. Please report it with these lines.";

    private readonly object gate = new();
    private CancellationTokenSource latest = new();
    private ReadingCache cache = new();

    public RunState State { get; private set; } = new(RunStage.Reading);

    /// <summary>It ends when the latest run does.</summary>
    public Task Finished { get; private set; } = Task.CompletedTask;

    /// <summary>The external references that the runs have loaded.</summary>
    public IReadOnlyList<string> XrefPaths { get; private set; } = [];

    /// <param name="drafts">What to plan.</param>
    /// <param name="readsAgain">Set if a drawing or a model has been written since it was read.</param>
    public void Start(Drafts drafts, bool readsAgain)
    {
        lock (gate)
        {
            latest.Cancel();
            latest = new CancellationTokenSource();
            cache = readsAgain ? new ReadingCache() : cache;
            PlanTime? finished = State.Stage == RunStage.Done ? State.Result?.Time : null;
            State = State with
            {
                Stage = RunStage.Reading,
                Run = State.Run + 1,
                Fraction = 0,
                Problem = null,
                Before = finished ?? State.Before,
            };

            var run = new Run(this, drafts, cache, latest.Token);
            Finished = Finished.ContinueWith(
                _ => run.Execute(),
                CancellationToken.None,
                TaskContinuationOptions.LongRunning,
                TaskScheduler.Default
            );
        }

        changed();
    }

    public void Dispose() => latest.Cancel();

    private Scene Understand(Drafts drafts, ReadingCache from, CancellationToken cancellation)
    {
        try
        {
            return Scene.Of(path, drafts, from, cancellation);
        }
        finally
        {
            XrefPaths = [.. from.XrefPaths];
        }
    }

    private void Show(Scene scene, RunStage stage, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        prepare(scene);
        Update(state => state.Showing(scene) with { Stage = stage, Problem = scene.Problem }, cancellation);
    }

    private void Update(Func<RunState, RunState> change, CancellationToken cancellation)
    {
        lock (gate)
        {
            if (cancellation.IsCancellationRequested)
                return;
            State = change(State);
        }

        changed();
    }

    private sealed class Run(Replanner owner, Drafts drafts, ReadingCache cache, CancellationToken cancellation)
        : IProgress<SearchProgress>
    {
        /// <summary>A smaller share of the search is not worth a message.</summary>
        private const double LeastProgress = 0.02;

        private Scene? understood;

        public void Report(SearchProgress value)
        {
            if (value.Fraction >= owner.State.Fraction + LeastProgress)
                owner.Update(state => state with { Fraction = value.Fraction }, cancellation);
        }

        public void Execute()
        {
            try
            {
                cancellation.ThrowIfCancellationRequested();
                Plan();
            }
            catch (BadInputException fault)
            {
                Fail(fault.Problem);
            }
            catch (Exception fault)
            {
                // That of a run that was cancelled is told to nobody.
                Phrase text = $"{OwnFault}\n{fault}";
                Fail(new Problem(Code: "", text));
            }
        }

        private void Plan()
        {
            understood = owner.Understand(drafts, cache, cancellation);
            cache.Tidy();
            if (understood.Problem is not null)
            {
                owner.Show(understood, RunStage.Done, cancellation);
                return;
            }

            if (owner.State.Scene is null)
                owner.Show(understood, RunStage.Searching, cancellation);

            PlanSettings rules = understood.Rules;
            PlanSettings quick = rules with
            {
                Search = rules.Search with { Effort = 0 },
                LosesEachExit = false,
                Advises = false,
                TargetSeconds = null,
                ComparesWithFreeFlow = false,
            };
            owner.Show(understood.Planned(quick, progress: null, cancellation), RunStage.Searching, cancellation);
            owner.Show(understood.Planned(rules, this, cancellation), RunStage.Done, cancellation);
        }

        private void Fail(Problem problem) =>
            owner.Update(
                state =>
                    (understood is null ? state : state.Showing(understood)) with
                    {
                        Stage = RunStage.Done,
                        Problem = problem,
                    },
                cancellation
            );
    }
}
