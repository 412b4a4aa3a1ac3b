using Evacuation.Cad.Model;
using Evacuation.Cad.People;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Editing;

/// <summary>What the page shows of the room that was clicked.</summary>
internal static class RoomViews
{
    /// <summary>Null if the place is not indoors.</summary>
    /// <exception cref="BadInputException">The rooms file cannot be used.</exception>
    public static RoomView? At(Scene scene, int index, DrawingPoint point)
    {
        SceneStorey storey = scene.Storeys[index];
        DrawingScale scale = storey.Understanding.Scale;
        Vec2 place = scale.Metres(point);
        byte[]? content = storey.Understanding.Settings.RoomsFile is { } path ? scene.Drafts.ReadBytes(path) : null;
        if (ListedRoom.At(scene, storey, place, content) is not var (spot, rows, _))
        {
            return storey
                .Understanding.Building.Storeys.Select(plan => CutOff(plan, place))
                .FirstOrDefault(room => room is not null);
        }

        RoomsDraft? file = content is null ? null : new RoomsDraft(content, storey.IsOfModel);
        RoomView room = Of(
            spot.Name,
            spot.Plan,
            [.. spot.Cells.Select(spot.Plan.Floor.SquareOf)],
            reachesExit: true
        ) with
        {
            GivenPeople = rows.Exists(row => row.People is not null) ? rows.Sum(row => row.People) : null,
            GivenUse = rows.Find(row => row.AreaPerPerson is not null) is { } byUse ? file!.UseOf(byUse.Source) : "",
            Cross = rows.Select(row => row.Crossing).DefaultIfEmpty().Max() switch
            {
                Crossing.Passage => "yes",
                Crossing.Private => "no",
                _ => "",
            },
        };
        StoreyPlan? plan = storey.Plan?.Storeys.First(planned => planned.Storey == spot.Plan).Plan;
        return plan is null ? room : WithPlan(room, plan, spot.Cells, spot.Plan.Floor.CellNear(place)!.Value);
    }

    private static RoomView Of(string name, Storey plan, IReadOnlyList<int> squares, bool reachesExit) =>
        new(
            name,
            squares.Count * plan.Frame.CellArea,
            CellOutlines.Rings(plan.Frame, squares).ConvertAll(ring => plan.Scale.Flat(ring)),
            reachesExit
        );

    private static RoomView? CutOff(Storey plan, Vec2 place) =>
        plan.SpaceNear(place) is { } space
            ? Of(plan.LabelsIn(space).FirstOrDefault()?.Text ?? "", plan, space.Squares, reachesExit: false)
            : null;

    private static RoomView WithPlan(RoomView room, StoreyPlan plan, int[] cells, int start)
    {
        Exit exit = plan.ExitOf(start);
        string way = exit.Stair is { } entrance ? $"stair {entrance.Stair}" : $"exit {exit.Id}";
        return room with
        {
            People = plan.Timing is { } timing ? cells.Sum(cell => timing.PeopleByCell[cell]) : null,
            Route = plan.Storey.Scale.Flat(plan.Routes.Corners(start, exit)),
            Way = Invariant($"From here it is {plan.Routes.Distance[start]:0} m to {way}."),
        };
    }
}
