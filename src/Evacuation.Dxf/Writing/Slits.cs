namespace Evacuation.Dxf;

/// <summary>
/// Opens each hole of an area to its outside by a slit too thin to see, so that one simple loop bounds it. LibreCAD
/// runs the loops of a hatch into each other, which leaves white wedges.
/// <code>
///     +-------------+
///     |   +-+  +-+  |
///     =====  ==  |  |     Two holes, and two slits.
///     |   +-+  +-+  |
///     +-------------+
/// </code>
/// A slit can cross any of the area's <see cref="Trapezoids"/>. The shortest are cut that join loops not yet joined, so
/// the area stays in one piece. The cost is that of the trapezoids.
/// </summary>
internal sealed class Slits
{
    /// <summary>As a share of the area's height: a twentieth of a millimetre on a floor of 50 m.</summary>
    private const double WidthShare = 1e-6;

    /// <summary>The corners of each loop, linked in order.</summary>
    private readonly Corner[][] loops;
    private readonly double width;

    private Slits(IReadOnlyList<Vec2[]> rings)
    {
        loops = [.. rings.Select(Linked)];
        double[] heights = [.. rings.SelectMany(ring => ring, (_, point) => point.Y)];
        width = WidthShare * (heights.Max() - heights.Min());
    }

    /// <summary>One loop for each outer one. Those are the largest, and all that run the same way round.</summary>
    public static List<Vec2[]> Outlines(IReadOnlyList<Vec2[]> rings)
    {
        if (rings.Count <= 1)
            return [.. rings];

        var slits = new Slits(rings);
        slits.Cut(slits.Choose(Trapezoids.Of(rings)));
        double[] areas = [.. rings.Select(ring => Rings.SignedArea(ring))];
        double largest = areas.MaxBy(Math.Abs);
        IEnumerable<Corner[]> outer = slits.loops.Where((_, loop) => areas[loop] * largest > 0);
        return [.. outer.Select(loop => Follow(loop[0]))];
    }

    private static Corner[] Linked(Vec2[] ring)
    {
        Corner[] corners = Array.ConvertAll(ring, point => new Corner(point));
        for (int i = 0; i < corners.Length; i++)
            corners[i].Next = corners[(i + 1) % corners.Length];
        return corners;
    }

    private static Vec2[] Follow(Corner start)
    {
        List<Vec2> points = [start.Point];
        for (Corner corner = start.Next!; corner != start; corner = corner.Next!)
            points.Add(corner.Point);
        return [.. points];
    }

    private static double Length(Trapezoid across) =>
        across.Right.At(across.Middle).X - across.Left.At(across.Middle).X;

    private List<Trapezoid> Choose(IEnumerable<Trapezoid> trapezoids)
    {
        // Loops that are joined have the same group.
        int[] groups = [.. Enumerable.Range(0, loops.Length)];
        List<Trapezoid> chosen = [];
        foreach (Trapezoid trapezoid in trapezoids.Where(HasRoom).OrderBy(Length))
        {
            int left = groups[trapezoid.Left.Loop];
            int right = groups[trapezoid.Right.Loop];
            if (left == right)
                continue;

            groups.AsSpan().Replace(right, left);
            chosen.Add(trapezoid);
        }

        return chosen;
    }

    private bool HasRoom(Trapezoid trapezoid) => trapezoid.Top - trapezoid.Bottom > 2 * width;

    private void Cut(List<Trapezoid> chosen)
    {
        List<(Mouth Left, Mouth Right)> slits = chosen.ConvertAll(trapezoid =>
            (MouthOn(trapezoid.Left, trapezoid.Middle), MouthOn(trapezoid.Right, trapezoid.Middle))
        );

        // Each goes in straight after the start of its edge, so the furthest along must go in first.
        IEnumerable<Mouth> mouths = slits.SelectMany(slit => new[] { slit.Left, slit.Right });
        foreach (Mouth mouth in mouths.OrderByDescending(mouth => mouth.Along))
        {
            Corner start = loops[mouth.Edge.Loop][mouth.Edge.Corner];
            mouth.Last.Next = start.Next;
            start.Next = mouth.First;
        }

        foreach (var (left, right) in slits)
        {
            left.First.Next = right.Last;
            right.First.Next = left.Last;
        }
    }

    private Mouth MouthOn(LoopEdge edge, double y)
    {
        double halfStep = (edge.Rises ? width : -width) / 2;
        return new Mouth(edge, new Corner(edge.At(y - halfStep)), new Corner(edge.At(y + halfStep)));
    }

    private sealed class Corner(Vec2 point)
    {
        public Vec2 Point => point;
        public Corner? Next { get; set; }
    }

    /// <summary>Where a slit meets an edge: two new corners, in the edge's direction.</summary>
    private sealed record Mouth(LoopEdge Edge, Corner First, Corner Last)
    {
        public double Along => Math.Abs(First.Point.Y - Edge.From.Y);
    }
}
