using Evacuation.Ifc;

namespace Evacuation.Cad.Sources.Models;

/// <summary>From a model's solids to its floors and stairs, step by step. Places are measured from the model's origin.</summary>
internal sealed class ModelSurvey
{
    /// <summary>In square metres. A storey with less indoor floor and no stair is a roof or a pit.</summary>
    private const double SmallestStorey = 4;

    /// <param name="parts">The model.</param>
    /// <param name="levels">Its storeys.</param>
    /// <param name="openingsOn">The doorways that the user gives on a storey.</param>
    /// <param name="cancellation">It throws if this is cancelled.</param>
    public ModelSurvey(ModelParts parts, ModelLevels levels, Func<ModelLevel, IEnumerable<Segment>> openingsOn, CancellationToken cancellation)
    {
        List<Deck> treads = Landings.MoveIntoFloors(StairTread.DecksOf(parts[PartRole.Stair]), levels.All);
        List<LevelFloor> floors = [];
        var cover = new Cover(parts);
        foreach (ModelLevel level in levels.All.Reverse())
        {
            cancellation.ThrowIfCancellationRequested();
            Footprint above = cover.Above(level.Storey.Height + Heights.Headroom);
            if (new Tiers(level.Decks, above) is { All.Count: > 0 } tiers)
                floors.Insert(0, new LevelFloor(level, tiers, parts, above, openingsOn(level)));
        }

        List<Deck> landings = [.. levels.Landings, .. floors.SelectMany(floor => Landings.TakeFrom(floor, treads))];
        landings.RemoveAll(landing => !treads.Exists(tread => Touches(tread, landing)));
        Climbs = ClimbFinder.Find(StairTread.Of([.. treads, .. landings]), floors);
        Floors = [.. floors.Select(floor => new WalkableFloor(floor, Climbs)).Where(IsStorey).OrderBy(floor => floor.Floor.Height)];
    }

    /// <summary>The storeys that have indoor floor, from the lowest up.</summary>
    public List<WalkableFloor> Floors { get; }

    public List<Climb> Climbs { get; }

    private static bool Touches(Deck tread, Deck landing) =>
        Math.Abs(tread.Height - landing.Height) <= Heights.Riser && tread.Area.IsNear(landing.Area, Heights.Riser);

    private bool IsStorey(WalkableFloor floor) =>
        floor.Area.Area >= SmallestStorey
        || Climbs.Exists(climb => climb.JoinsStoreys && (climb.Foot!.Floor == floor.Floor || climb.Head!.Floor == floor.Floor));
}
