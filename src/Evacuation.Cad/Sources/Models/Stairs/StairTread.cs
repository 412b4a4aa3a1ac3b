using Evacuation.Cad.Elements;
using Evacuation.Ifc;
using NetTopologySuite.Index.Strtree;
using Interval = Evacuation.Cad.Geometry.Interval;

namespace Evacuation.Cad.Sources.Models;

/// <summary>A tread or a landing. Lengths are in metres.</summary>
/// <param name="height">That of its top.</param>
/// <param name="area">It is one piece.</param>
internal sealed class StairTread(double height, Footprint area)
{
    /// <summary>A narrower surface is the top of a stringer or a handrail.</summary>
    private const double ShortestGoing = 0.12;

    /// <summary>A shorter one is the cap of a post.</summary>
    private const double NarrowestFlight = 0.45;

    /// <summary>Surfaces at one height that are this near are one.</summary>
    private const double Joint = 0.06;

    /// <summary>A deeper tread is a landing.</summary>
    private const double LongestGoing = 0.6;

    /// <summary>A straight tread fills this share of the rectangle round it, and a winder does not.</summary>
    private const double LeastRectangular = 0.85;

    public double Height => height;
    public Footprint Area => area;
    public Strip Strip { get; } = area.Strip;
    public Vec2 Middle => Strip.CentreLine.Middle;
    public bool IsLanding => Strip.Width > LongestGoing && Area.Area > LongestGoing * Strip.Length;
    public bool IsStraight => !IsLanding && Area.Area >= LeastRectangular * Strip.Length * Strip.Width;

    /// <summary>The level surfaces of a model's stairs that have headroom.</summary>
    public static List<Deck> DecksOf(IEnumerable<ModelPart> stairs)
    {
        IEnumerable<Surface> level =
            from stair in stairs
            from surface in stair.Solid.Surfaces()
            where surface.IsLevel
            select surface with
            {
                Area = surface.Area.Pieces().Where(IsDeepEnough).Union(),
            };
        return Deck.Of(level, others: []);
    }

    /// <summary>From the lowest up. One that has a wall across it is left out, which breaks its stair.</summary>
    public static List<StairTread> Of(IEnumerable<Deck> decks, IEnumerable<ModelPart> walls)
    {
        var index = new STRtree<ModelPart>();
        foreach (ModelPart wall in walls)
            index.Insert(wall.Box.ToEnvelope(), wall);
        return
        [
            .. from deck in decks
            group deck.Area by deck.Height into same
            orderby same.Key
            from piece in same.Union().WithoutGaps(Joint).Pieces()
            where IsDeepEnough(piece)
            let tread = new StairTread(same.Key, piece)
            where tread.Strip.Length >= NarrowestFlight && !tread.IsWalledOff(index.Query(piece.Box.ToEnvelope()))
            select tread,
        ];
    }

    private bool IsWalledOff(IEnumerable<ModelPart> walls)
    {
        if (!IsStraight)
            return false;

        Footprint solid = walls.Select(wall => wall.Solid.Cut(Height + Heights.Chest)).Union() & Area.Grown(-Joint / 2);
        var axis = new Axis(Strip.CentreLine);
        IEnumerable<Interval> taken = solid.Edges.Select(edge => Interval.AlongX(axis.Local(edge)));
        return new Interval(0, Strip.Length).Without(taken).TrueForAll(gap => gap.Length < Body.NarrowestWay);
    }

    private static bool IsDeepEnough(Footprint piece) => !piece.Grown(-ShortestGoing / 2).IsEmpty;
}
