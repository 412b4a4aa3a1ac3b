using Evacuation.Cad.Elements;
using Evacuation.Cad.Files;
using Evacuation.Cad.Model;
using Evacuation.Cad.Modelling;
using Evacuation.Cad.Snapping;
using NetTopologySuite.Algorithm;

namespace Evacuation.Cad.Stacking;

/// <summary>
/// Measures the stairs of one plan: their outlines, their ends, and what lies before each. Lengths are in metres.
/// </summary>
/// <param name="plan">The plan, modelled without its exits.</param>
/// <param name="exits">The lines of those exits.</param>
internal sealed class StairSurvey(Storey plan, IReadOnlyList<Segment> exits)
{
    /// <summary>The cells this near to a stair's outline are beside its treads, and no way past it.</summary>
    private const double Margin = 0.25;

    /// <summary>An end opens on the floor if so many square metres can be reached from it without the stair.</summary>
    private const double OpenArea = 30;

    /// <summary>How far that is looked for.</summary>
    private const double LongestLook = 40;

    /// <summary>A word belongs to an end that is this near.</summary>
    private const double WordReach = 1.5;

    /// <summary>A flight needs no railing on a side that has a wall or another flight this near.</summary>
    private const double GuardedSide = 0.45;

    /// <summary>A flight ends at the end of a staircase if its last step is this near.</summary>
    private const double SameStep = 0.7;

    private static readonly WordList Words = new("stair-words.txt");

    private readonly CellGrid grid = plan.Floor.Grid;

    public List<DrawnStair> Stairs()
    {
        List<DrawnStair> stairs = [.. plan.Stairs.Where(stair => stair.Treads.Count > 1).Select(Of)];
        IEnumerable<Flight> loose = plan
            .Flights.Except(plan.Stairs.SelectMany(stair => stair.Flights))
            .Where(flight => plan.Floor.SquareNear(flight.Middle.Middle, grid.Has) is not null);
        stairs.AddRange(
            loose.Select(flight => Of([flight], flight.Steps, flight.Width, isEnclosed: false) with { IsSlight = true })
        );
        return stairs;
    }

    private static Segment[] EndsOf(Flight flight) => [flight.Steps[0].Reversed, flight.Steps[^1]];

    private static Vec2[] OutlineOf(IEnumerable<Segment> treads)
    {
        var hull = new ConvexHull(
            [.. treads.SelectMany(line => line.Ends).Select(Polygons.ToCoordinate)],
            Polygons.Factory
        );
        return Array.ConvertAll(
            hull.GetConvexHull().Buffer(Segment.ShortestLine, quadrantSegments: 1).Coordinates[1..],
            Polygons.ToVec2
        );
    }

    private DrawnStair Of(Stair stair) =>
        Of(
            stair.Flights,
            [.. stair.Treads.Lines(), .. stair.Flights.SelectMany(flight => flight.Steps)],
            stair.Width,
            stair.IsEnclosed
        ) with
        {
            Steps = Math.Max(stair.Treads.Count, stair.Flights.Sum(flight => flight.Steps.Count)),
        };

    private DrawnStair Of(IReadOnlyList<Flight> flights, IReadOnlyList<Segment> treads, double width, bool isEnclosed)
    {
        Vec2[] outline = OutlineOf(treads);
        HashSet<int> covered = Covered(outline);
        List<Segment> steps = flights.Count > 0 ? FirstSteps(flights) : SidesOf(outline, width);
        List<HashSet<int>> reached = steps.ConvertAll(step => Before(step, covered));
        bool hasWayRound = reached.TrueForAll(reached[0].Overlaps);
        return new DrawnStair(
            outline,
            width,
            WithWords([
                .. steps.Zip(reached, (step, cells) =>
                    new StairEnd(step, Openness(cells)) { OtherStep = Beside(step, flights) ?? step }
                ),
            ])
        )
        {
            IsEnclosed = isEnclosed,
            TurnsBack = flights.Count == 0 || flights.Any(one => flights.Any(other => AreAbreast(one, other))),
            IsSpiral = flights.Count == 0,
            IsOneOpenFlight = flights.Count == 1 && !isEnclosed,
            Railings = isEnclosed
                ? []
                :
                [
                    .. flights.SelectMany(flight =>
                        Railings(
                            flight,
                            flights,
                            isCrossed: hasWayRound && (flight == flights[0] || AreAbreast(flight, flights[0]))
                        )
                    ),
                ],
        };
    }

    private static bool AreAbreast(Flight one, Flight other)
    {
        Vec2 between = other.Middle.Middle - one.Middle.Middle;
        bool areParallel =
            Math.Abs(one.Direction.Dot(other.Direction)) > Math.Abs(one.Direction.Cross(other.Direction));
        return one != other && areParallel && Math.Abs(between.Dot(one.Direction)) < Math.Max(one.Run, other.Run) / 2;
    }

