using System.Runtime.CompilerServices;

namespace Evacuation.Cad.Import;

/// <summary>
/// Divides a grid into spaces at its constrictions. Cells are taken from the most open to the most cramped, each joining
/// the space beside it. Two spaces become one where they meet, unless the meeting place is clearly narrower than both.
/// Space 0, the outdoors, starts from the rim, and so stops at every gap in a facade. Linear time.
/// </summary>
internal sealed class Watershed
{
    public const int Outdoors = 0;

    /// <summary>No window or door is wider than this, in metres.</summary>
    public const double WidestFacadeGap = 12;

    /// <summary>A meeting place narrower than this share of the smaller space keeps the two apart.</summary>
    private const float Constriction = 0.8f;

    /// <summary>Half the width, in metres, of the narrowest alley. The outdoors does not run down anything narrower, such as a corridor with an open end.</summary>
    public const float NarrowestAlley = 1.5f;

    private const float LevelsPerMetre = 100;
    private const int Levels = 5000;

    private readonly CellGrid grid;
    private readonly float[] clearance;
    private readonly bool[] sheltered;
    private readonly int[] label;

    /// <summary>For a cramped cell of the outdoors: the open cell from which it was reached.</summary>
    private readonly int[] openOrigin;

    private readonly List<int> parent = [Outdoors];
    private readonly List<float> peak = [float.MaxValue];

    private Watershed(CellGrid grid, float[] clearance, bool[] sheltered)
    {
        (this.grid, this.clearance, this.sheltered) = (grid, clearance, sheltered);
        label = new int[clearance.Length];
        openOrigin = new int[clearance.Length];
        Array.Fill(label, Floor.None);
    }

    /// <summary>Each cell's space, numbered from 0 without gaps; <see cref="Floor.None"/> where the grid has no cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Label(CellGrid grid, float[] clearance, bool[] sheltered, out int count)
    {
        var watershed = new Watershed(grid, clearance, sheltered);
        foreach (int cell in watershed.MostOpenFirst())
            watershed.Take(cell);

        var numbers = new int[watershed.parent.Count];
        count = 0;
        for (int space = 0; space < numbers.Length; space++)
            numbers[space] = watershed.parent[space] == space ? count++ : numbers[watershed.Root(space)];
        int[] label = watershed.label;
        for (int cell = 0; cell < label.Length; cell++)
            label[cell] = label[cell] < 0 ? Floor.None : numbers[label[cell]];
        return label;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] MostOpenFirst()
    {
        var starts = new int[Levels + 2];
        for (int cell = 0; cell < label.Length; cell++)
        {
            if (grid.Frame.IsOnRim(cell))
                (label[cell], openOrigin[cell]) = (Outdoors, cell);
            else if (grid.Has(cell))
                starts[Level(cell) + 1]++;
        }

        for (int level = 1; level < starts.Length; level++)
            starts[level] += starts[level - 1];
        var order = new int[starts[^1]];
        for (int cell = 0; cell < label.Length; cell++)
        {
            if (label[cell] < 0 && grid.Has(cell))
                order[starts[Level(cell)]++] = cell;
        }

        return order;
    }

    private int Level(int cell) => Levels - (int)Math.Min(Levels, (clearance[cell] * LevelsPerMetre) + 0.37f);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Take(int cell)
    {
        bool isOpen = clearance[cell] >= NarrowestAlley;
        int uphill = Floor.None;
        for (int side = 0; side < Side.Count; side++)
        {
            int next = grid.Through(cell, side);
            if (
                next >= 0
                && label[next] >= 0
                && (uphill < 0 || clearance[next] > clearance[uphill])
                && (
                    Root(label[next]) != Outdoors || (!sheltered[cell] && (isOpen || IsInReach(cell, openOrigin[next])))
                )
            )
            {
                uphill = next;
            }
        }

        if (uphill < 0)
        {
            (label[cell], openOrigin[cell]) = (parent.Count, cell);
            parent.Add(parent.Count);
            peak.Add(clearance[cell]);
            return;
        }

        (label[cell], openOrigin[cell]) = (Root(label[uphill]), isOpen ? cell : openOrigin[uphill]);
        for (int side = 0; side < Side.Count; side++)
        {
            if (grid.Through(cell, side) is >= 0 and var next && label[next] >= 0 && label[next] != label[cell])
            {
                Meet(
                    Root(label[cell]),
                    Root(label[next]),
                    clearance[cell],
                    !sheltered[cell] && 2 * clearance[cell] > WidestFacadeGap
                );
            }
        }
    }

    /// <summary>Whether a cell lies in the circle that fits round an open cell, or in the corner just beyond it.</summary>
    private bool IsInReach(int cell, int origin) =>
        grid.Frame.Centre(cell).DistanceTo(grid.Frame.Centre(origin))
        <= (1.45 * clearance[origin]) + grid.Frame.CellSize;

    private void Meet(int first, int second, float saddle, bool isOpenGround)
    {
        var (older, younger) = (Math.Min(first, second), Math.Max(first, second));

        // Centres miss the true ridge by up to half a cell, which must not pass for a constriction.
        if (
            older != younger
            && (isOpenGround || older != Outdoors)
            && saddle + (0.25f * grid.Frame.CellSize) >= Constriction * peak[younger]
        )
        {
            parent[younger] = older;
        }
    }

    private int Root(int space)
    {
        while (parent[space] != space)
            space = parent[space] = parent[parent[space]];
        return space;
    }
}
