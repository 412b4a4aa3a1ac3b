namespace Evacuation.Cad.Sources.Models;

/// <summary>
/// From a model's solids to its floors and stairs, step by step. Places are measured from the model's origin.
/// </summary>
internal sealed class ModelSurvey
{
    /// <summary>In square metres. A storey with less indoor floor and no stair is a roof or a pit.</summary>
    private const double SmallestStorey = 4;

    /// <param name="parts">The model.</param>
    /// <param name="levels">Its storeys.</param>
    /// <param name="openingsOn">The doorways that the user gives on a storey.</param>
    /// <param name="cancellation">It throws if this is cancelled.</param>
    public ModelSurvey(
        ModelParts parts,
        ModelLevels levels,
        Func<ModelLevel, IEnumerable<Segment>> openingsOn,
        CancellationToken cancellation
    )
    {
        List<Deck> treads = Landings.MoveIntoFloors(StairTread.DecksOf(parts[PartRole.Stair]), levels.All);
        List<Footprint> covers = Cover.Over(levels.All, parts);
        List<LevelFloor> floors =
        [
            .. SideBySide
                .Map([.. levels.All.Zip(covers)], pair => FloorOf(pair.First, pair.Second))
                .OfType<LevelFloor>(),
        ];

        List<Deck> landings = [.. levels.Landings, .. floors.SelectMany(floor => Landings.TakeFrom(floor, treads))];
        landings.RemoveAll(landing => !treads.Exists(tread => Touches(tread, landing)));
        Levels = floors;
        Climbs = ClimbFinder.Find(
            StairTread.Of([.. treads, .. landings], parts[PartRole.Wall, PartRole.Glazing]),
            floors
        );
        Floors =
        [
            .. SideBySide
                .Map(floors, floor => new WalkableFloor(floor, Climbs))
                .Where(IsStorey)
                .OrderBy(floor => floor.Floor.Height),
        ];

        LevelFloor? FloorOf(ModelLevel level, Footprint cover)
        {
            cancellation.ThrowIfCancellationRequested();
            var tiers = new Tiers(level.Decks, cover);
            return tiers.All.Count > 0 ? new LevelFloor(level, tiers, parts, cover, openingsOn(level)) : null;
        }
    }

    /// <summary>The storeys that have indoor floor, from the lowest up.</summary>
    public List<WalkableFloor> Floors { get; }

    /// <summary>All that have floor of any kind, such as a roof or paving.</summary>
    public List<LevelFloor> Levels { get; }

    public List<Climb> Climbs { get; }

    /// <summary>The storey that something at some height stands on; the lowest if it is below them all.</summary>
    public WalkableFloor FloorBelow(double height) =>
        Floors.FindLast(floor => floor.Floor.Height <= height + Heights.Chest) ?? Floors[0];

    private static bool Touches(Deck tread, Deck landing) =>
        Math.Abs(tread.Height - landing.Height) <= Heights.Riser && tread.Area.IsNear(landing.Area, Heights.Riser);

    private bool IsStorey(WalkableFloor floor) =>
        floor.Area.Area >= SmallestStorey
        || Climbs.Exists(climb =>
            climb.JoinsStoreys && (climb.Foot!.Floor == floor.Floor || climb.Head!.Floor == floor.Floor)
        );
}
