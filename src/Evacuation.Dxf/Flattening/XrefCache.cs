namespace Evacuation.Dxf;

/// <summary>Loads the drawing behind each external reference, or xref, once.</summary>
/// <param name="load">Gives the drawing for a path, or null.</param>
internal sealed class XrefCache(Func<string, DxfDocument?> load)
{
    private readonly Dictionary<Block, DxfDocument?> drawings = [];

    /// <summary>The file that a block's content must come from; null if the block holds its own.</summary>
    public static string? PathOf(Block block)
    {
        if (block.XrefPath is null || block.Entities.Count > 0)
            return null;
        return block.XrefPath.Length > 0 ? block.XrefPath : block.Name;
    }

    /// <summary>Null if the block holds its own content, or its file cannot be loaded.</summary>
    public DxfDocument? DrawingOf(Block block)
    {
        string? path = PathOf(block);
        if (path is null)
            return null;
        if (!drawings.TryGetValue(block, out DxfDocument? drawing))
        {
            drawing = load(path);
            drawings[block] = drawing;
        }

        return drawing;
    }
}
