using Evacuation.Cad.Import;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Assessment;

/// <summary>Some cells of one floor. Two rooms are the same if they start at the same cell and are as large.</summary>
internal sealed record Room(int Floor, int FirstCell, int Size);

/// <summary>Finds rooms by the texts in them or by a point. A room is the smallest room outline round the place, or else all that no doorway parts from it.</summary>
internal sealed class RoomFinder
{
    private readonly IReadOnlyList<(Site Site, SiteGates Gates)> floors;
    private readonly List<(string Key, Vec2 Place)> labels;
    private readonly Dictionary<Room, int[]> cells = [];
    private readonly DrawingScale scale;

    public RoomFinder(Survey survey, IReadOnlyList<(Site Site, SiteGates Gates)> floors)
    {
        (this.floors, scale) = (floors, survey.Scale);
        labels = [.. survey.Labels.Select(label => (UserTable.Key(label.Text), label.Place))];
    }

    public int[] CellsOf(Room room) => cells[room];

    /// <summary>The rooms that a row may mean. A point wins over a number, and a number over a name.</summary>
    public List<Room> Find(RoomRow row)
    {
        if (row.Point is { } point)
            return At(scale.Metres(point)) is { } room ? [room] : [];
        List<Room> byName = Named(row.Name),
            byNumber = Named(row.Number),
            byBoth = [.. byName.Intersect(byNumber)];
        return byBoth.Count > 0 ? byBoth
            : byNumber.Count > 0 ? byNumber
            : byName;
    }

    /// <summary>Whether the drawing has such a text at all, in a room or not.</summary>
    public bool HasText(string name) => labels.Exists(label => label.Key == UserTable.Key(name));

    /// <summary>A text that is the name; failing that, one that holds it as whole words, as a label with an area does.</summary>
    private List<Room> Named(string name)
    {
        string key = UserTable.Key(name);
        List<(string Key, Vec2 Place)> found = key.Length == 0 ? [] : labels.FindAll(label => label.Key == key);
        if (found.Count == 0 && key.Length > 0)
            found = labels.FindAll(label => $" {label.Key} ".Contains($" {key} ", StringComparison.Ordinal));
        return [.. found.Select(label => At(label.Place)).OfType<Room>().Distinct()];
    }

    private Room? At(Vec2 place)
    {
        foreach (var ((site, gates), floor) in floors.Select((pair, i) => (pair, i)))
        {
            int cell = site
                .Frame.Near(new Segment(place, place), 1.5 * site.Frame.CellSize, [])
                .OrderBy(near => near.Distance)
                .Select(near => site.CellAt(near.Index))
                .FirstOrDefault(
                    cell => cell != Floor.None && !site.Grid.Barriers.Blocks(new Segment(place, site.Centre(cell))),
                    Floor.None
                );
            if (cell == Floor.None)
                continue;
            Vec2[]? outline = site
                .Linework.RoomOutlines.Select(stroke => stroke.Points)
                .Where(ring => Rings.Contains(ring, site.Centre(cell)))
                .MinBy(ring => Math.Abs(Rings.SignedArea(ring)));
            int[] inside =
            [
                .. Enumerable
                    .Range(0, gates.RoomOf.Length)
                    .Where(other =>
                        gates.RoomOf[other] == gates.RoomOf[cell]
                        && (outline is null || Rings.Contains(outline, site.Centre(other)))
                    ),
            ];
            var room = new Room(floor, inside[0], inside.Length);
            cells.TryAdd(room, inside);
            return room;
        }

        return null;
    }
}
