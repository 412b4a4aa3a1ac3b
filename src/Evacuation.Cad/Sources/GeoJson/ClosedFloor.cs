using Evacuation.Cad.Elements;
using Evacuation.Cad.Sources.Models;

namespace Evacuation.Cad.Sources.GeoJson;

/// <summary>
/// What is no floor on a storey: its voids, the flights that rise from it, and the openings for those that rise to it.
/// The first steps of a stair that is used stay open, as the way on to it. Lengths are in metres.
/// </summary>
internal sealed class ClosedFloor
{
    /// <summary>A narrower gap between the flights of one stair is its well.</summary>
    private const double WidestWell = 2;

    /// <summary>This much more is closed to each side, which leaves a railing beside the first steps.</summary>
    private const double Railing = 0.03;

    /// <summary>A stair that winds over its own foot leaves this much room before it.</summary>
    private const double Approach = 1.5;

    private readonly StoreyArea storey;

    /// <param name="storey">The storey.</param>
    /// <param name="place">Its place among the storeys.</param>
    /// <param name="stairs">Those of all storeys.</param>
    public ClosedFloor(StoreyArea storey, int place, FittedStairs stairs)
    {
        this.storey = storey;
        List<FittedRun> near = [.. stairs.Runs.Where(run => IsNear(run.Ascent))];
        Steps = [.. near.Where(IsPartOfFloor).SelectMany(run => run.Ascent.Treads)];
        near.RemoveAll(IsPartOfFloor);
        Flights = [.. near.Select(run => run.Ascent)];

        List<Segment> ends =
        [
            .. from run in near
            where run.IsUsable
            from end in new[] { run.Foot!, run.Head! }
            where end.Storey == place
            select end.Step,
        ];
        Footprint approaches = ends.Select(step => Along(step, 0, Approach)).Union();
        Footprint waysOn = ends.Select(step => Along(step, -StairEntrance.Depth, Climb.LongestBridge)).Union();
        Footprint ofStairs = Flights.Select(flight => Under(flight, approaches)).Union().Grown(Railing);
        Footprint voids = storey.Voids - stairs.LandingsOn(storey);

        Area = ((ofStairs & storey.Inside) | voids) - waysOn;
        Footprint wells = Flights.Select(flight => Footprint.Within(flight.Area.Hull)).Union();
        OtherVoids = (voids - wells.Grown(Climb.LongestBridge)).WithoutSlivers(Body.NarrowestWay);
    }

    public Footprint Area { get; }

    /// <summary>The voids that no stair explains.</summary>
    public Footprint OtherVoids { get; }

    /// <summary>The stairs that come near its floor.</summary>
    public List<Ascent> Flights { get; }

    /// <summary>The treads that are part of its floor, and only slow people down.</summary>
    public List<StairTread> Steps { get; }

    /// <summary>The edges of an area, with no floor inside them.</summary>
    public static IEnumerable<Barrier> Round(Footprint area, ElementsFile file)
    {
        foreach (Footprint piece in area.Pieces())
        {
            List<Vec2[]> rings = [.. piece.Rings.Select(file.World)];
            foreach (Vec2[] ring in rings)
            {
                List<Segment> sides = [.. Segment.Along(ring, closed: true).Where(StoreyElements.IsPlausible)];
                var outline = new ClosedOutline(ring, sides.Sum(side => side.Length), rings);
                foreach (Segment side in sides)
                    yield return new Barrier(side, BarrierKind.Obstacle) { Outline = outline };
            }
        }
    }

    /// <summary>As wide as a step, and between two distances before it.</summary>
    private static Footprint Along(Segment step, double from, double to) =>
        Footprints.Of(new Axis(step), new Box(0, from, step.Length, to));

    private bool IsNear(Ascent ascent) =>
        ascent.Low < storey.Elevation + Heights.UnderStairs && ascent.High > storey.Elevation - Heights.Head;

    /// <summary>Steps that start higher than anyone can step are a platform, and in the way.</summary>
    private bool IsPartOfFloor(FittedRun run) => run.IsMereSteps && run.Ascent.Low <= storey.Elevation + Heights.Riser;

    /// <summary>
    /// Nobody walks under a flight, however high, since it may be solid. Over one, slabs tell where the opening is,
    /// and without them all of it is open.
    /// </summary>
    private Footprint Under(Ascent ascent, Footprint approaches)
    {
        ILookup<bool, StairTread> byIsClear = ascent.Treads.ToLookup(tread =>
            Math.Abs(tread.Height - storey.Elevation) >= Heights.UnderStairs
        );
        Footprint near = byIsClear[false].Select(tread => tread.Area).Union();
        Footprint far = byIsClear[true]
            .Where(tread => tread.Height > storey.Elevation || !storey.HasSlabs)
            .Select(tread => tread.Area)
            .Union();
        return ((near | far).WithoutGaps(WidestWell).WithoutHoles() - approaches) | near;
    }
}
