namespace Evacuation.Dxf;

/// <summary>What to splice into a drawing, in that drawing's own coordinates.</summary>
internal sealed class Addition
{
    public List<NewLayer> Layers { get; } = [];

    /// <summary>A block that the drawing already has is left as it is.</summary>
    public List<NewBlock> Blocks { get; } = [];

    public List<NewEntity> Entities { get; } = [];
}

/// <summary>A layer. Versions before R2004 have only <paramref name="ColourIndex"/>.</summary>
/// <param name="Name">A name that <see cref="SymbolNames"/> allows.</param>
/// <param name="ColourIndex">From 1 to 255.</param>
/// <param name="Rgb">0xRRGGBB, or null to go by the index in every version.</param>
internal sealed record NewLayer(string Name, int ColourIndex, int? Rgb = null);

/// <summary>A block with its base point at the origin.</summary>
internal sealed record NewBlock(string Name, IReadOnlyList<NewEntity> Entities);
