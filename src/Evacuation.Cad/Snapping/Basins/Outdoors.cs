namespace Evacuation.Cad.Snapping;

/// <summary>Which basins of a plan, with its doors shut, are outdoors.</summary>
internal sealed class Outdoors
{
    /// <summary>
    /// A basin with this share of its boundary open to the outdoors is a porch, a colonnade or a recess.
    /// </summary>
    private const double OpenShare = 0.3;

    /// <summary>A gap between two wings has a neck of at least this many times its radius.</summary>
    private const double NarrowestAlleyNeck = 1.5;

    /// <summary>
    /// And it is no more than this many times as broad as that neck. A room behind a window is broader.
    /// </summary>
    private const double BroadestAlley = 1.5;

    private readonly bool[] isOutdoors;

    private Outdoors(BasinMap map, bool[] isOutdoors)
    {
        Map = map;
        this.isOutdoors = isOutdoors;
    }

    public BasinMap Map { get; }

    public int IndoorCells => Map.Basins.Where(basin => !Holds(basin)).Sum(basin => basin.Cells);

    public static Outdoors Of(BasinMap map)
    {
        var outdoors = new Outdoors(map, new bool[map.Basins.Count]);
        outdoors.Spread([map.Basins[Watershed.OpenGround]], outdoors.IsOpenToTheSky);
        return outdoors;
    }

    /// <summary>All basins but those that lie mostly on the squares which the map was told are indoors.</summary>
    public static Outdoors OffTheFloor(BasinMap map) =>
        new(map, [.. map.Basins.Select(basin => !IsMostlyInRooms(basin))]);

    private static bool IsMostlyInRooms(Basin basin) => 2 * basin.IndoorCells > basin.Cells;

    public bool Holds(Basin? basin) => basin is not null && isOutdoors[basin.Index];

    public bool HoldsSquare(int square) => Holds(Map.At(square));

    /// <summary>These outdoors, and some more basins.</summary>
    public Outdoors With(IEnumerable<Basin> basins)
    {
        var wider = new Outdoors(Map, [.. isOutdoors]);
        foreach (Basin basin in basins)
            wider.isOutdoors[basin.Index] = true;
        return wider;
    }

    /// <summary>The outdoor basins, in groups that hang together.</summary>
    public IEnumerable<List<Basin>> Parts()
    {
        var sets = new DisjointSets(Map.Basins.Count);
        foreach (Neck neck in Map.Necks.Where(neck => Holds(neck.First) && Holds(neck.Second)))
            sets.Join(neck.First.Index, neck.Second.Index);
        return sets.Groups(Map.Basins).Where(part => Holds(part[0]));
    }

    /// <summary>
    /// These outdoors, and more by a second opinion: of each pair of basins the one that alone is outdoors in
    /// <paramref name="other"/>, and what is outdoors there and opens onto it.
    /// </summary>
    public Outdoors Adopting(IEnumerable<(Basin First, Basin Second)> pairs, Outdoors other)
    {
        var adopted = new Outdoors(Map, [.. isOutdoors]);
        IEnumerable<Basin> seeds =
            from pair in pairs
            where IsOutdoorsThere(pair.First) != IsOutdoorsThere(pair.Second)
            select IsOutdoorsThere(pair.First) ? pair.First : pair.Second;
        adopted.Spread([.. seeds], IsOutdoorsThere);
        return adopted;

        bool IsOutdoorsThere(Basin basin) => 2 * basin.Boundary.Count(other.HoldsSquare) > basin.Boundary.Count;
    }

    private void Spread(List<Basin> from, Func<Basin, bool> isOpen)
    {
        foreach (Basin basin in from)
            isOutdoors[basin.Index] = true;

        var pending = new Queue<Basin>(from);
        while (pending.TryDequeue(out Basin? reached))
        {
            foreach (Basin basin in Map.NecksOf(reached).Select(neck => neck.Beyond(reached)).Distinct())
            {
                if (Holds(basin) || !isOpen(basin))
                    continue;
                isOutdoors[basin.Index] = true;
                pending.Enqueue(basin);
            }
        }
    }

    private bool IsOpenToTheSky(Basin basin)
    {
        if (IsMostlyInRooms(basin))
            return false;

        List<Neck> open = [.. Map.NecksOf(basin).Where(neck => Holds(neck.Beyond(basin)))];
        Neck widest = open.MaxBy(neck => neck.Width)!;
        bool isPorch = open.Sum(neck => neck.Passages) >= OpenShare * basin.Boundary.Count;
        return isPorch || widest.Width > Watershed.WidestFacadeGap || IsAlley(basin, widest);
    }

    private bool IsAlley(Basin basin, Neck neck)
    {
        if (neck.Width < 2 * Watershed.AlleyClearance || neck.Width < NarrowestAlleyNeck * basin.Radius)
            return false;

        var axis = new Axis(Map.Across(neck));
        double breadth = Box.Of(basin.Boundary.Select(cell => axis.Local(Map.Grid.Frame.Centre(cell)))).Width;
        return breadth <= BroadestAlley * neck.Width;
    }
}
