using Evacuation.Cad.Assessment;
using Evacuation.Cad.Signage;

namespace Evacuation.Cad;

/// <summary>An escape sign and where to mount it.</summary>
public sealed class MountedSign
{
    internal MountedSign(SitePlan site, Sign sign, int number) =>
        (Site, Sign, Id) = (site, sign, Invariant($"S{number}"));

    /// <summary>Its number in the mounting list, such as S12.</summary>
    public string Id { get; }

    /// <summary>The zone that it hangs in.</summary>
    public string Zone => Site.Zones.NameOf(Sign.Cell);

    /// <summary>Where it hangs.</summary>
    public DrawingPoint Place => Site.Site.Scale.Point(Sign.Place);

    /// <summary>The way from its face to its readers, in degrees clockwise from the drawing's Y axis.</summary>
    public int Facing => Compass.Bearing(Sign.Facing);

    /// <summary>Its arrow as they see it: left, up-left, up, up-right or right. Up is straight on.</summary>
    public string Arrow => Sign.Arrow;

    /// <summary>Its ISO 7010 code: E001 or E002.</summary>
    public string IsoCode => Sign.Code;

    /// <summary>The exit that it leads to.</summary>
    public string ExitId => Site.Site.Exits[Site.ExitOf(Sign.Cell)].Id;

    /// <summary>The walk from it to that exit, in metres.</summary>
    public double Distance => Site.Routes.Distance[Sign.Cell];

    /// <summary>Whether it serves only a small room with one door.</summary>
    public bool IsOptional => Sign.IsOptional;

    internal SitePlan Site { get; }

    internal Sign Sign { get; }
}
