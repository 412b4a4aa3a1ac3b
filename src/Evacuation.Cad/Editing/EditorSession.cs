using System.Runtime.CompilerServices;
using Evacuation.Cad.Files;
using Evacuation.Cad.People;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Editing;

/// <summary>
/// All that the editor does with one input, without the page or its server. Its whole state is the drafts of the
/// input's own files, which are planned as the command would plan them once they are saved. Any thread may call it.
/// </summary>
internal sealed class EditorSession : IDisposable
{
    private readonly object gate = new();
    private readonly string path;
    private readonly string outputFolder;
    private readonly DraftHistory history;
    private readonly Replanner planner;
    private readonly FileWatch drawings = new();
    private readonly FileWatch otherFiles = new();
    private readonly ConditionalWeakTable<Scene, Lazy<StoreyView>[]> views = [];
    private TaskCompletionSource nextChange = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Set until the settings that we have proposed are saved.</summary>
    private bool isProposed;

    /// <summary>The storey that was last asked for; null for the ground floor.</summary>
    private int? watched;

    private AdviceRun? advice;

    /// <summary>Starts to read and to plan.</summary>
    /// <param name="path">A drawing, a model or a building file.</param>
    /// <param name="outputFolder">Null to export beside it.</param>
    public EditorSession(string path, string? outputFolder)
    {
        this.path = path;
        this.outputFolder = new DrawingFile(path, "").OutputFolder(outputFolder);
        history = new DraftHistory(Proposal(path));
        isProposed = history.Unsaved.Count > 0;
        planner = new Replanner(path, scene => ViewOf(scene, watched), Announce);
        Replan();
    }

    /// <summary>It ends when <see cref="State"/> next changes.</summary>
    public Task NextChange => nextChange.Task;

    /// <summary>It ends when the latest change has been planned, or has failed.</summary>
    public Task Planned => planner.Finished;

    /// <summary>Whether to end now would lose something that the user has done.</summary>
    public bool HasUnsavedWork => Locked(() => history.WasEdited && history.Unsaved.Count > 0);

    public StateView State =>
        Locked(() =>
            StateViews.Of(path, planner.State, history, isProposed) with
            {
                Advice = AdviceViews.Of(advice, history.Mark),
            }
        );

    private Scene Shown => planner.State.Scene ?? throw Edit.Refusal($"Nothing has been read yet.");

    /// <param name="storey">Null for the ground floor.</param>
    public StoreyView Storey(int? storey)
    {
        RunState state = planner.State;
        watched = storey;
        return ViewOf(state.Scene ?? Shown, storey) with { Scene = state.SceneNumber };
    }

    public DrawingView Drawing(int storey)
    {
        Scene scene = Shown;
        return DrawingViews.Of(scene.Storeys[Within(scene, storey)]);
    }

    public RoomView? Room(int storey, double x, double y)
    {
        Scene scene = Shown;
        return RoomViews.At(scene, Within(scene, storey), new DrawingPoint(x, y));
    }

    /// <summary>Returns the change in words.</summary>
    /// <exception cref="BadInputException">It cannot be made. Nothing is changed then.</exception>
    public string Apply(Edit edit) =>
        Locked(() =>
        {
            var (drafts, label) = Editor.Apply(path, Shown, history.Current, edit);
            if (history.Add(label, drafts))
                Replan();
            return label;
        });

    /// <summary>Starts to work out what to change, and returns the task of that.</summary>
    /// <param name="target">Seconds as the user has typed them, or nothing.</param>
    /// <exception cref="BadInputException">There is no plan in seconds, or the target is no time.</exception>
    public Task Advise(string target) =>
        Locked(() =>
        {
            double? seconds =
                target.Trim().Length == 0
                    ? null
                    : Edit.Parsed("The target", () => SettingValues.Number(target, "a number of seconds"));
            if (planner.State is not { Result.People: not null, Scene: { } scene })
                throw Edit.Refusal($"Advice needs a plan in seconds. Give exits and people first.");

            advice?.Dispose();
            List<string> altered = new SettingsEditor(path, scene, history.Current).Values(storey: null, "alter");
            advice = new AdviceRun(scene, altered, seconds, Announce);
            advice.Note(history.Mark, tried: null);
            Announce();
            return advice.Finished;
        });

