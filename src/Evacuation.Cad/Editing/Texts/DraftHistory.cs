using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Editing;

/// <summary>
/// The drafts after each change, for undo, and how they stand to the files on disk. A change that another program makes
/// to a file is a step too, so that neither its text nor ours is lost.
/// </summary>
internal sealed class DraftHistory
{
    private readonly List<Step> steps = [new("", Drafts.None)];

    /// <summary>Each file that has a draft, as it was last read or written.</summary>
    private readonly Dictionary<string, byte[]?> onDisk = [];
    private readonly Dictionary<string, byte[]?> conflicts = [];
    private int now;

    /// <param name="start">What is proposed before any change. It cannot be undone.</param>
    public DraftHistory(Drafts start)
    {
        Track(start);
        steps[0] = new Step("", start);
    }

    public Drafts Current => steps[now].Drafts;

    /// <summary>It stands for the present step, and comes back with it after an undo or a redo.</summary>
    public object Mark => steps[now].Mark;

    /// <summary>What would be undone, in words; null if nothing.</summary>
    public string? ToUndo => now > 0 ? steps[now].Label : null;

    public string? ToRedo => steps.ElementAtOrDefault(now + 1)?.Label;
    public bool WasEdited => steps.Count > 1;
    public List<string> Unsaved => [.. Current.Files.Keys.Where(path => !AreSame(Current.Files[path], onDisk[path]))];

    /// <summary>The files that were changed on disk while they had unsaved changes.</summary>
    public IReadOnlyCollection<string> Conflicts => conflicts.Keys;

    /// <summary>False if it changes nothing.</summary>
    public bool Add(string label, Drafts drafts)
    {
        Track(drafts);
        if (drafts.Files.All(file => AreSame(file.Value, Current.Files[file.Key])))
            return false;

        steps.RemoveRange(now + 1, steps.Count - now - 1);
        steps.Add(new Step(label, drafts));
        now++;
        return true;
    }

    public void Undo() => now = Math.Max(0, now - 1);

    public void Redo() => now = Math.Min(steps.Count - 1, now + 1);

    /// <summary>Takes in what other programs have written.</summary>
    /// <exception cref="BadInputException">A file cannot be read.</exception>
    public void FollowDisk()
    {
        conflicts.Clear();
        foreach (string path in Current.Files.Keys)
        {
            byte[]? theirs = Read(path);
            if (AreSame(theirs, onDisk[path]))
                continue;

            byte[]? ours = Current.Files[path];
            if (AreSame(ours, onDisk[path]) || AreSame(ours, theirs))
                Take(path, theirs);
            else
                conflicts[path] = theirs;
        }
    }

    /// <summary>Ends the conflicts. The other text is one step back.</summary>
    public void Settle(bool keepsOurs)
    {
        Drafts ours = Current;
        foreach (var (path, theirs) in conflicts)
            Take(path, theirs);
        conflicts.Clear();
        if (keepsOurs)
            Add("Kept the editor's changes", ours);
    }

    /// <summary>Returns the paths of the files that it has changed.</summary>
    /// <exception cref="BadInputException">One is in conflict, or cannot be written.</exception>
    public List<string> Save()
    {
        if (conflicts.Count > 0)
        {
            throw new BadInputException(
                ProblemCodes.CannotWrite,
                $"Nothing was saved, since another program has changed "
                    + $"{Words.Some(conflicts.Keys.Select(path => Path.GetFileName(path)))}. Choose which to keep."
            );
        }

        List<string> unsaved = Unsaved;
        foreach (string path in unsaved)
        {
            Write(path, Current.Files[path]);
            onDisk[path] = Current.Files[path];
        }

        return unsaved;
    }

    private static bool AreSame(byte[]? one, byte[]? other) =>
        one is null || other is null ? one == other : one.AsSpan().SequenceEqual(other);

    private static byte[]? Read(string path) => File.Exists(path) ? InputFiles.ReadBytes(path) : null;

    /// <summary>Without content, it is a file that the editor made, and whose making has been undone.</summary>
    private static void Write(string path, byte[]? content)
    {
        if (content is null)
        {
            OutputFiles.Write(Path.GetDirectoryName(path)!, [], earlier: [path]);
            return;
        }

        string target = File.Exists(path)
            ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path
            : path;
        var file = new OutputFile(Path.GetFileName(target), FileMark.Always, stream => stream.Write(content));
        OutputFiles.Write(Path.GetDirectoryName(target)!, [file]);
    }

    private void Take(string path, byte[]? theirs)
    {
        onDisk[path] = theirs;
        Add($"Read {Path.GetFileName(path)} again", Current.With(path, theirs));
    }

    /// <summary>A file that gets its first draft had its text on disk in every earlier step.</summary>
    private void Track(Drafts drafts)
    {
        foreach (string path in drafts.Files.Keys.Except(onDisk.Keys).ToList())
        {
            onDisk[path] = Read(path);
            for (int i = 0; i < steps.Count; i++)
                steps[i] = steps[i] with { Drafts = steps[i].Drafts.With(path, onDisk[path]) };
        }
    }

    private sealed record Step(string Label, Drafts Drafts)
    {
        public object Mark { get; } = new();
    }
}
