using Evacuation.Dxf;

namespace Evacuation.Cad;

/// <summary>A layer of a plan's drawing.</summary>
public sealed class PlanLayer
{
    internal PlanLayer(NewLayer style, string? exitId)
    {
        Style = style;
        ExitId = exitId;
    }

    /// <summary>Its name, such as EVAC-ARROWS.</summary>
    public string Name => Style.Name;

    /// <summary>Its colour as 0xRRGGBB; null for the host's foreground colour.</summary>
    public int? Rgb => Style.Rgb;

    /// <summary>The exit whose floor it shows; null on other layers.</summary>
    public string? ExitId { get; }

    internal NewLayer Style { get; }
}