    /// <summary>Makes one of the advised changes in place of any other, and says so in words.</summary>
    /// <param name="change">Its place in the advice; null for none of them.</param>
    /// <exception cref="BadInputException">The advice no longer holds.</exception>
    public string Try(int? change) =>
        Locked(() =>
        {
            if (
                advice is not { Advice.Changes: var changes }
                || !advice.HoldsFor(history.Mark)
                || change < 0
                || change >= changes.Count
            )
            {
                throw Edit.Refusal($"That advice is out of date. Ask for it again.");
            }

            var settings = new SettingsEditor(path, Shown, history.Current);
            IEnumerable<string> more = change is { } chosen ? changes[chosen].Settings.Select(pair => pair.Value) : [];
            settings.Set(storey: null, "alter", [.. advice.Altered, .. more]);
            string label = change is null ? "Took the change back" : Invariant($"Tried change {change + 1}");
            if (history.Add(label, settings.Drafts))
            {
                advice.Note(history.Mark, change);
                Replan();
            }

            return label;
        });

    public void Undo() => Change(history.Undo);

    public void Redo() => Change(history.Redo);

    /// <summary>Says which text to keep of the files that another program has changed too.</summary>
    public void Settle(bool keepsOurs) => Change(() => history.Settle(keepsOurs));

    /// <summary>Returns the paths of the files that it has changed.</summary>
    /// <exception cref="BadInputException">They cannot be written.</exception>
    public List<string> Save() =>
        Locked(() =>
        {
            Change(history.FollowDisk);
            try
            {
                List<string> saved = history.Save();
                saved.ForEach(otherFiles.Accept);
                isProposed = false;
                return saved;
            }
            finally
            {
                Announce();
            }
        });

    /// <summary>Waits for the plan of the latest change, writes its files, and returns their paths.</summary>
    /// <exception cref="BadInputException">There is no plan, or its files cannot be written.</exception>
    public async Task<IReadOnlyList<string>> Export()
    {
        while (planner.State.Stage != RunStage.Done)
            await planner.Finished.ConfigureAwait(false);

        return Locked(() =>
            planner.State is { Stage: RunStage.Done, Result: not null, Scene: { } scene }
                ? scene.Export(outputFolder)
                : throw Edit.Refusal($"There is no plan to export yet.")
        );
    }

    /// <summary>Plans again if a file has been written. Call it a few times a second.</summary>
    public void FollowFiles()
    {
        lock (gate)
        {
            drawings.Add(planner.XrefPaths);
            bool hasNewDrawing = drawings.Changed().Count > 0;
            if (otherFiles.Changed().Count == 0 && !hasNewDrawing)
                return;

            try
            {
                history.FollowDisk();
            }
            catch (BadInputException)
            {
                // The draft holds for now, and Save says why the file cannot be read.
            }

            DropAdvice();
            Replan(hasNewDrawing);
        }
    }

    public void Dispose()
    {
        planner.Dispose();
        advice?.Dispose();
    }

    /// <summary>
    /// A drawing about which nothing has been said would be planned in steps. The editor is for plans to sign, so it
    /// proposes the settings that a building has by default.
    /// </summary>
    private static Drafts Proposal(string path)
    {
        string own = SettingsFile.PathFor(path);
        bool hasSettings = File.Exists(own) || File.Exists(IniLine.PathFrom(path, SettingsFile.FolderWideName));
        return hasSettings || new DrawingFile(path, "").IsBuilding
            ? Drafts.None
            : Drafts.None.With(
                own,
                SettingsEditor.NewFile($"occupancy = {BuildingOccupants.UsualUse}", "keep-rooms = yes")
            );
    }

    /// <summary>A model may have fewer storeys after it has been saved again.</summary>
    private static int Within(Scene scene, int? storey) =>
        Math.Clamp(storey ?? scene.Ground, 0, scene.Storeys.Count - 1);

    private StoreyView ViewOf(Scene scene, int? storey)
    {
        Lazy<StoreyView>[] all = views.GetValue(scene, some =>
            [.. some.Storeys.Select((_, index) => new Lazy<StoreyView>(new StoreyViews(path, some, index).Make))]
        );
        return all[Within(scene, storey)].Value;
    }

    private T Locked<T>(Func<T> work)
    {
        lock (gate)
            return work();
    }

    private void Change(Action change)
    {
        lock (gate)
        {
            Drafts before = history.Current;
            change();
            if (history.Current != before)
                Replan();
            Announce();
        }
    }

    private void Replan(bool readsAgain = false)
    {
        // Finished advice is kept for an undo, unless a file has changed under it.
        if (advice is { Advice: null })
            DropAdvice();

        var files = InputFileList.Of(path, history.Current);
        drawings.Add(files.Drawings);
        otherFiles.Add(files.Others);
        planner.Start(history.Current, readsAgain);
    }

    private void DropAdvice()
    {
        advice?.Dispose();
        advice = null;
    }

    private void Announce() =>
        Interlocked.Exchange(ref nextChange, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
}
