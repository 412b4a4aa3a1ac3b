using Evacuation.Cad.Elements;
using Evacuation.Cad.Problems;
using Evacuation.Ifc;

namespace Evacuation.Cad.Sources.Models;

/// <summary>Says what was assumed about one storey of a model, and what of it could not be used.</summary>
/// <param name="floor">The storey.</param>
/// <param name="origin">The model's.</param>
internal sealed class ModelFindings(WalkableFloor floor, Vec2 origin)
{
    /// <summary>A room is left out if less than this share of it is planned.</summary>
    private const double LeastPlanned = 0.25;

    /// <summary>In square metres. A smaller space is a duct, and less open air is a ledge.</summary>
    private const double SmallestRoom = 2;
    private const double SmallestTerrace = 4;

    /// <summary>In metres. The flow figures end at risers of 7.5 inches, and a little more is rounding.</summary>
    private const double SteepestRiser = 0.2;

    /// <summary>Fewer treads that lead nowhere are a plinth or a seat.</summary>
    private const int FewestTreads = 3;

    private readonly FindingLog log = new(new DrawingScale(1));
    private readonly LevelFloor level = floor.Floor;

    public IReadOnlyList<Finding> Findings => log.Findings;

    public static string Mention(IfcElement element) =>
        $"{element.Type} {element.GlobalId}"
        + (element.Name.Length > 0 ? $" '{ExitMark.PlainName(element.Name)}'" : "");

    public void ReportUnread(IfcElement element, string why, Vec2? place) =>
        log.Warn(
            FindingCodes.ElementNotCut,
            $"{Mention(element)} could not be cut, since {why}. It may be in the way, or be a floor or a stair. "
                + $"{Remedies.AddWall}",
            place + origin
        );

    public void ReportFloor()
    {
        ReportMissingSlab();
        ReportRoomsLeftOut();
        ReportOpenAir();
        foreach (ModelPart part in level.Section.Ignored)
        {
            log.Warn(
                FindingCodes.ElementNotCut,
                $"{Mention(part.Element)} is too broad for a wall, and the model does not say what it is, so it "
                    + $"stops nobody. {Remedies.AddWall}",
                part.Box.Middle + origin
            );
        }

        List<Segment> walledUp =
        [
            .. floor
                .InnerDoors.Concat(floor.OuterDoors.Select(door => door.Doorway))
                .Where(doorway => doorway is { WasWalledUp: true, Frame.Element: not null })
                .Select(Moved),
        ];
        if (walledUp.Count > 0)
        {
            log.WarnOfPlaces(
                FindingCodes.WallsOpened,
                $"At {Words.Count(walledUp.Count, "door")}, a wall has no opening, and was opened for the door. "
                    + $"{Remedies.ShutDoor}",
                walledUp
            );
        }
    }

    /// <param name="beyond">What lies beyond each outer door.</param>
    /// <param name="ground">The height of the ground floor.</param>
    public void ReportDoors(Dictionary<OuterDoorway, Beyond> beyond, double ground)
    {
        ILookup<Beyond, Segment> doors = beyond.ToLookup(pair => pair.Value, pair => Moved(pair.Key.Doorway));
        if (doors[Beyond.NoWay].ToList() is [_, ..] noWay)
        {
            log.NoteLines(
                FindingCodes.OuterOpeningsClosed,
                $"No open ground and no stair is modelled beyond {Words.Count(noWay.Count, "outer door")}, as at a "
                    + $"balcony or a closed court. If one is a way out, {Remedies.GiveAsExit}",
                noWay
            );
        }

        foreach (
            OuterDoorway door in beyond.Keys.Where(door =>
                door.Doorway.Frame.MayRevolve && beyond[door] is Beyond.Ground or Beyond.Stair
            )
        )
        {
            log.WarnOfLine(
                FindingCodes.DoorAssumed,
                $"This may be a revolving door, which passes few people and is no exit under most codes. As an "
                    + $"exit it counts with its whole width. {Remedies.ShutDoor}",
                Moved(door.Doorway)
            );
        }

        if (Math.Abs(level.Height - ground) > Heights.Chest && doors[Beyond.Stair].ToList() is [_, ..] byStairs)
        {
            log.WarnOfPlaces(
                FindingCodes.ExitAboveGround,
                $"An outside stair or ramp leads away from {Words.Count(byStairs.Count, "outer door")}. As an "
                    + $"exit, such a door counts as safety at once: the time and the queue on that stair are left out.",
                byStairs
            );
        }
    }

