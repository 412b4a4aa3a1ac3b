using Evacuation.Cad.Codes;
using Evacuation.Cad.Model;
using Evacuation.Cad.People;

namespace Evacuation.Cad.Editing;

/// <summary>A room on a plan.</summary>
/// <param name="Storey">The storey of the scene that has it.</param>
/// <param name="Plan">The plan that has it.</param>
/// <param name="Cells">Its cells there.</param>
/// <param name="Cell">The one of them that stands for it.</param>
internal sealed record RoomSpot(SceneStorey Storey, Storey Plan, int[] Cells, int Cell)
{
    public Vec2 Place => Plan.Floor.Centre(Cell);

    /// <summary>Empty if no text stands in it.</summary>
    public string Name
    {
        get
        {
            if (Plan.OutlineAround(Place)?.Facts is { } facts)
                return facts.Title;

            IEnumerable<string> texts =
                from label in Plan.LabelsIn(Plan.SpaceOf(Cell))
                where Plan.Floor.CellNear(label.Place) is { } cell && Cells.Contains(cell)
                select Elements.ExitMark.PlainName(label.Text);
            return texts.OrderByDescending(text => text.Any(char.IsLetter)).FirstOrDefault("");
        }
    }
}

/// <summary>The room at a place, with what the rooms file says of it.</summary>
/// <param name="Spot">The room.</param>
/// <param name="Rows">Those that mean it.</param>
/// <param name="Sharers">For each of those rows, all the rooms that it means.</param>
internal sealed record ListedRoom(RoomSpot Spot, List<RoomRow> Rows, ILookup<RoomRow, RoomSpot> Sharers)
{
    /// <summary>Null if the place is on no floor that reaches an exit.</summary>
    /// <param name="scene">The scene.</param>
    /// <param name="storey">Its storey.</param>
    /// <param name="place">In metres.</param>
    /// <param name="roomsFile">The content of that storey's rooms file; null if it has none.</param>
    /// <exception cref="BadInputException">The rooms file cannot be used.</exception>
    public static ListedRoom? At(Scene scene, SceneStorey storey, Vec2 place, byte[]? roomsFile)
    {
        Storey? plan = storey.Understanding.Building.StoreysWithExits.FirstOrDefault(some =>
            some.Floor.CellNear(place) is not null
        );
        if (plan is null)
            return null;

        int cell = plan.Floor.CellNear(place)!.Value;
        List<(RoomRow Row, RoomSpot Spot)> listed = roomsFile is null ? [] : [.. Listed(scene, storey, roomsFile)];
        RoomSpot spot = listed
            .Select(pair => pair.Spot)
            .Where(some => some.Plan == plan && some.Cells.Contains(cell))
            .MinBy(some => some.Cells.Length)
            ?? new RoomSpot(storey, plan, RoomExtent.Around(cell, plan, endsAtConstrictions: false), cell);
        List<RoomRow> rows = [.. listed.Where(pair => pair.Spot == spot).Select(pair => pair.Row)];
        return new ListedRoom(spot, rows, listed.ToLookup(pair => pair.Row, pair => pair.Spot));
    }

    /// <summary>Each row with each room that it means, on all the storeys that are parts of one file.</summary>
    private static IEnumerable<(RoomRow Row, RoomSpot Spot)> Listed(Scene scene, SceneStorey shown, byte[] roomsFile)
    {
        List<SceneStorey> storeys =
        [
            .. scene
                .Storeys.Where(storey => storey.Drawing == shown.Drawing)
                .OrderByDescending(storey => storey == shown)
                .DistinctBy(storey => shown.IsOfModel ? storey.Name : $"{storey.Understanding.Settings.Region}"),
        ];
        List<(Storey Plan, SceneStorey Storey)> plans =
        [
            .. storeys.SelectMany(
                storey => storey.Understanding.Building.StoreysWithExits,
                (storey, plan) => (plan, storey)
            ),
        ];
        var finder = new RoomFinder(
            new Building(
                [.. plans.Select(pair => pair.Plan)],
                [.. storeys.SelectMany(storey => storey.Understanding.Building.Labels)]
            ),
            shown.Understanding.Scale,
            shown.IsOfModel ? plans.ToDictionary(pair => pair.Plan, pair => pair.Storey.Name) : null
        );

        Dictionary<RoomKey, RoomSpot> spots = [];
        foreach (RoomRow row in RoomMatcher.Read(roomsFile, finder, CodeTable.Load(scene.Rules)).Value)
        {
            foreach (RoomKey room in finder.Find(row))
            {
                var (plan, storey) = plans[room.Storey];
                int[] cells = finder.CellsOf(room);
                spots.TryAdd(room, new RoomSpot(storey, plan, cells, cells.MaxBy(plan.ClearanceOf)));
                yield return (row, spots[room]);
            }
        }
    }
}
