using Evacuation.Cad.Codes;
using Evacuation.Cad.People;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Editing;

/// <summary>Changes what the rooms file of a storey says, and begins one where there is none.</summary>
internal sealed class RoomEditor(Scene scene, int storey, SettingsEditor settings)
{
    private const string Setting = "rooms";
    private readonly SceneStorey shown = scene.Storeys[storey];

    private bool IsOfModel => shown.IsOfModel;
    private string? FilePath => settings.Values(storey, Setting).FirstOrDefault();
    private byte[]? Content =>
        FilePath is { } path && settings.Drafts.Exists(path) ? settings.Drafts.ReadBytes(path) : null;

    /// <summary>Returns the change in words.</summary>
    /// <param name="point">A point in the room.</param>
    /// <param name="what">"people", "use" or "cross".</param>
    /// <param name="value">Empty to say nothing of that.</param>
    public string Set(DrawingPoint point, string what, string value)
    {
        if (value.Length > 0)
            KeepAssumedPeople(except: null);

        ListedRoom room = ListedRoom.At(scene, shown, shown.Understanding.Scale.Metres(point), Content)
            ?? throw Edit.Refusal($"This room reaches no exit. Give it a way out first.");
        RoomsDraft file = Open();
        List<int> rows = OwnRows(room, file);
        if (what == "cross")
            rows.ForEach(row => file.Set(row, RoomField.Cross, value));
        else
            SetPeople(file, rows, what, value);

        // A row that only finds its room would be a finding.
        bool saysMore = room.Rows.Exists(row =>
            row.Exit.Length > 0 || (what == "cross" ? row.GivesPeople : row.Crossing != Crossing.Unknown)
        );
        if (value.Length == 0 && !saysMore)
            rows.ForEach(file.Remove);
        Keep(file);
        return $"Changed the room {room.Spot.Name}".TrimEnd();
    }

    public bool AreSentTo(string exit) => Content is not null && Open().RowsFor(exit).Any();

    public void RenameExit(string id, string name)
    {
        if (!AreSentTo(id))
            return;

        RoomsDraft file = Open();
        foreach (int row in file.RowsFor(id))
            file.Set(row, RoomField.Exit, name);
        Keep(file);
    }

    /// <summary>
    /// A building that is given no people is filled by assumption, and that ends once any are given. So that the rest
    /// does not then stand empty, what was assumed is written down first.
    /// </summary>
    /// <param name="except">A storey that is about to get people of its own.</param>
    public void KeepAssumedPeople(int? except)
    {
        int[] storeys = [.. Enumerable.Range(0, scene.Storeys.Count)];
        if (scene is not BuildingScene || storeys.Any(settings.CountsPeople))
            return;

        settings.SetPeople(storey: null, "occupancy", BuildingOccupants.UsualUse);
        if (!IsOfModel)
            return;

        CodeTable code = CodeTable.Load(scene.Rules);
        RoomsDraft file = Open();
        var suggested =
            from other in storeys.Where(index => index != except).Select(index => scene.Storeys[index])
            from plan in other.Understanding.Building.StoreysWithExits
            from own in ModelRooms.On(plan)
            let suggestion = RoomSuggestion.For(own.Room.Facts!, code)
            where suggestion is not null
            select (new RoomSpot(other, plan, own.Cells, own.Cells.MaxBy(plan.ClearanceOf)), suggestion);
        foreach (var (spot, suggestion) in suggested)
        {
            RoomField field = suggestion.People is null ? RoomField.Use : RoomField.People;
            file.Set(AddRow(file, spot), field, Math.Round(suggestion.People ?? suggestion.AreaPerPerson ?? 0, 2));
        }

        Keep(file);
    }

    private void SetPeople(RoomsDraft file, List<int> rows, string what, string value)
    {
        rows.ForEach(file.ClearPeople);
        if (value.Length == 0)
            return;

        if (what == "people")
        {
            file.Set(rows[0], RoomField.People, Edit.Parsed("A head count", () => SettingValues.Count(value)));
        }
        else
        {
            OccupantPlacer.AreaPerPerson(value, CodeTable.Load(scene.Rules));
            file.Set(rows[0], RoomField.Use, value);
        }
    }

    /// <summary>The rows that mean just this room. One that it shares with others becomes a row for each.</summary>
    private List<int> OwnRows(ListedRoom room, RoomsDraft file)
    {
        ILookup<bool, RoomRow> byIsShared = room.Rows.ToLookup(row => room.Sharers[row].Count() > 1);
        List<int> own = [.. byIsShared[false].Select(row => row.Source.Number)];
        if (byIsShared[true].FirstOrDefault() is { } shared)
        {
            foreach (RoomSpot spot in room.Sharers[shared])
            {
                int row = AddRow(file, spot, like: shared.Source.Number);
                if (spot == room.Spot)
                    own.Add(row);
            }

            foreach (
                RoomRow row in byIsShared[true].Where(row => room.Sharers[row].SequenceEqual(room.Sharers[shared]))
            )
            {
                file.Remove(row.Source.Number);
            }
        }

        return own.Count > 0 ? own : [AddRow(file, room.Spot)];
    }

    private int AddRow(RoomsDraft file, RoomSpot spot, int? like = null)
    {
        int row = file.Add(like);
        if (like is null)
            file.SetName(row, spot.Name);
        if (IsOfModel)
            file.Set(row, RoomField.Storey, spot.Storey.Name);

        // A GUID stays with its room when the walls move.
        if (spot.Plan.OutlineAround(spot.Place) is { Facts: not null, Origin: { Length: > 0 } guid } && IsOfModel)
        {
            file.Set(row, RoomField.Guid, guid);
            return row;
        }

        DrawingPoint point = SettingValues.Point(spot.Plan.Scale.Text(spot.Place));
        file.Set(row, RoomField.X, point.X);
        file.Set(row, RoomField.Y, point.Y);
        return row;
    }

    private RoomsDraft Open() => new(Content ?? RoomsDraft.Blank(IsOfModel), IsOfModel);

    /// <summary>A file without rows would be refused, so it is then no longer named.</summary>
    private void Keep(RoomsDraft file)
    {
        if (FilePath is null && !file.HasRows)
            return;

        string path = FilePath ?? FreePath();
        settings.Put(path, file.Bytes);
        settings.Set(storey, Setting, file.HasRows ? [path] : []);
    }

    /// <summary>One that is there, and is not in use, is the user's own. An empty one of ours is taken again.</summary>
    private string FreePath()
    {
        for (int number = 1; ; number++)
        {
            string suffix = number == 1 ? ".rooms.csv" : Invariant($".rooms-{number}.csv");
            string path = Path.ChangeExtension(shown.Drawing, suffix);
            if (
                !settings.Drafts.Exists(path)
                || settings.Drafts.ReadBytes(path).AsSpan().SequenceEqual(RoomsDraft.Blank(IsOfModel))
            )
            {
                return path;
            }
        }
    }
}
