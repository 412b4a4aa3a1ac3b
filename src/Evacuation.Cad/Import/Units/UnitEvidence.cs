namespace Evacuation.Cad.Import;

/// <summary>Something measured in drawing units whose size in metres is roughly known.</summary>
/// <param name="Name">What it is, in the plural.</param>
/// <param name="Units">Its median size in the drawing.</param>
/// <param name="Typical">Its usual size in metres.</param>
/// <param name="Spread">The standard deviation of the logarithm of that size.</param>
internal sealed record Yardstick(string Name, double Units, double Typical, double Spread)
{
    /// <summary>How badly a unit fits, as a negative log-likelihood. The tails are heavy, so that one odd measure cannot outvote the rest.</summary>
    public double Misfit(double metresPerUnit) =>
        4 * Math.Log(1 + (Math.Pow(Math.Log(Units * metresPerUnit / Typical) / Spread, 2) / 7));
}

/// <summary>Measures door swings, walls, rooms and doorways without knowing the unit.</summary>
internal static class UnitEvidence
{
    private const int Samples = 150;

    /// <summary>Rays are cast against this many of the longest lines, which bounds the cost on any drawing.</summary>
    private const int MostLines = 20_000;

    public static List<Yardstick> Measure(
        IReadOnlyList<Shape> shapes,
        LayerRoles layers,
        Box? region,
        IReadOnlyList<double> exitWidths
    )
    {
        bool hasNamedWalls = layers.InUse.Any(layer => layer.Role is Role.Wall or Role.Outline);
        List<Segment> walls = [],
            straight = [],
            stairs = [];
        var arcs = new List<(Arc Arc, bool OnDoorLayer)>();
        var traces = new List<Trace>();
        foreach (Shape shape in shapes)
        {
            Role role = layers[shape.Layer].Role;
            bool isWall = hasNamedWalls
                ? role is Role.Wall or Role.Outline or Role.Obstacle
                : role is Role.Unknown or Role.Rooms;
            if (!isWall && !role.IsDoorLike() && role is not (Role.Unknown or Role.Stair))
                continue;
            LineTracer.TraceWithin(shape, double.PositiveInfinity, region, traces);
            foreach (Trace trace in traces)
            {
                if (role == Role.Stair)
                {
                    stairs.AddRange(Segment.Along(trace.Points, trace.IsClosed).Where(line => line.A != line.B));
                }
                else if (trace.Points.Length > 3)
                {
                    arcs.AddRange(
                        Arc.FindIn(trace.Points, trace.IsClosed)
                            .Where(arc => arc.IsQuarter)
                            .Select(arc => (arc, role.IsDoorLike()))
                    );
                }

                if (trace.Points.Length <= 5)
                    straight.AddRange(Segment.Along(trace.Points, trace.IsClosed));
                if (isWall)
                    walls.AddRange(Segment.Along(trace.Points, trace.IsClosed).Where(line => line.A != line.B));
            }
        }

        var yardsticks = new List<Yardstick>();
        List<double> radii = [.. arcs.Where(arc => arc.OnDoorLayer).Select(arc => arc.Arc.Radius)];
        if (radii.Count == 0)
        {
            radii =
            [
                .. Spread(arcs.ConvertAll(arc => arc.Arc))
                    .Where(arc => straight.Exists(line => IsLeaf(line, arc)))
                    .Select(arc => arc.Radius),
            ];
        }

        // Handles and hinges are many but small, so swings are weighted by their area.
        if (radii.Count > 0)
        {
            yardsticks.Add(
                new Yardstick(
                    "door swings",
                    Median(radii, radius => radius * radius),
                    0.86,
                    radii.Count >= 3 ? 0.2 : 0.4
                )
            );
        }

        if (exitWidths.Count > 0)
            yardsticks.Add(new Yardstick("exits", Median(exitWidths, _ => 1), 1.35, 0.5));
        MeasureTreads([.. stairs.Take(MostLines)], yardsticks);
        if (!hasNamedWalls)
            KeepLongLines(walls);
        MeasureWalls(
            walls.Count > MostLines ? [.. walls.OrderByDescending(line => line.Length).Take(MostLines)] : [.. walls],
            yardsticks
        );
        return yardsticks.FindAll(yardstick => yardstick.Units > 0);
    }

    /// <summary>Among the lines of nameless layers, furniture and hatching are short beside the drawing, and walls are long.</summary>
    private static void KeepLongLines(List<Segment> lines)
    {
        const int Fewest = 200;
        if (lines.Count <= Fewest)
            return;
        double[] lengths = [.. lines.Select(line => line.Length).OrderDescending()];
        double shortest = Math.Min(lengths[Fewest], lengths[Fewest / 10] / 5);
        lines.RemoveAll(line => line.Length < shortest);
    }

