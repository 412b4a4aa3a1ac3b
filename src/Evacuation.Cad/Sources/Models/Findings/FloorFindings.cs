using Evacuation.Cad.Elements;
using Evacuation.Cad.Problems;
using Evacuation.Ifc;

namespace Evacuation.Cad.Sources.Models;

/// <summary>Says what was assumed about the floor of a model's storey, and what could not be cut there.</summary>
internal sealed class FloorFindings(WalkableFloor floor, ModelLog log)
{
    /// <summary>A room is left out if less than this share of it is planned.</summary>
    private const double LeastPlanned = 0.25;

    /// <summary>In square metres. A smaller space is a duct, and less open air is a ledge.</summary>
    private const double SmallestRoom = 2;
    private const double SmallestTerrace = 4;

    private readonly LevelFloor level = floor.Floor;

    /// <param name="unread">The elements there that could not be read.</param>
    public void Report(IEnumerable<UnreadElement> unread)
    {
        foreach (var (element, why) in unread)
        {
            log.Warn(
                FindingCodes.ElementNotCut,
                $"{Mention(element)} could not be cut, since {why}. It may be in the way, or be a floor or a stair. "
                    + $"{Remedies.AddWall}",
                element.Place?.Plan
            );
        }

        foreach (ModelPart part in level.Section.Ignored)
        {
            log.Warn(
                FindingCodes.ElementNotCut,
                $"{Mention(part.Element)} is too broad for a wall, and the model does not say what it is, so it "
                    + $"stops nobody. {Remedies.AddWall}",
                part.Box.Middle
            );
        }

        log.AddAreas(
            FindingCodes.FloorAssumed,
            Severity.Warning,
            level.Level.AssumedFloors.Where(floor.Area.Overlaps),
            $"of rooms has no slab in the model, and was taken to have a floor all the same. Check that none of it "
                + $"is a void."
        );
        ReportRoomsLeftOut();
        ReportOpenAir();
    }

    private static string Mention(IfcElement element)
    {
        string name = element.Name.Length > 0 ? $" '{ExitMark.PlainName(element.Name)}'" : "";
        return $"{element.Type} {element.GlobalId}{name}";
    }

    private void ReportRoomsLeftOut()
    {
        List<ModelRoom> rooms = level.Level.Rooms.FindAll(IsLeftOut);
        string names = Words.Some(rooms.Select(room => room.Facts.Title));
        log.AddAreas(
            FindingCodes.RoomWithoutFloor,
            Severity.Warning,
            rooms.Select(room => room.Area),
            $"of spaces has little or no indoor floor, and nobody is planned there: {names}. That is right for a "
                + $"void, a stair or a terrace. {Remedies.MakeFloor}"
        );
    }

    private bool IsLeftOut(ModelRoom room) =>
        room.Kind is null or PlaceKind.Entrance
        && room.Area.Area >= SmallestRoom
        && room.Area.ShareIn(floor.Area) < LeastPlanned;

    private void ReportOpenAir()
    {
        ILookup<bool, Footprint> byMayBeRoom = level
            .Pieces.Where(piece => !piece.IsIndoors && piece.Area.Area >= SmallestTerrace)
            .ToLookup(piece => piece.MayBeRoom, piece => piece.Area);
        log.AddAreas(
            FindingCodes.NotFloor,
            Severity.Warning,
            byMayBeRoom[true],
            $"has walls all round but no roof and no space, so it was taken as a court and is not planned. "
                + $"{Remedies.MakeFloor}"
        );
        log.AddAreas(
            FindingCodes.NotFloor,
            Severity.Info,
            byMayBeRoom[false],
            $"of slab was taken as a roof, a terrace or paving, and is not planned. {Remedies.MakeFloor}"
        );
    }
}
