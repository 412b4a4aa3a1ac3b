using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Model;

/// <summary>What the drawing shows at an opening that may be an exit.</summary>
internal enum WayOut
{
    OuterDoor,

    /// <summary>A sliding or glazed door that might still be a window.</summary>
    LikelyDoor,

    /// <summary>A door symbol too wide for a leaf: a garage door, or a sliding entrance that is drawn shut.</summary>
    Gate,

    /// <summary>A door to what may be a porch or a forecourt, and may be a room.</summary>
    PorchDoor,

    /// <summary>A door or a gap to a balcony or a closed court.</summary>
    BalconyDoor,

    /// <summary>A mark that is named as an entrance, where there is no opening.</summary>
    MarkedEntrance,
    GapInGlazing,
    BareGap,

    /// <summary>A symbol that may as well be a window.</summary>
    Window,
    StairDoor,

    /// <summary>Where the walls beside a stair end, and it opens on the floor.</summary>
    StairMouth,

    /// <summary>The end of a stair's flights, where that is not its mouth.</summary>
    StairHead,
}

/// <summary>An opening that the user may want to name as an exit.</summary>
internal sealed record ExitCandidate(Segment Line, WayOut Way, string? Origin = null) : IHasLine
{
    /// <summary>Higher for a likelier exit. It has no unit.</summary>
    public double Likelihood { get; init; }

    /// <summary>Set if a text or a layer beside it speaks of an entrance or an exit.</summary>
    public bool IsNamedEntrance { get; init; }

    /// <summary>Set if it leads out of a hall, a corridor or a stairwell, as a main way out does.</summary>
    public bool IsOffCirculation { get; init; }

    public ExitCandidateKind Kind =>
        Way switch
        {
            WayOut.OuterDoor or WayOut.LikelyDoor => ExitCandidateKind.OuterDoor,
            WayOut.StairDoor or WayOut.StairMouth or WayOut.StairHead => ExitCandidateKind.StairDoor,
            _ => ExitCandidateKind.OuterGap,
        };

    /// <summary>Whether it is in the building's outline, and stays shut unless it is an exit.</summary>
    public bool IsInFacade => Kind != ExitCandidateKind.StairDoor && Way != WayOut.PorchDoor;

    public string InWords =>
        Way switch
        {
            WayOut.OuterDoor => "outer door",
            WayOut.LikelyDoor => "sliding or glazed outer door",
            WayOut.Gate => "garage door or wide sliding door",
            WayOut.PorchDoor => "door to what may be a porch or a forecourt",
            WayOut.BalconyDoor => "opening to a balcony or a closed court",
            WayOut.MarkedEntrance => "marked entrance",
            WayOut.GapInGlazing => "gap in the glazing",
            WayOut.StairDoor => "stair door",
            WayOut.StairMouth => "mouth of an open stair",
            WayOut.StairHead => "first step of a stair",
            _ => "outer gap or window",
        };

    /// <summary>Such as "3: outer door, 0.90 m", for the one at a position counted from zero.</summary>
    public string Describe(int position) => Invariant($"{position + 1}: {InWords}, {Line.Length:0.00} m");

    /// <summary>The same as a row of a list, with its line.</summary>
    public Phrase Row(int position, DrawingScale scale) => $"  {Terms.ExitAt(scale.Text(Line))}{Describe(position)}";
}
