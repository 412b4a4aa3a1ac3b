namespace Evacuation.Cad.Editing;

/// <summary>
/// Tells which files have been written, by their sizes and times. Unlike a watcher's events, that also works on a
/// network drive, and where a CAD program saves under another name and then renames.
/// </summary>
internal sealed class FileWatch
{
    private readonly Dictionary<string, (Stamp Known, Stamp Seen)> files = [];

    /// <summary>Watches these too, as they are now. Call it before they are read.</summary>
    public void Add(IEnumerable<string> paths)
    {
        foreach (string path in paths.Select(Path.GetFullPath).Where(path => !files.ContainsKey(path)))
            Accept(path);
    }

    /// <summary>Takes a file as it is now for unchanged.</summary>
    public void Accept(string path)
    {
        var stamp = Stamp.Of(path);
        files[path] = (stamp, stamp);
    }

    /// <summary>Those that have changed. One counts only once it has stayed the same for a call, being whole.</summary>
    public List<string> Changed()
    {
        List<string> changed = [];
        foreach (var (path, (known, seen)) in files.ToList())
        {
            var stamp = Stamp.Of(path);
            bool hasSettled = stamp != known && stamp == seen;
            files[path] = (hasSettled ? stamp : known, stamp);
            if (hasSettled)
                changed.Add(path);
        }

        return changed;
    }

    private readonly record struct Stamp(long Length, DateTime Written)
    {
        public static Stamp Of(string path)
        {
            try
            {
                var file = new FileInfo(path);
                file = file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file;
                return new Stamp(file.Length, file.LastWriteTimeUtc);
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                return default;
            }
        }
    }
}
