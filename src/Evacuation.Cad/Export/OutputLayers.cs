namespace Evacuation.Cad.Export;

/// <summary>The layers that a plan adds to a drawing. Scripts and users' layer filters depend on the names.</summary>
internal static class OutputLayers
{
    public const string ExitPrefix = "EVAC-EXIT-";

    // Colour 7 is black on paper and white on a dark screen.
    public static readonly NewLayer Arrows = new("EVAC-ARROWS", 7);
    public static readonly NewLayer Signs = new("EVAC-SIGNS", 94, 0x007A3D);
    public static readonly NewLayer Mounting = new("EVAC-MOUNTING", 5, 0x14279B);
    public static readonly NewLayer OptionalMounting = new("EVAC-MOUNTING-OPTIONAL", 8, 0x7D88B0);
    public static readonly NewLayer Zones = new("EVAC-ZONES", 8, 0x8A8F98);
    public static readonly NewLayer Labels = new("EVAC-LABELS", 7);
    public static readonly NewLayer Legend = new("EVAC-LEGEND", 7);
    public static readonly NewLayer Findings = new("EVAC-FINDINGS", 1, 0xD7191C);

    /// <summary>Okabe and Ito's colours, which colour-blind readers can tell apart, each with a paler indexed colour for versions whose fills are opaque.</summary>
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

    public static readonly Signature Signature = new("EVACUATION_CAD", Owns, Legend.Name);

    private static bool Owns(string layer) =>
        layer.StartsWith("EVAC-", StringComparison.OrdinalIgnoreCase)
        && (
            layer.StartsWith(ExitPrefix, StringComparison.OrdinalIgnoreCase)
            || new[] { Arrows, Signs, Mounting, OptionalMounting, Zones, Labels, Legend, Findings }.Any(own =>
                own.Name.Equals(layer, StringComparison.OrdinalIgnoreCase)
            )
        );
}
