using Evacuation.Dxf;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>A DXF drawing as it was understood.</summary>
internal sealed record RecognisedDrawing(DxfFile File) : Source(File.Name)
{
    /// <summary>Everything visible in model space, in drawing units.</summary>
    public IReadOnlyList<Shape> Shapes { get; init; } = [];

    /// <summary>The layers that hold something visible, by name.</summary>
    public IReadOnlyList<LayerUse> Layers { get; init; } = [];

    /// <summary>The layers that hold something, and are off or frozen.</summary>
    public IReadOnlyList<string> HiddenLayers { get; init; } = [];
}
