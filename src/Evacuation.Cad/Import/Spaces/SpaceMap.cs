using System.Runtime.CompilerServices;

namespace Evacuation.Cad.Import;

/// <summary>A room, a stretch of corridor, a yard or the hollow of a wall.</summary>
internal sealed class Space
{
    public int Cells { get; set; }

    public int ShelteredCells { get; set; }

    /// <summary>A cell for each cell side that is wall or mouth.</summary>
    public List<int> Boundary { get; } = [];

    /// <summary>The radius in metres of the largest circle that fits.</summary>
    public double Radius { get; set; }

    public bool IsOutdoors { get; set; }

    public List<Mouth> Mouths { get; } = [];
}

/// <summary>Where two spaces meet with no door between them.</summary>
/// <param name="First">One space.</param>
/// <param name="Second">The other.</param>
/// <param name="Middle">The most open point of the meeting.</param>
/// <param name="Width">In metres, to within a cell.</param>
/// <param name="Passages">How many passages cross it.</param>
internal sealed record Mouth(Space First, Space Second, Vec2 Middle, double Width, int Passages)
{
    public Space Beyond(Space space) => space == First ? Second : First;
}

/// <summary>The spaces of a plan with its doors shut, and which of them are outdoors.</summary>
internal sealed class SpaceMap
{
    /// <summary>A space with this share of its boundary open to the outdoors is a porch, a colonnade or a recess.</summary>
    private const double OpenShare = 0.3;

    /// <summary>A space that is no more than this many times as broad as its mouth is a gap between wings, not a room behind a window.</summary>
    private const double BroadestAlley = 1.5;

    private readonly int[] label;

    public SpaceMap(CellGrid grid, bool[] sheltered)
    {
        Grid = grid;
        Clearance = ClearanceField.Of(grid);
        label = Watershed.Label(grid, Clearance, sheltered, out int count);
        Spaces = [.. Enumerable.Range(0, count).Select(_ => new Space())];
        Mouths = FindMouths(Measure(sheltered));
        SpreadOutdoors([Spaces[Watershed.Outdoors]], IsOpenToTheSky);
    }

    public CellGrid Grid { get; }

    /// <summary>Each cell's distance in metres to the nearest wall or door.</summary>
    public float[] Clearance { get; }

    public Space[] Spaces { get; }

    public List<Mouth> Mouths { get; }

    /// <summary>Null where a wall or a shut door stands.</summary>
    public Space? At(int cell) => label[cell] < 0 ? null : Spaces[label[cell]];

    /// <summary>The spaces to the left and the right of a doorway.</summary>
    public (Space? Left, Space? Right) Beside(Doorway doorway)
    {
        double slab = doorway.Kind == DoorwayKind.Panel ? 0.35 : 0.01;
        return (Facing(1), Facing(-1));

        // A sliver between the jambs says nothing, so the largest space in sight counts.
        Space? Facing(int way) => Grid.Facing(doorway.Line, way, slab).Select(At).MaxBy(space => space?.Cells);
    }

    /// <summary>Makes outdoors those of the spaces on the two sides of exits, taken in pairs, that alone are so in another map; and what they open onto.</summary>
    public void AdoptOutdoors(List<Space> sides, SpaceMap other)
    {
        SpreadOutdoors(
            [
                .. sides
                    .Chunk(2)
                    .Where(pair => WasOutdoors(pair[0]) != WasOutdoors(pair[1]))
                    .Select(pair => pair.First(WasOutdoors)),
            ],
            WasOutdoors
        );

        bool WasOutdoors(Space space) =>
            2 * space.Boundary.Count(cell => other.At(cell) is { IsOutdoors: true }) > space.Boundary.Count;
    }

    /// <summary>The shortest line from wall to wall through a mouth.</summary>
    public Segment Across(Mouth mouth) => CrossSection.At(Grid.Barriers, mouth.Middle, mouth.Width);

    /// <summary>Counts each space's cells and boundary, and returns the passages between spaces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<(int Cell, int Next)> Measure(bool[] sheltered)
    {
        var crossings = new List<(int, int)>();
        for (int cell = 0; cell < label.Length; cell++)
        {
            if (At(cell) is not { } space)
                continue;
            space.Cells++;
            space.ShelteredCells += sheltered[cell] ? 1 : 0;
            space.Radius = Math.Max(space.Radius, Clearance[cell]);
            for (int side = 0; side < Side.Count; side++)
            {
                int next = Grid.Through(cell, side);
                if (next >= 0 && label[next] == label[cell])
                    continue;
                space.Boundary.Add(cell);
                if (next > cell)
                    crossings.Add((cell, next));
            }
        }

        return crossings;
    }

    /// <summary>Passages between the same two spaces are one mouth where the cell sides that they cross share a corner.</summary>
    private List<Mouth> FindMouths(List<(int Cell, int Next)> crossings)
    {
        var sets = new DisjointSets(crossings.Count);
        var corners = new Dictionary<(int Corner, int Low, int High), int>();
        for (int i = 0; i < crossings.Count; i++)
        {
            var (cell, next) = crossings[i];
            foreach (int corner in (ReadOnlySpan<int>)[next, next + (next == cell + 1 ? Grid.Frame.Columns : 1)])
            {
                var key = (corner, Math.Min(label[cell], label[next]), Math.Max(label[cell], label[next]));
                if (!corners.TryAdd(key, i))
                    sets.Join(i, corners[key]);
            }
        }

        var mouths = new List<Mouth>();
        foreach (var group in sets.Groups(crossings))
        {
            var (cell, next) = group.MaxBy(crossing => Math.Min(Clearance[crossing.Cell], Clearance[crossing.Next]));
            double width = Math.Min(
                (2 * Math.Min(Clearance[cell], Clearance[next])) + (Grid.Frame.CellSize / 2),
                group.Count * Grid.Frame.CellSize
            );
            var mouth = new Mouth(
                At(cell)!,
                At(next)!,
                Grid.Frame.Centre(cell).Towards(Grid.Frame.Centre(next), 0.5),
                width,
                group.Count
            );
            mouths.Add(mouth);
            mouth.First.Mouths.Add(mouth);
            mouth.Second.Mouths.Add(mouth);
        }

        return mouths;
    }

    private static void SpreadOutdoors(List<Space> from, Func<Space, bool> isOpen)
    {
        from.ForEach(space => space.IsOutdoors = true);
        var pending = new Queue<Space>(from);
        while (pending.TryDequeue(out Space? outdoors))
        {
            foreach (
                Space space in outdoors
                    .Mouths.Select(mouth => mouth.Beyond(outdoors))
                    .Distinct()
                    .Where(space => !space.IsOutdoors && isOpen(space))
            )
            {
                space.IsOutdoors = true;
                pending.Enqueue(space);
            }
        }
    }

    private bool IsOpenToTheSky(Space space)
    {
        if (2 * space.ShelteredCells > space.Cells)
            return false;
        List<Mouth> open = space.Mouths.FindAll(mouth => mouth.Beyond(space).IsOutdoors);
        Mouth widest = open.MaxBy(mouth => mouth.Width)!;
        if (
            open.Sum(mouth => mouth.Passages) >= OpenShare * space.Boundary.Count
            || widest.Width > Watershed.WidestFacadeGap
        )
        {
            return true;
        }

        if (widest.Width < 2 * Watershed.NarrowestAlley || widest.Width < 1.5 * space.Radius)
            return false;
        var axis = new Axis(Across(widest));
        return Box.Of(space.Boundary.Select(cell => axis.Local(Grid.Frame.Centre(cell)))).Width
            <= BroadestAlley * widest.Width;
    }
}
