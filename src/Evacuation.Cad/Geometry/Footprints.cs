namespace Evacuation.Cad.Geometry;

/// <summary>Footprints in terms of lines and boxes.</summary>
internal static class Footprints
{
    extension(Footprint area)
    {
        public Box Box => area.IsEmpty ? Box.Empty : Box.Of([area.Min, area.Max]);

        /// <summary>Each has the area to its left.</summary>
        public IEnumerable<Segment> Edges => area.Rings.SelectMany(ring => Segment.Along(ring, closed: true));

        /// <summary>The convex ring round it.</summary>
        public Vec2[] Hull => Polygons.Hull(area.Rings.SelectMany(ring => ring));

        public Strip Strip => Strip.NarrowestAround([.. area.Rings.SelectMany(ring => ring)]);

        /// <summary>A point inside its largest piece. It must not be empty.</summary>
        public Vec2 Inside => Polygons.InteriorPoint(area.Pieces().MaxBy(piece => piece.Area)!.Rings.ToArray());
    }

    /// <summary>A box whose sides run along an axis.</summary>
    public static Footprint Of(Axis axis, Box local) => Footprint.Within(Array.ConvertAll(local.Corners, axis.World));

    public static Footprint Union(this IEnumerable<Footprint> parts) => Footprint.Union(parts);
}
