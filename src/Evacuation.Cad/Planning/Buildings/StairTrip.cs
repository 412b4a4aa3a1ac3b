using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Planning;

/// <summary>Where a plan takes those who step on to a stair at some landing.</summary>
/// <param name="Moves">The runs that they take. There are none if the plan leads straight off the stair again.</param>
/// <param name="End">The landing at which they leave the stair.</param>
/// <param name="Place">Where they then stand.</param>
internal sealed record StairTrip(IReadOnlyList<StairMove> Moves, Landing End, LandingPlace Place)
{
    /// <summary>
    /// The metres that a code adds to their travel: those on open stairs, and from there to an exit or a stairwell.
    /// </summary>
    public double OpenTravel { get; init; }
}
