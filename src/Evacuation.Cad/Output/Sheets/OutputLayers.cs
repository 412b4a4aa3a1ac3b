using Evacuation.Cad.Sources.Drawings;
using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>The colours of the layers that a plan adds to a drawing.</summary>
internal static class OutputLayers
{
    /// <summary>The indexed colour that is black on paper and white on a dark screen.</summary>
    private const int Foreground = 7;

    public static readonly NewLayer Arrows = new(OwnLayers.Arrows, Foreground);
    public static readonly NewLayer Signs = new(OwnLayers.Signs, ColourIndex: 94, Rgb: 0x007A3D);
    public static readonly NewLayer Mounting = new(OwnLayers.Mounting, ColourIndex: 5, Rgb: 0x14279B);
    public static readonly NewLayer OptionalMounting = new(OwnLayers.OptionalMounting, ColourIndex: 8, Rgb: 0x7D88B0);
    public static readonly NewLayer Zones = new(OwnLayers.Zones, ColourIndex: 8, Rgb: 0x8A8F98);
    public static readonly NewLayer Labels = new(OwnLayers.Labels, Foreground);
    public static readonly NewLayer Legend = new(OwnLayers.Legend, Foreground);
    public static readonly NewLayer Findings = new(OwnLayers.Findings, ColourIndex: 1, Rgb: 0xD7191C);

    /// <summary>
    /// Okabe and Ito's colours, which colour-blind readers can tell apart, each with a paler indexed colour for
    /// versions whose fills are opaque.
    /// </summary>
    public static readonly IReadOnlyList<(int Index, int Rgb)> ExitColours =
    [
        (151, 0x56B4E9),
        (41, 0xE69F00),
        (113, 0x009E73),
        (221, 0xCC79A7),
        (51, 0xF0E442),
        (163, 0x0072B2),
        (21, 0xD55E00),
        (254, 0x999999),
    ];
}
