using Evacuation.Cad.Elements;
using Evacuation.Dxf;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>Finds the places that a drawing marks other than by a text. Lengths are in metres.</summary>
internal static class DrawnPlaces
{
    /// <summary>An outline need not follow its curves closely to cover a room.</summary>
    private const double CurveTolerance = 0.1;

    // The two lines of the cross in a lift car: their length, and how far their middles and lengths may differ.
    private const double ShortestDiagonal = 1.5;
    private const double LongestDiagonal = 4;
    private const double DiagonalSlack = 0.06;

    /// <summary>They meet at more than 45 degrees.</summary>
    private const double FlattestCrossSine = 0.7;

    /// <summary>
    /// The outlines on layers that are named for a place, and in blocks of lifts. An entrance may be a line too.
    /// </summary>
    public static List<PlaceMark> Named(VisibleContent content, DrawingScale scale)
    {
        var kinds = new Dictionary<string, PlaceKind?>();
        var marks = new List<PlaceMark>();
        var traces = new List<Trace>();
        foreach (Shape shape in content.Shapes)
        {
            PlaceKind? named = KindOf(shape.Layer) ?? LiftIn(shape.Block);
            if (named is not { } kind || !MayMark(content.Layers[shape.Layer]))
                continue;

            content.TraceInRegion(shape, CurveTolerance / scale.MetresPerUnit, traces);
            traces.RemoveAll(trace => !trace.IsClosed && (kind != PlaceKind.Entrance || trace.Points.Length > 2));
            foreach (Trace trace in traces)
                marks.Add(new PlaceMark(kind, Array.ConvertAll(trace.Points, point => point * scale.MetresPerUnit)));
        }

        marks.RemoveAll(mark => !StoreyElements.IsPlausible(Box.Of(mark.Points).Diagonal));
        return marks;

        PlaceKind? LiftIn(Placement? block) =>
            block is not null && KindOf(block.Name) == PlaceKind.Lift ? PlaceKind.Lift : null;

        PlaceKind? KindOf(string name)
        {
            if (!kinds.TryGetValue(name, out PlaceKind? kind))
                kinds[name] = kind = PlaceMark.KindOf(Vocabulary.WithoutXref(name));
            return kind;
        }
    }

    /// <summary>The rectangles that are struck through from corner to corner, as lift cars are.</summary>
    public static IEnumerable<PlaceMark> Crossed(Linework linework)
    {
        IEnumerable<Piece> loose = linework.With(role => role is Role.Unknown or Role.Stair or Role.Rooms);
        Segment[] lines = [.. loose.Where(piece => piece.Length is >= ShortestDiagonal and <= LongestDiagonal).Lines()];
        var middles = new SegmentIndex(lines.Select(line => Segment.OfPoint(line.Middle)));
        for (int i = 0; i < lines.Length; i++)
        {
            Segment line = lines[i];
            foreach (Segment other in middles.Near(line.Middle, DiagonalSlack).Where(j => j > i).Select(j => lines[j]))
            {
                bool isAsLong = Math.Abs(other.Length - line.Length) < DiagonalSlack;
                if (isAsLong && !new Axis(line).IsParallel(other, FlattestCrossSine))
                    yield return new PlaceMark(PlaceKind.Lift, [line.A, other.A, line.B, other.B]);
            }
        }
    }

    /// <summary>Walls, doors and treads are no outlines of places, and the user may have a layer ignored.</summary>
    private static bool MayMark(NamedLayer layer) =>
        !layer.IsSetByUser && layer.Role is Role.Unknown or Role.Rooms or Role.Ignored or Role.Furniture;
}
