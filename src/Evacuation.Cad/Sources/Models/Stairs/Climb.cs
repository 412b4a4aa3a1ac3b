using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Sources.Models;

/// <summary>Where a tread meets a floor.</summary>
/// <param name="Floor">The storey.</param>
/// <param name="Piece">The part of it.</param>
/// <param name="Height">That of the floor there, in metres.</param>
/// <param name="Step">The tread's edge. The floor lies to its left.</param>
internal sealed record ClimbEnd(LevelFloor Floor, FloorPiece Piece, double Height, Segment Step)
{
    // In square metres. A stairwell may be larger if a space says that it is one. Any other room has an open stair.
    public const double LargestStairwell = 25;
    private const double LargestNamedStairwell = 60;

    public bool IsInStairwell =>
        Piece.Area.Area <= (Floor.Level.Rooms.Exists(IsNamedStairwell) ? LargestNamedStairwell : LargestStairwell);

    private bool IsNamedStairwell(ModelRoom room) =>
        room.Kind == PlaceKind.Stair && 2 * Piece.Area.ShareIn(room.Area) > 1;
}

/// <summary>Treads that follow each other up. Lengths are in metres.</summary>
/// <param name="Treads">From the lowest.</param>
/// <param name="Foot">Null if it starts on no floor.</param>
/// <param name="Head">Null if it ends at none.</param>
internal sealed record Climb(IReadOnlyList<StairTread> Treads, ClimbEnd? Foot, ClimbEnd? Head)
{
    /// <summary>A smaller difference in height is no riser.</summary>
    public const double Flush = 0.06;

    /// <summary>The flow figures end at risers of 7.5 inches, and a little more is rounding.</summary>
    public const double SteepestRiser = 0.2;

    /// <summary>A stair may end this far short of its floor.</summary>
    public const double LongestBridge = 0.5;

    /// <summary>So many treads in a row are a flight, and one alone may be cut short by a post.</summary>
    private const int FewestOfFlight = 3;

    /// <summary>Set if it joins a stair that was found before, part of the way up.</summary>
    public bool IsBranch { get; init; }

    /// <summary>Its foot if that is indoors, or else its head if that is.</summary>
    public ClimbEnd? IndoorEnd => new[] { Foot, Head }.FirstOrDefault(end => end is { Piece.IsIndoors: true });

    public bool IsIndoors => Foot?.Piece.IsIndoors == true && Head?.Piece.IsIndoors == true;
    public bool JoinsStoreys => IsIndoors && Foot!.Floor != Head!.Floor;
    public bool IsSpiral => Treads.Count > FewestOfFlight && Treads.Count(tread => tread.IsStraight) < FewestOfFlight;

    /// <summary>
    /// That of its narrowest flight. A winder's length runs corner to corner, so straight treads come first.
    /// </summary>
    public double Width
    {
        get
        {
            List<StairTread> steps = [.. Treads.Where(tread => IsSpiral ? !tread.IsLanding : tread.IsStraight)];
            List<double> lengths = [.. steps.DefaultIfEmpty(Treads[0]).Select(tread => tread.Strip.Length).Order()];
            return lengths[Math.Min(FewestOfFlight - 1, (lengths.Count - 1) / 2)];
        }
    }

    public double Rise => (Head?.Height ?? Treads[^1].Height) - (Foot?.Height ?? Treads[0].Height);

    public int Risers
    {
        get
        {
            double[] heights =
            [
                Foot?.Height ?? Treads[0].Height,
                .. Treads.Select(tread => tread.Height),
                Head?.Height ?? Treads[^1].Height,
            ];
            return heights.Zip(heights.Skip(1)).Count(pair => pair.Second - pair.First > Flush);
        }
    }

    public Footprint Area => Treads.Select(tread => tread.Area).Union();
}
