using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>
/// Makes storeys of snapped plans: divides each at its doorways into spaces, and gives every part its id.
/// </summary>
internal sealed class StoreyAssembler
{
    private readonly SnappedPlan plan;
    private readonly SnappedFloor floor;
    private readonly string prefix;
    private readonly IReadOnlyList<Door> doorways;

    /// <summary>The passages through each doorway.</summary>
    private readonly List<List<GridPassage>> passages;

    /// <summary>The grid, divided at the doorways.</summary>
    private readonly Regions regions;
    private readonly StairCover stairCover;

    private StoreyAssembler(SnappedPlan plan, string prefix)
    {
        this.plan = plan;
        this.prefix = prefix;
        floor = plan.Floor;
        doorways = plan.Doorways;
        stairCover = plan.Shut.Treads;
        (passages, regions) = DoorwayPassages.Find(floor.Grid, [.. doorways.Lines()]);
    }

    public static List<Storey> Assemble(List<SnappedPlan> plans, StoreyElements source)
    {
        List<int> byNumber = [.. Enumerable.Range(0, plans.Count).OrderBy(i => plans[i].Exits.Count == 0)];
        bool hasOnePlanned = plans.Count(plan => plan.Exits.Count > 0) == 1;
        var storeys = new List<Storey>();
        for (int i = 0; i < plans.Count; i++)
        {
            string id = Invariant($"P{byNumber.IndexOf(i) + 1}");
            string prefix = hasOnePlanned && plans[i].Exits.Count > 0 ? "" : $"{id}-";
            storeys.Add(new StoreyAssembler(plans[i], prefix).Assemble(id, source));
        }

        return storeys;
    }

    private Storey Assemble(string id, StoreyElements source)
    {
        PlanElements elements = plan.Elements;
        SpaceMap spaces = Spaces();
        HashSet<Segment> exitLines = [.. elements.Exits.Lines()];
        return new Storey
        {
            Id = id,
            Prefix = prefix,
            Scale = source.Scale,
            Extent = elements.Extent,
            IndoorArea = plan.Areas.IndoorArea,
            Spaces = spaces,
            Openings = Openings(spaces),
            Exits = plan.Exits,
            ClosedExits = plan.ClosedExits,
            Candidates = plan.Envelope.Candidates,
            Stairs = Stairs(spaces),
            Flights = plan.Shut.Flights,
            Barriers = elements.Barriers,
            ShutLines =
            [
                .. elements.GivenBarriers,
                .. elements.ShutDoors.Lines().Where(door => !exitLines.Contains(door)),
            ],
            RoomOutlines = elements.RoomOutlines,
            Labels = elements.Labels,
            Treads = elements.Treads,
            Widenings = Alterations.WideningsOf(source),
            Floor = floor,
            Outdoors = plan.Shut.Outdoors,
        };
    }

    private string IdOf(string kind, int position) => Invariant($"{prefix}{kind}{position + 1}");

    private SpaceMap Spaces()
    {
        HashSet<int> stairwells = stairCover.Among(regions.Of, regions.Size);
        IEnumerable<Vec2> known = plan.Elements.Known?.Stairwells.Where(plan.Elements.Extent.Contains) ?? [];
        stairwells.UnionWith(
            known.Select(point => floor.SquareNear(point, floor.Grid.Has)).OfType<int>().Select(regions.Of)
        );
        int[] waysIn = WaysIn();
        var all = new List<Space>();
        var spaceOfRegion = new Space?[regions.Count];
        for (int region = 0; region < regions.Count; region++)
        {
            if (!plan.Areas.IsInRoom(regions.FirstCell(region)))
                continue;

            ArraySegment<int> squares = regions.Cells(region);
            all.Add(
                new Space(floor.Frame, () => squares)
                {
                    Id = IdOf("R", all.Count),
                    Index = all.Count,
                    Kind = stairwells.Contains(region) ? SpaceKind.Stair : KindByShape(squares, waysIn[region]),
                    ReachesExit = floor.Holds(squares[0]),
                }
            );
            spaceOfRegion[region] = all[^1];
        }

        int indoors = all.Count;
        foreach (List<Basin> part in plan.Shut.Outdoors.Parts())
        {
            all.Add(
                new Space(floor.Frame, plan.Shut.Outdoors.Map.SquaresOf(part).ToArray)
                {
                    Id = IdOf("OUT", all.Count - indoors),
                    Index = all.Count,
                    Kind = SpaceKind.Outdoors,
                }
            );
        }

        return new SpaceMap(all, regions, spaceOfRegion);
    }

