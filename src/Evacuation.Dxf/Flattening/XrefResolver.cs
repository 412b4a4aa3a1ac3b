namespace Evacuation.Dxf;

/// <summary>
/// Decides once for each external reference what it shows. As in a CAD program, a circle of references is broken at
/// the one that would close it.
/// </summary>
/// <param name="host">The drawing that was opened.</param>
/// <param name="load">Gives the drawing for a path, or null. The same file gives the same object.</param>
internal sealed class XrefResolver(DxfDocument host, Func<string, DxfDocument?> load)
{
    private const string Root = "/";

    private readonly Dictionary<Block, Xref> xrefs = [];
    private readonly Dictionary<DxfDocument, Source> sources = new() { [host] = new Source(Folder: "") };

    /// <summary>Null if the block holds its own content.</summary>
    /// <param name="holder">The drawing that defines the block: the host, or one that was loaded here.</param>
    /// <param name="block">The block.</param>
    public Xref? Resolve(DxfDocument holder, Block block)
    {
        if (block.XrefPath is null || block.Entities.Count > 0)
            return null;
        if (!xrefs.TryGetValue(block, out Xref? xref))
        {
            string path = block.XrefPath.Length > 0 ? block.XrefPath : block.Name;
            bool isNestedOverlay = block.IsOverlay && holder != host;
            xref = isNestedOverlay ? new Xref(path, XrefState.NestedOverlay) : Load(holder, path);
            xrefs[block] = xref;
        }

        return xref;
    }

    /// <summary>
    /// One spelling for each place, so that paths can be compared. They are from the author's machine, and are never
    /// opened.
    /// </summary>
    private static (string Folder, string File) Locate(string path, string fromFolder)
    {
        path = path.Replace('\\', '/').ToUpperInvariant();
        bool isAbsolute = path is ['/', ..] or [_, ':', ..];
        string whole = isAbsolute || fromFolder.Length == 0 ? path : $"{fromFolder}/{path}";
        string[] parts = whole.Split('/');
        List<string> steps = whole.StartsWith('/') ? [Root] : [];
        foreach (string part in parts[..^1])
        {
            if (part == ".." && steps is [.., not (".." or Root)])
                steps.RemoveAt(steps.Count - 1);
            else if (part is not ("." or ""))
                steps.Add(part);
        }

        return (string.Join('/', steps), parts[^1]);
    }

    private Xref Load(DxfDocument holder, string path)
    {
        DxfDocument? drawing = load(path);
        if (drawing is null)
            return new Xref(path, XrefState.Missing);

        var place = Locate(path, sources[holder].Folder);
        sources.TryAdd(drawing, new Source(place.Folder));
        Source source = sources[drawing];
        source.Paths.TryAdd(place, path);
        if (Holds(drawing, holder, visited: []))
        {
            // No CAD program lets a drawing refer to itself directly.
            bool isSameFile = drawing != holder && place.Folder == source.Folder;
            return new Xref(path, isSameFile ? XrefState.Circular : XrefState.Namesake);
        }

        sources[holder].Shown.Add(drawing);
        return new Xref(path, XrefState.Loaded) { Drawing = drawing, PathsOfDrawing = source.Paths.Values };
    }

    /// <summary>Whether one drawing is another, or shows it at any depth.</summary>
    private bool Holds(DxfDocument outer, DxfDocument inner, HashSet<DxfDocument> visited) =>
        outer == inner || (visited.Add(outer) && sources[outer].Shown.Exists(next => Holds(next, inner, visited)));

    /// <summary>Where a drawing came from, and what it refers to.</summary>
    /// <param name="Folder">Absolute, or seen from the host's folder.</param>
    private sealed record Source(string Folder)
    {
        /// <summary>For each place that the drawing stands for, the path as it was written.</summary>
        public Dictionary<(string Folder, string File), string> Paths { get; } = [];

        public List<DxfDocument> Shown { get; } = [];
    }
}