    /// <param name="climbs">Those that start or end on this storey, or else nearest to it.</param>
    public void ReportStairs(IEnumerable<Climb> climbs)
    {
        List<Climb> flights = [.. climbs.Where(climb => climb.Treads.Count >= FewestTreads)];
        if (flights.FindAll(climb => climb.JoinsStoreys && climb.Rise / climb.Risers > SteepestRiser) is [_, ..] steep)
        {
            log.WarnOfPlaces(
                FindingCodes.StairAssumed,
                $"The risers of {Words.Count(steep.Count, "stair")} are up to "
                    + $"{steep.Max(climb => climb.Rise / climb.Risers) * 1000:0} mm high. Each was given the flow "
                    + $"and speed of 178 mm risers, which it does not reach.",
                steep.ConvertAll(climb => climb.Foot!.Step.Moved(origin))
            );
        }

        foreach (
            Climb climb in flights.Where(climb =>
                !climb.IsIndoors && (climb.Foot?.Piece.IsIndoors == true || climb.Head?.Piece.IsIndoors == true)
            )
        )
        {
            string what = climb.IsBranch ? "joins another part of the way up" : "has no indoor floor at its other end";
            log.Warn(
                FindingCodes.StairLeadsNowhere,
                $"This stair {what}, and takes nobody to another storey. If it should, add it in "
                    + $"{Remedies.BuildingFile}.",
                climb.Treads[0].Middle + origin
            );
        }
    }

    /// <param name="ramps">Those that start on this storey, and are part of none.</param>
    public void ReportRamps(IEnumerable<Surface> ramps)
    {
        List<Footprint> near =
        [
            .. ramps
                .Select(ramp => ramp.Area)
                .Union()
                .Pieces()
                .Where(ramp => ramp.Grown(Heights.Step).Overlaps(floor.Area)),
        ];
        if (near.Count > 0)
        {
            Add(
                FindingCodes.StairLeadsNowhere,
                Severity.Warning,
                near,
                $"of ramp leaves this storey, and takes nobody to another. If it should, add it as a stair in "
                    + $"{Remedies.BuildingFile}."
            );
        }
    }

    private Segment Moved(Doorway doorway) => doorway.Line.Moved(origin);

    private void ReportMissingSlab()
    {
        List<Footprint> assumed = level.Level.AssumedFloors.FindAll(floor.Area.Overlaps);
        if (assumed.Count > 0)
        {
            Add(
                FindingCodes.FloorAssumed,
                Severity.Warning,
                assumed,
                $"of rooms has no slab in the model, and was taken to have a floor all the same. Check that none "
                    + $"of it is a void."
            );
        }
    }

    private void ReportRoomsLeftOut()
    {
        List<ModelRoom> rooms = level.Level.Rooms.FindAll(room =>
            room.Kind is null or PlaceKind.Entrance
            && room.Area.Area >= SmallestRoom
            && room.Area.ShareIn(floor.Area) < LeastPlanned
        );
        if (rooms.Count == 0)
            return;

        string names = Words.Some(rooms.Select(room => room.Facts.Title));
        Add(
            FindingCodes.RoomWithoutFloor,
            Severity.Warning,
            rooms.ConvertAll(room => room.Area),
            $"of spaces has little or no indoor floor, and nobody is planned there: {names}. That is right for a "
                + $"void, a stair or a terrace. {Remedies.MakeFloor}"
        );
    }

    private void ReportOpenAir()
    {
        ILookup<bool, Footprint> byMayBeRoom = level
            .Pieces.Where(piece => !piece.IsIndoors && piece.Area.Area >= SmallestTerrace)
            .ToLookup(piece => piece.MayBeRoom, piece => piece.Area);
        Add(
            FindingCodes.NotFloor,
            Severity.Warning,
            [.. byMayBeRoom[true]],
            $"has walls all round but no roof and no space, so it was taken as a court and is not planned. "
                + $"{Remedies.MakeFloor}"
        );
        Add(
            FindingCodes.NotFloor,
            Severity.Info,
            [.. byMayBeRoom[false]],
            $"of slab was taken as a roof, a terrace or paving, and is not planned. {Remedies.MakeFloor}"
        );
    }

    private void Add(string code, Severity severity, List<Footprint> areas, Phrase what)
    {
        if (areas.Count == 0)
            return;

        double total = areas.Sum(area => area.Area);
        List<Vec2> places = [.. areas.OrderByDescending(area => area.Area).Select(area => area.Inside + origin)];
        List<Vec2[]> outlines =
        [
            .. areas.SelectMany(area => area.Rings).Select(ring => Array.ConvertAll(ring, point => point + origin)),
        ];
        log.AddArea(code, severity, $"{total:0.#} m² {what}", places, total, outlines);
    }
}