    /// <summary>How many doorways and exits each region has.</summary>
    private int[] WaysIn()
    {
        var counts = new int[regions.Count];
        var lanesByExit = floor.Graph.Lanes.GroupBy(lane => lane.Exit, lane => floor.SquareOf(lane.Cell));
        foreach (IEnumerable<int> squares in passages.Select(SquaresAt).Concat(lanesByExit))
        {
            foreach (int region in squares.Select(regions.Of).Distinct())
                counts[region]++;
        }

        return counts;
    }

    private IEnumerable<int> SquaresAt(List<GridPassage> doorway) =>
        doorway.SelectMany(passage => new[] { passage.Index, floor.Grid.Through(passage.Index, passage.Side) });

    private SpaceKind KindByShape(ArraySegment<int> squares, int waysIn)
    {
        float[] clearance = plan.Shut.Outdoors.Map.Clearance;
        float radius = 0;
        foreach (int square in squares)
            radius = Math.Max(radius, clearance[square]);

        double area = squares.Count * floor.Frame.CellArea;
        if (waysIn > 1 && Space.HasCorridorShape(area, 2 * radius))
            return SpaceKind.Corridor;
        return area > Space.LargestRoom ? SpaceKind.Hall : SpaceKind.Room;
    }

    private Opening[] Openings(SpaceMap spaces)
    {
        var openings = new Opening[doorways.Count];
        List<int> byNumber =
        [
            .. Enumerable.Range(0, doorways.Count).OrderBy(i => floor.PassagesOf(passages[i]).Length == 0),
        ];
        for (int position = 0; position < byNumber.Count; position++)
        {
            int i = byNumber[position];
            IEnumerable<Space> joined = SquaresAt(passages[i]).Select(spaces.At).OfType<Space>();
            openings[i] = new Opening(IdOf("D", position), doorways[i], [.. joined.Distinct()], passages[i]);
        }

        return openings;
    }

    /// <summary>One for each stairwell, and one for each stair that stands open in another space.</summary>
    private List<Stair> Stairs(SpaceMap spaces)
    {
        var stairs = new List<Stair>();
        ILookup<Space?, Tread> treads = stairCover.Treads.ToLookup(
            placed => spaces.At(placed.Square),
            placed => placed.Tread
        );
        ILookup<Space?, Flight> flights = plan.Shut.Flights.ToLookup(flight => SpaceOf(flight.Middle));
        foreach (Space stairwell in spaces.All.Where(space => space.Kind == SpaceKind.Stair && treads[space].Any()))
            stairs.Add(new Stair(IdOf("ST", stairs.Count), stairwell, [.. treads[stairwell]], [.. flights[stairwell]]));

        foreach (WholeStair stair in WholeStairs.Of(plan.Elements.Treads, plan.Shut.Flights, plan.Shut.Staircases))
        {
            IEnumerable<Segment> steps =
                stair.Flights.Count > 0 ? stair.Flights.Select(flight => flight.Middle) : stair.Treads.Lines();
            Space? hall = steps.Select(SpaceOf).FirstOrDefault(space => space is not null);
            if (hall is not null && hall.Kind != SpaceKind.Stair)
                stairs.Add(new Stair(IdOf("ST", stairs.Count), hall, stair.Treads, stair.Flights));
        }

        return stairs;

        Space? SpaceOf(Segment step) => spaces.At(floor.Frame.IndexAt(step.Middle));
    }
}
