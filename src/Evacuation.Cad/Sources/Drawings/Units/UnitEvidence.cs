using Evacuation.Dxf;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>Measures door swings, exits, treads, walls, rooms and doorways without knowing the unit.</summary>
internal sealed class UnitEvidence
{
    /// <summary>A trace with more points is a curve, and not the line or the rectangle of a door's leaf.</summary>
    private const int MostLeafPoints = 5;

    private const int FewestSureSwings = 3;

    // How far a leaf's ends may be from the arc's centre and end, and a quick bound on that, as shares of the radius.
    private const double LeafSlack = 0.08;
    private const double LeafBound = 1.1;

    // Among the lines of nameless layers, at least this many are kept, and any that is a fifth as long as the 21st
    // longest.
    private const int FewestLongLines = 200;
    private const int RankOfLongLine = 20;
    private const double LongLineDivisor = 5;

    private readonly bool hasNamedWalls;
    private readonly List<Segment> stairs = [];
    private readonly List<double> exitLines = [];
    private readonly List<Arc> arcsOnDoorLayers = [];
    private readonly List<Arc> otherArcs = [];

    private readonly VisibleContent content;

    private List<Segment> walls = [];

    /// <summary>Once there are more walls than rays are cast against, a shorter one is of no use.</summary>
    private double shortestWall;

    private UnitEvidence(VisibleContent content)
    {
        this.content = content;
        hasNamedWalls = content.LayersInUse().Exists(layer => layer.Role is Role.Wall or Role.Outline);
        Visit(Collect);
    }

    /// <param name="content">The drawing.</param>
    /// <param name="exitWidths">In drawing units.</param>
    public static List<Yardstick> Measure(VisibleContent content, IReadOnlyList<double> exitWidths)
    {
        var evidence = new UnitEvidence(content);
        List<Yardstick> yardsticks = [.. evidence.Swings()];
        if (exitWidths.Count > 0)
            yardsticks.Add(new Yardstick(UsualSize.Exits, Sampling.Median(exitWidths)));
        else
            yardsticks.Add(new Yardstick(UsualSize.Exits, Sampling.Median(evidence.exitLines)) { IsSlight = true });
        yardsticks.AddRange(RaySizes.OfTreads(evidence.stairs));
        yardsticks.AddRange(RaySizes.OfWalls(evidence.hasNamedWalls ? evidence.walls : LongLines(evidence.walls)));
        return yardsticks.FindAll(yardstick => yardstick.Units > 0);
    }

    /// <summary>
    /// Among the lines of nameless layers, furniture and hatching are short beside the drawing, and walls are long.
    /// </summary>
    private static List<Segment> LongLines(List<Segment> lines)
    {
        if (lines.Count <= FewestLongLines)
            return lines;

        double[] lengths = [.. lines.Select(line => line.Length).OrderDescending()];
        double shortest = Math.Min(lengths[FewestLongLines], lengths[RankOfLongLine] / LongLineDivisor);
        return lines.FindAll(line => line.Length >= shortest);
    }

    private static bool IsLeaf(Segment line, Arc arc)
    {
        if (Math.Abs(line.A.X - arc.Centre.X) >= LeafBound * arc.Radius)
            return false;

        double slack = LeafSlack * arc.Radius;
        return Joins(line.A, line.B) || Joins(line.B, line.A);

        bool Joins(Vec2 hinge, Vec2 tip) =>
            hinge.DistanceTo(arc.Centre) < slack
            && Math.Min(tip.DistanceTo(arc.Start), tip.DistanceTo(arc.End)) < slack;
    }

    private bool MayBeWall(Role role) =>
        hasNamedWalls ? role is Role.Wall or Role.Outline or Role.Obstacle : role is Role.Unknown or Role.Rooms;

    private void Visit(Action<Trace, Role> visit)
    {
        var traces = new List<Trace>();
        foreach (Shape shape in content.Shapes)
        {
            Role role = content.Layers[shape.Layer].Role;
            if (!MayBeWall(role) && !role.IsDoorLike() && role is not (Role.Unknown or Role.Stair or Role.Exit))
                continue;

            content.TraceInRegion(shape, double.PositiveInfinity, traces);
            foreach (Trace trace in traces)
                visit(trace, role);
        }
    }

    private void Collect(Trace trace, Role role)
    {
        if (role == Role.Exit)
        {
            if (trace.Points is [var start, var end])
                exitLines.Add(start.DistanceTo(end));
        }
        else if (role == Role.Stair)
        {
            stairs.AddRange(Segment.Along(trace.Points, trace.IsClosed).Where(line => line.A != line.B));
        }
        else
        {
            foreach (Arc arc in Arc.FindIn(trace.Points, trace.IsClosed))
            {
                if (arc.IsQuarter)
                    (role.IsDoorLike() ? arcsOnDoorLayers : otherArcs).Add(arc);
            }
        }

        if (MayBeWall(role))
            AddWalls(trace);
    }

    private void AddWalls(Trace trace)
    {
        foreach (Segment line in Segment.Along(trace.Points, trace.IsClosed))
        {
            if (line.Length > shortestWall)
                walls.Add(line);
        }

        if (walls.Count < 2 * RaySizes.MostLines)
            return;

        walls = [.. RaySizes.Longest(walls)];
        shortestWall = walls[^1].Length;
    }

    private List<Arc> ArcsWithLeaves()
    {
        if (otherArcs.Count == 0)
            return [];

        var possibleLeaves = new List<Segment>();
        Visit(
            (trace, _) =>
                possibleLeaves.AddRange(
                    trace.Points.Length <= MostLeafPoints ? Segment.Along(trace.Points, trace.IsClosed) : []
                )
        );
        return [.. Sampling.Evenly(otherArcs).Where(arc => possibleLeaves.Exists(line => IsLeaf(line, arc)))];
    }

    private IEnumerable<Yardstick> Swings()
    {
        List<Arc> swings = arcsOnDoorLayers.Count > 0 ? arcsOnDoorLayers : ArcsWithLeaves();
        List<double> radii = [.. swings.Select(arc => arc.Radius)];
        if (radii.Count == 0)
            return [];

        // Handles and hinges are many but small, so swings are weighted by their area.
        UsualSize usual = radii.Count >= FewestSureSwings ? UsualSize.DoorSwings : UsualSize.FewDoorSwings;
        return [new Yardstick(usual, Sampling.Median(radii, radius => radius * radius))];
    }
}
