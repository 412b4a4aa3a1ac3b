using Evacuation.Cad.Elements;
using Evacuation.Cad.Sources.Models;

namespace Evacuation.Cad.Sources.GeoJson;

/// <summary>A stair between one storey and the next that it meets.</summary>
/// <param name="Ascent">Its treads.</param>
/// <param name="Foot">Null if one cannot step on to it from any floor.</param>
/// <param name="Head">Null if one cannot step off it.</param>
internal sealed record FittedRun(Ascent Ascent, RunEnd? Foot, RunEnd? Head)
{
    /// <summary>In metres. Treads that rise no more than this and join no storeys are part of a floor.</summary>
    private const double HighestSteps = 1;

    /// <summary>Set if there is a wall across it, or it is the double of another.</summary>
    public bool IsBarred { get; init; }

    public bool IsUsable => !IsBarred && Foot?.Storey < Head?.Storey;
    public bool IsMereSteps => !IsUsable && Ascent.High - Ascent.Low <= HighestSteps;
}

/// <summary>Cuts stairs at the storeys, and finds where one steps on and off them. Lengths are in metres.</summary>
internal sealed class FittedStairs
{
    /// <summary>A tread this near to the height of a floor is part of that floor.</summary>
    private const double Flush = 0.08;

    /// <summary>One steps off over an edge at least this long, on to the floor this far before it.</summary>
    private const double ShortestEdge = 0.44;
    private const double Stride = 0.25;

    private readonly IReadOnlyList<StoreyArea> storeys;
    private readonly List<(StoreyArea Storey, Footprint Area)> landings = [];
    private readonly List<FittedRun> runs = [];

    /// <param name="ascents">Each may pass several storeys.</param>
    /// <param name="storeys">From the lowest up.</param>
    public FittedStairs(IEnumerable<Ascent> ascents, IReadOnlyList<StoreyArea> storeys)
    {
        this.storeys = storeys;
        List<Ascent> parts = [.. ascents.SelectMany(CutAtStoreys)];
        foreach (Ascent part in parts)
            runs.Add(Fit(part));
    }

    public IReadOnlyList<FittedRun> Runs => runs;

    /// <summary>The treads that are part of a storey's floor.</summary>
    public Footprint LandingsOn(StoreyArea storey) =>
        landings.Where(landing => landing.Storey == storey).Select(landing => landing.Area).Union();

    private static bool Touches(StairTread tread, StoreyArea storey) =>
        storey.HasFloorIn(tread.Area.Grown(Climb.LongestBridge));

    /// <summary>The sides of a tread that lead away from the one beside it, the straightest first.</summary>
    private static IEnumerable<Segment> WaysOff(StairTread tread, StairTread beside)
    {
        // A way off to the side counts, and one back over the other tread does not.
        const double Sideways = -0.1;
        Vec2 onwards = (tread.Middle - beside.Middle).Unit;
        return from side in Segment.Along(tread.Strip.Corners, closed: true)
            let edge = side.Reversed
            let straightness = edge.Direction.Left.Dot(onwards)
            where edge.Length >= ShortestEdge && straightness > Sideways
            orderby Math.Round(straightness, 2) descending
            select edge;
    }

    private IEnumerable<Ascent> CutAtStoreys(Ascent whole)
    {
        List<List<StairTread>> parts =
        [
            [],
        ];
        foreach (StairTread tread in whole.Treads)
        {
            if (storeys.FirstOrDefault(storey => IsFlush(tread, storey)) is { } flush)
            {
                landings.Add((flush, tread.Area));
                parts.Add([]);
                continue;
            }

            if (parts[^1] is [.., var last] && storeys.Any(storey => LiesBetween(storey, last, tread)))
                parts.Add([]);
            parts[^1].Add(tread);
        }

        return parts.Where(part => part.Count > 0).Select(part => whole with { Treads = part });

        static bool IsFlush(StairTread tread, StoreyArea storey) =>
            Math.Abs(tread.Height - storey.Elevation) <= Flush && Touches(tread, storey);

        static bool LiesBetween(StoreyArea storey, StairTread lower, StairTread upper) =>
            lower.Height < storey.Elevation && storey.Elevation < upper.Height && Touches(lower, storey);
    }

    private FittedRun Fit(Ascent ascent)
    {
        if (ascent.Treads is not [var first, var second, ..])
            return new FittedRun(ascent, Foot: null, Head: null);

        RunEnd? foot = EndAt(ascent, first, second, new Interval(ascent.Low - Heights.Riser, ascent.Low));
        var above = new Interval(ascent.High, ascent.High + Heights.Riser);
        RunEnd? head = EndAt(ascent, ascent.Treads[^1], ascent.Treads[^2], above);
        bool isDouble =
            foot is not null
            && runs.Exists(run =>
                run.IsUsable && run.Foot!.Storey == foot.Storey && SharesWayOn(run.Foot.Step, foot.Step)
            );
        return new FittedRun(ascent, foot, head) { IsBarred = isDouble || HasWallAcross(ascent) };

        static bool SharesWayOn(Segment one, Segment other) =>
            Door.Coincide(one, other) && one.Direction.Dot(other.Direction) > 0;
    }

    /// <summary>A storey's walls stop whoever is near its floor. Further off, their heights are not known.</summary>
    private bool HasWallAcross(Ascent ascent) =>
        ascent
            .Treads.Zip(ascent.Treads.Skip(1))
            .Where(pair => !pair.First.IsLanding && !pair.Second.IsLanding)
            .Any(pair =>
                storeys.Any(storey =>
                    pair.First.Height - storey.Elevation is > -Heights.Head and < Heights.Chest
                    && storey.Blocks(new Segment(pair.First.Middle, pair.Second.Middle))
                )
            );

    private RunEnd? EndAt(Ascent ascent, StairTread tread, StairTread beside, Interval heights)
    {
        for (int place = 0; place < storeys.Count; place++)
        {
            StoreyArea storey = storeys[place];
            if (storey.Elevation < heights.From || storey.Elevation > heights.To)
                continue;

            foreach (Segment edge in WaysOff(tread, beside).Where(edge => LeadsToFloor(edge, storey)))
            {
                int room = storey.Rooms.FindIndex(area => area.Contains(Before(edge)));
                bool isEnclosed = room >= 0 && (storey.Rooms[room] - ascent.Area).Area <= ClimbEnd.LargestStairwell;
                return new RunEnd(place, edge, room, isEnclosed);
            }
        }

        return null;
    }

    private static Vec2 Before(Segment edge) => new Axis(edge).World(edge.Length / 2, Stride);

    private bool LeadsToFloor(Segment edge, StoreyArea storey)
    {
        var middleHalf = new Box(edge.Length / 4, Climb.Flush, 3 * edge.Length / 4, Climb.LongestBridge);
        Footprint before = Footprints.Of(new Axis(edge), middleHalf);
        bool hasFloor = storey.HasFloorIn(before) || before.Overlaps(LandingsOn(storey));
        return hasFloor && !storey.Blocks(new Segment(edge.Middle, Before(edge)));
    }
}
