using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.People;

/// <summary>What the rooms file says about the cells of one storey.</summary>
internal sealed class RoomAssignments(Storey storey)
{
    /// <summary>Null where the file gives no people.</summary>
    private readonly double?[] people = new double?[storey.Floor.CellCount];
    private readonly Dictionary<int, int> fixedExits = [];
    private readonly Dictionary<int, Crossing> crossings = [];
    private readonly HashSet<int> inPrivateUse = [];

    public Storey Storey => storey;

    /// <summary>How many cells the file gives no people.</summary>
    public int OtherCells => people.Count(count => count is null);

    /// <summary>
    /// Several rows for one room, such as the labels of an open plan, add their people, and the densest use counts.
    /// </summary>
    public void Add(int[] cells, List<RoomRow> rows)
    {
        if (rows.Exists(row => row.GivesPeople))
        {
            double counted = rows.Sum(row => row.People ?? 0) / cells.Length;
            double byUse = rows.Min(row => row.AreaPerPerson) is { } densest ? storey.Frame.CellArea / densest : 0;
            foreach (int cell in cells)
                people[cell] = counted + byUse;
        }

        // Where rows disagree, the room is kept shut.
        if (rows.Max(row => row.Crossing) is var crossing and not Crossing.Unknown)
        {
            foreach (int cell in cells)
                crossings[cell] = crossing;
        }

        if (rows.Exists(row => row.HasPrivateUse))
            inPrivateUse.UnionWith(cells);

        if (FixedExit(rows.FindAll(row => row.Exit.Length > 0)) is { } exit)
        {
            foreach (int cell in cells)
                fixedExits[cell] = exit;
        }
    }

    public void Add(int[] cells, RoomSuggestion suggestion)
    {
        foreach (int cell in cells)
            people[cell] = (suggestion.People / cells.Length) ?? (storey.Frame.CellArea / suggestion.AreaPerPerson);
    }

    public Occupants Completed(double inOtherCells) =>
        new(Array.ConvertAll(people, count => count ?? inOtherCells), fixedExits, crossings, inPrivateUse);

    private int? FixedExit(List<RoomRow> rows)
    {
        List<string> ids = [.. storey.Exits.Select(exit => exit.Id)];
        int? chosen = null;
        foreach (RoomRow row in rows)
        {
            int exit = ids.FindIndex(id => id.Equals(row.Exit, StringComparison.OrdinalIgnoreCase));
            if (exit < 0)
            {
                throw row.Source.Fault(
                    $"the floor of {row.Label} has no open exit '{row.Exit}'. It has {Words.Some(ids)}."
                );
            }
            if (chosen is not null && chosen != exit)
            {
                throw row.Source.Fault(
                    $"{row.Label} is one room with {rows[0].Label}, which has another exit. "
                        + $"Draw an outline for each on a layer of rooms."
                );
            }

            chosen = exit;
        }

        return chosen;
    }
}
