using Evacuation.Dxf;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// The layers that a plan adds to a drawing, by which the next reading knows them. Scripts and users' layer filters
/// depend on the names.
/// </summary>
internal static class OwnLayers
{
    public const string ExitPrefix = "EVAC-EXIT-";
    public const string Arrows = "EVAC-ARROWS";
    public const string Signs = "EVAC-SIGNS";
    public const string Mounting = "EVAC-MOUNTING";
    public const string OptionalMounting = "EVAC-MOUNTING-OPTIONAL";
    public const string Zones = "EVAC-ZONES";
    public const string Labels = "EVAC-LABELS";
    public const string Legend = "EVAC-LEGEND";
    public const string Findings = "EVAC-FINDINGS";

    private static readonly HashSet<string> Fixed = new(
        [Arrows, Signs, Mounting, OptionalMounting, Zones, Labels, Legend, Findings],
        StringComparer.OrdinalIgnoreCase
    );

    public static Signature Signature { get; } = new("EVACUATION_CAD", Include, Legend);

    public static bool Include(string layer) =>
        layer.StartsWith(ExitPrefix, StringComparison.OrdinalIgnoreCase) || Fixed.Contains(layer);
}
