using Evacuation.Cad.Files;
using Evacuation.Cad.Model;

namespace Evacuation.Cad.People;

/// <summary>A room of the building. Two are the same if they start at the same cell and are as large.</summary>
/// <param name="Storey">Its storey's place among those with exits.</param>
/// <param name="FirstCell">Its lowest cell.</param>
/// <param name="Size">How many cells it has.</param>
internal sealed record RoomKey(int Storey, int FirstCell, int Size);

/// <summary>Finds the building's rooms by the texts in them or by a point.</summary>
internal sealed class RoomFinder(Building building, DrawingScale scale)
{
    private readonly IReadOnlyList<Storey> storeys = building.StoreysWithExits;
    private readonly List<(string Key, Vec2 Place)> labels =
    [
        .. building.Labels.Select(label => (NameWords.Key(label.Text), label.Place)),
    ];
    private readonly Dictionary<RoomKey, int[]> cells = [];

    public int[] CellsOf(RoomKey room) => cells[room];

    /// <summary>The rooms that a row may mean. A point wins over a number, and a number over a name.</summary>
    public List<RoomKey> Find(RoomRow row)
    {
        if (row.Point is { } point)
            return At(scale.Metres(point), row) is { } room ? [room] : [];

        List<RoomKey> byName = Named(row.Name, row);
        List<RoomKey> byNumber = Named(row.Number, row);
        List<RoomKey> byBoth = [.. byName.Intersect(byNumber)];
        if (byBoth.Count > 0)
            return byBoth;
        return byNumber.Count > 0 ? byNumber : byName;
    }

    /// <summary>Whether the building has such a text at all, in a room or not.</summary>
    public bool HasText(string name) => labels.Exists(label => label.Key == NameWords.Key(name));

    /// <summary>Whether a room that reaches an exit has this name.</summary>
    public bool HasRoom(string name) =>
        PlacesOf(name).Any(place => storeys.Any(storey => storey.Floor.CellNear(place) is not null));

    private List<RoomKey> Named(string name, RoomRow row)
    {
        IEnumerable<RoomKey> rooms = PlacesOf(name).Select(place => At(place, row)).OfType<RoomKey>();
        return [.. rooms.Distinct()];
    }

    /// <summary>
    /// The texts that are the name; failing that, those that hold it as whole words, as a label with an area does.
    /// </summary>
    private IEnumerable<Vec2> PlacesOf(string name)
    {
        string key = NameWords.Key(name);
        if (key.Length == 0)
            return [];

        var found = labels.FindAll(label => label.Key == key);
        if (found.Count == 0)
            found = labels.FindAll(label => $" {label.Key} ".Contains($" {key} ", StringComparison.Ordinal));
        return found.Select(label => label.Place);
    }

    private RoomKey? At(Vec2 place, RoomRow row)
    {
        for (int storey = 0; storey < storeys.Count; storey++)
        {
            if (storeys[storey].Floor.CellNear(place) is not { } cell)
                continue;

            int[] inside = RoomExtent.Around(cell, storeys[storey], endsAtConstrictions: row.People > 0);
            var room = new RoomKey(storey, inside[0], inside.Length);
            cells.TryAdd(room, inside);
            return room;
        }

        return null;
    }
}
