namespace Evacuation.Dxf;

/// <summary>What model space shows, with every block opened.</summary>
internal sealed class FlatDrawing
{
    public List<Shape> Shapes { get; } = [];

    /// <summary>Every copy of a block, outer ones first, except those on frozen layers.</summary>
    public List<Placement> Placements { get; } = [];

    /// <summary>Layers that hold entities but are off or frozen.</summary>
    public SortedSet<string> HiddenLayers { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Layers that are off, and were read because all the others of their drawing are off too.</summary>
    public SortedSet<string> SwitchedOnLayers { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Layers that show wipeouts.</summary>
    public SortedSet<string> MaskLayers { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Blocks that are inserted but not defined.</summary>
    public SortedSet<string> MissingBlocks { get; } = new(StringComparer.Ordinal);

    /// <summary>Whether a clip could not be applied in full.</summary>
    public bool HasUnreadClips { get; set; }
}