    /// <summary>The last step of another flight that ends at the same landing, facing the same way.</summary>
    private static Segment? Beside(Segment step, IEnumerable<Flight> flights)
    {
        var axis = new Axis(step);
        IEnumerable<Segment?> beside =
            from other in flights.SelectMany(EndsOf)
            where other != step && other.Direction.Dot(step.Direction) > Math.Abs(other.Direction.Cross(step.Direction))
            where Math.Abs(axis.Local(other.Middle).Y) <= SameStep
            select (Segment?)other;
        return beside.FirstOrDefault();
    }

    /// <summary>At each end of the staircase, the last step of one of the flights that end there.</summary>
    private List<Segment> FirstSteps(IReadOnlyList<Flight> flights)
    {
        List<Segment> all = [.. flights.SelectMany(EndsOf)];
        List<Segment> outer =
        [
            .. from staircase in Staircases.Of([.. flights], grid.Barriers)
            from end in staircase.Ends
            let facing = all.Where(step => step.Direction.Dot(end.Line.Direction) > 0)
            select facing.MinBy(step => Math.Floor(end.Line.DistanceTo(step.Middle) / SameStep)),
        ];
        return outer.Count > 0 ? outer : all;
    }

    /// <summary>A spiral may be entered from any side.</summary>
    private List<Segment> SidesOf(Vec2[] outline, double width)
    {
        Axis axis = plan.Frame.Axis;
        Vec2[] corners = Array.ConvertAll(Box.Of(outline.Select(axis.Local)).Corners, axis.World);
        return
        [
            .. from side in Segment.Along(corners, closed: true)
            select new Axis(side.Middle, -side.Direction).Between(-width / 2, width / 2),
        ];
    }

    private HashSet<int> Covered(Vec2[] outline)
    {
        List<Segment> edges = [.. Segment.Along(outline, closed: true)];
        IEnumerable<NearSquare> beside = edges.SelectMany(edge => plan.Frame.Near(edge, Margin));
        return [.. plan.Frame.Inside(edges), .. beside.Select(square => square.Index)];
    }

    private HashSet<int> Before(Segment step, HashSet<int> covered) =>
        [
            .. grid.Spread(
                grid.Facing(step, Hand.Left).Where(square => !covered.Contains(square)),
                (square, passages) => !covered.Contains(square) && passages * plan.Frame.CellSize <= LongestLook
            ),
        ];

    /// <summary>A closed landing with an exit counts for half, since a half landing may have one too.</summary>
    private double Openness(HashSet<int> reached)
    {
        bool hasExit = exits.Any(exit => grid.FacingEitherSide(exit, CellGrid.PanelDepth).Any(reached.Contains));
        return Math.Min(1, (reached.Count * plan.Frame.CellArea / OpenArea) + (hasExit ? 0.5 : 0));
    }

    private List<StairEnd> WithWords(List<StairEnd> ends)
    {
        foreach (Label label in plan.Labels)
        {
            int nearest = Enumerable.Range(0, ends.Count).MinBy(end => ends[end].Step.DistanceTo(label.Place));
            if (ends[nearest].Step.DistanceTo(label.Place) > WordReach)
                continue;

            string?[] headings = [.. NameWords.Of(label.Text).Select(Words.HeadingOf)];
            ends[nearest] = ends[nearest] with
            {
                SaysUp = ends[nearest].SaysUp || headings.Contains("up"),
                SaysDown = ends[nearest].SaysDown || headings.Contains("down"),
            };
        }

        return ends;
    }

    /// <summary>Along its open sides, and if asked for across it, as far as what guards each side.</summary>
    private IEnumerable<Barrier> Railings(Flight flight, IReadOnlyList<Flight> all, bool isCrossed)
    {
        var axis = new Axis(flight.Steps[0]);
        Box box = Box.Of(flight.Steps.Select(axis.Local));
        List<Segment> lines = [.. new[] { box.MinX, box.MaxX }.Where(side => GapAt(side) is null).Select(Along)];
        if (isCrossed)
        {
            Vec2 from = axis.World(box.MinX - (GapAt(box.MinX) ?? 0), box.Middle.Y);
            lines.Add(new Segment(from, axis.World(box.MaxX + (GapAt(box.MaxX) ?? 0), box.Middle.Y)));
        }

        return lines.Select(line => new Barrier(line, BarrierKind.Railing));

        Segment Along(double side) => new(axis.World(side, box.MinY), axis.World(side, box.MaxY));

        double? GapAt(double side)
        {
            Vec2 middle = Along(side).Middle;
            IEnumerable<Segment> others = all.Where(other => other != flight).SelectMany(other => other.Steps);
            double gap = others
                .Select(step => step.DistanceTo(middle))
                .Append(grid.Barriers.Clearance(middle, GuardedSide))
                .Min();
            return gap < GuardedSide ? gap : null;
        }
    }
}
