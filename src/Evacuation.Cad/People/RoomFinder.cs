using Evacuation.Cad.Elements;
using Evacuation.Cad.Files;
using Evacuation.Cad.Model;

namespace Evacuation.Cad.People;

/// <summary>A room of the building. Two are the same if they start at the same cell and are as large.</summary>
/// <param name="Storey">Its storey's place among those with exits.</param>
/// <param name="FirstCell">Its lowest cell.</param>
/// <param name="Size">How many cells it has.</param>
internal sealed record RoomKey(int Storey, int FirstCell, int Size);

/// <summary>Finds the building's rooms by the texts in them or by a point.</summary>
/// <param name="building">The building.</param>
/// <param name="scale">That of the points.</param>
/// <param name="storeyNames">
/// Those of a model's storeys, which lie over each other; null for plans that lie apart.
/// </param>
internal sealed class RoomFinder(
    Building building,
    DrawingScale scale,
    IReadOnlyDictionary<Storey, string>? storeyNames = null
)
{
    private readonly IReadOnlyList<Storey> storeys = building.StoreysWithExits;
    private readonly List<(string Key, Label Label)> labels =
    [
        .. building.Labels.Select(label => (NameWords.Key(label.Text), label)),
    ];
    private readonly Dictionary<RoomKey, int[]> cells = [];

    /// <summary>Whether a row may name its storey and its GUID.</summary>
    public bool IsOfModel => storeyNames is not null;

    /// <summary>The storeys of a model that take their own rows from the same file.</summary>
    public IReadOnlyList<string> OtherStoreys { get; init; } = [];

    public bool IsForOtherStorey(RoomRow row) => OtherStoreys.Any(storey => AreSameStorey(row.Storey, storey));

    public int[] CellsOf(RoomKey room) => cells[room];

    /// <summary>
    /// The rooms that a row may mean. A GUID wins over a point, that over a number, and that over a name.
    /// </summary>
    public List<RoomKey> Find(RoomRow row)
    {
        if (row.GlobalId.Length > 0)
            return WithGlobalId(row);
        if (row.Point is { } point)
            return [.. At(scale.Metres(point), row, label: null).Take(IsOfModel ? storeys.Count : 1)];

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
        LabelsOf(name).Any(label => storeys.Any(storey => storey.Floor.CellNear(label.Place) is not null));

    private List<RoomKey> Named(string name, RoomRow row) =>
        [.. LabelsOf(name).SelectMany(label => At(label.Place, row, label).Take(1)).Distinct()];

    private List<RoomKey> WithGlobalId(RoomRow row) =>
        [
            .. from storey in StoreysOf(row)
            from room in storeys[storey].RoomOutlines
            where room.Origin == row.GlobalId
            let inside = ModelRooms.CellsIn(room, storeys[storey])
            where inside.Length > 0
            select KeyOf(storey, inside),
        ];

    /// <summary>
    /// The texts that are the name; failing that, those that hold it as whole words, as a label with an area does.
    /// </summary>
    private IEnumerable<Label> LabelsOf(string name)
    {
        string key = NameWords.Key(name);
        if (key.Length == 0)
            return [];

        var found = labels.FindAll(label => label.Key == key);
        if (found.Count == 0)
            found = labels.FindAll(label => $" {label.Key} ".Contains($" {key} ", StringComparison.Ordinal));
        return found.Select(label => label.Label);
    }

    private IEnumerable<int> StoreysOf(RoomRow row) =>
        Enumerable
            .Range(0, storeys.Count)
            .Where(storey => row.Storey.Length == 0 || AreSameStorey(row.Storey, storeyNames![storeys[storey]]));

    /// <summary>Case and the kind of space do not matter. Signs do: "Level -1" is not "Level 1".</summary>
    private static bool AreSameStorey(string one, string other) =>
        Words(one).SequenceEqual(Words(other), StringComparer.OrdinalIgnoreCase);

    private static string[] Words(string name) => name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>
    /// The room at a place on each storey that has floor there. A model's label is of one storey only.
    /// </summary>
    private IEnumerable<RoomKey> At(Vec2 place, RoomRow row, Label? label)
    {
        foreach (int storey in StoreysOf(row))
        {
            bool isElsewhere = IsOfModel && label is not null && !storeys[storey].Labels.Contains(label);
            if (!isElsewhere && storeys[storey].Floor.CellNear(place) is { } cell)
            {
                yield return KeyOf(
                    storey,
                    RoomExtent.Around(cell, storeys[storey], endsAtConstrictions: row.People > 0)
                );
            }
        }
    }

    private RoomKey KeyOf(int storey, int[] inside)
    {
        var room = new RoomKey(storey, inside[0], inside.Length);
        cells.TryAdd(room, inside);
        return room;
    }
}