    private static bool IsLeaf(Segment line, Arc arc)
    {
        double slack = 0.08 * arc.Radius;
        return Math.Abs(line.A.X - arc.Centre.X) < 1.1 * arc.Radius && (Joins(line.A, line.B) || Joins(line.B, line.A));

        bool Joins(Vec2 hinge, Vec2 tip) =>
            hinge.DistanceTo(arc.Centre) < slack
            && Math.Min(tip.DistanceTo(arc.Start), tip.DistanceTo(arc.End)) < slack;
    }

    /// <summary>A tread has a line as long as itself at the same distance on either side.</summary>
    private static void MeasureTreads(Segment[] stairs, List<Yardstick> yardsticks)
    {
        List<double> goings =
        [
            .. from line in Spread([.. stairs])
            let hits = Cast(stairs, line, 0.3)
            where
                Math.Abs(hits.Left.Distance - hits.Right.Distance) < 0.1 * hits.Left.Distance
                && Math.Abs(hits.Left.Length - line.Length) < 0.1 * line.Length
            where line.Length / hits.Left.Distance is > 2.5 and < 25
            select hits.Left.Distance,
        ];
        if (goings.Count >= 8)
            yardsticks.Add(new Yardstick("stair treads", Median(goings, _ => 1), 0.29, 0.22));
    }

    /// <summary>From a point on a wall's face, the nearer line straight ahead or behind is its other face, and the farther is across the room.</summary>
    private static void MeasureWalls(Segment[] walls, List<Yardstick> yardsticks)
    {
        List<double> near = [],
            far = [],
            lengths = [];
        double total = walls.Sum(line => line.Length),
            passed = 0;
        int taken = 0;
        foreach (Segment line in walls)
        {
            for (passed += line.Length; (taken + 0.5) * total / Samples < passed; taken++)
            {
                var (left, right) = Cast(walls, line, (passed - ((taken + 0.5) * total / Samples)) / line.Length);
                lengths.Add(line.Length);
                if (double.IsFinite(Math.Min(left.Distance, right.Distance)))
                    near.Add(Math.Min(left.Distance, right.Distance));
                if (double.IsFinite(left.Distance + right.Distance))
                    far.Add(Math.Max(left.Distance, right.Distance));
            }
        }

        if (near.Count == 0)
            return;
        double thickness = Median(near, _ => 1),
            room = far.Count > Samples / 10 ? Median(far, _ => 1) : thickness;
        bool hasTwoFaces = thickness <= 0.25 * room && thickness <= 0.5 * Median(lengths, _ => 1);
        yardsticks.Add(new Yardstick("rooms", hasTwoFaces ? room : Math.Min(room, 2 * thickness), 4.5, 0.8));
        if (!hasTwoFaces)
            return;
        yardsticks.Add(new Yardstick("walls", thickness, 0.2, 0.7));

        // A wall's end that faces another of the same thickness, across a gap, is a doorway or a window.
        List<double> gaps =
        [
            .. from end in Spread([
                .. walls.Where(line => line.Length > 0.3 * thickness && line.Length < 3 * thickness),
            ])
            let hits = Cast(walls, end, 0.5)
            let facing = new[] { hits.Left, hits.Right }
                .Where(hit => Math.Abs(hit.Length - end.Length) < 0.2 * end.Length && hit.Distance > 1.5 * end.Length)
                .ToList()
            where facing.Count == 2
            select facing.Min(hit => hit.Distance),
        ];
        if (gaps.Count >= 8)
            yardsticks.Add(new Yardstick("gaps in walls", Median(gaps, Math.Sqrt), 1.1, 0.65));
    }

    /// <summary>The first line hit on each side by a ray at right angles to <paramref name="from"/>.</summary>
    [System.Runtime.CompilerServices.MethodImpl(
        System.Runtime.CompilerServices.MethodImplOptions.AggressiveOptimization
    )]
    private static ((double Distance, double Length) Left, (double Distance, double Length) Right) Cast(
        Segment[] walls,
        Segment from,
        double share
    )
    {
        var axis = new Axis(from.At(share), from.Direction);
        double itself = 1e-3 * from.Length;
        (double Distance, double Length) left = (double.PositiveInfinity, 0),
            right = left;
        foreach (Segment wall in walls)
        {
            var (a, b) = axis.Local(wall);
            if (a.X > 0 == b.X > 0)
                continue;
            double offset = a.Y - (a.X * (b.Y - a.Y) / (b.X - a.X));
            if (offset > itself && offset < left.Distance)
                left = (offset, wall.Length);
            else if (-offset > itself && -offset < right.Distance)
                right = (-offset, wall.Length);
        }

        return (left, right);
    }

    private static IEnumerable<T> Spread<T>(List<T> items) =>
        items.Count <= Samples
            ? items
            : Enumerable.Range(0, Samples).Select(i => items[(int)((long)i * items.Count / Samples)]);

    private static double Median(IReadOnlyList<double> values, Func<double, double> weight)
    {
        double half = values.Sum(weight) / 2;
        return values.Order().FirstOrDefault(value => (half -= weight(value)) <= 0);
    }
}
