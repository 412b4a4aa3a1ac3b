using Evacuation.Cad.Results;
using Evacuation.Cad.Signage;

namespace Evacuation.Cad;

/// <summary>An escape sign and where to mount it.</summary>
public sealed class MountedSign
{
    internal MountedSign(PlannedStorey storey, Sign sign, int number)
    {
        Storey = storey;
        Sign = sign;
        Id = Invariant($"S{number}");
    }

    /// <summary>Its number in the mounting list, such as S12.</summary>
    public string Id { get; }

    /// <summary>The zone that it hangs in.</summary>
    public string Zone => Storey.Signage.Zones.NameOf(Sign.Cell);

    /// <summary>Where it hangs.</summary>
    public DrawingPoint Place => Storey.Storey.Scale.Point(Sign.Place);

    /// <summary>The way from its face to its readers, in degrees clockwise from the drawing's Y axis.</summary>
    public int Facing => Compass.Bearing(Sign.Facing);

    /// <summary>
    /// Its arrow as they see it: left, up-left, up, up-right or right. Up is straight on. At a stair it may be down.
    /// </summary>
    public string Arrow => Sign.Arrow;

    /// <summary>
    /// On a stair of a building: whether to go down or up, or to leave it. It is empty on any other sign.
    /// </summary>
    public string Text => Sign.Text;

    /// <summary>Its ISO 7010 code: E001 or E002.</summary>
    public string IsoCode => Sign.Code;

    /// <summary>The exit that it leads to.</summary>
    public string ExitId => Storey.Plan.ExitOf(Sign.Cell).Id;

    /// <summary>The walk from it to that exit, in metres.</summary>
    public double Distance => Storey.Plan.Routes.Distance[Sign.Cell];

    /// <summary>Whether it serves only a small room with one door.</summary>
    public bool IsOptional => Sign.IsOptional;

    internal PlannedStorey Storey { get; }
    internal Sign Sign { get; }
}
