using Evacuation.Cad.Model;

namespace Evacuation.Cad.Assessment;

/// <summary>The part of a cell's shortest route on which there is only one way to go, in metres.</summary>
/// <param name="Length">From the cell to where there is a choice.</param>
/// <param name="InCorridors">As much of that as lies in corridors.</param>
/// <param name="CorridorArea">The square metres of those corridors.</param>
internal readonly record struct CommonPath(double Length, double InCorridors, double CorridorArea)
{
    public double MeanCorridorWidth => CorridorArea / InCorridors;
}

/// <summary>
/// Measures common paths of travel. One runs on past the last gate that cannot be avoided, until two ways out set off
/// at some angle to each other. So a dead end counts however wide it is, and whatever loops its side rooms make.
/// </summary>
internal sealed class CommonPaths
{
    /// <summary>
    /// Two doors onto one space are a choice if that space gives one within this many metres of them.
    /// </summary>
    private const double NearChoice = 3;

    /// <summary>
    /// In metres along an axis of the grid. A corridor at an angle to it measures more than its width.
    /// </summary>
    private const double WidestCorridor = 6.5;

    private readonly Storey storey;
    private readonly double[] widths;
    private readonly EscapeWays ways;
    private readonly Routing routing;
    private readonly GateNetwork network;
    private readonly double largestCosine;
    private readonly int[] next;
    private readonly int[][] portsOut;
    private readonly CommonPath[] paths;

    /// <summary>For each port, the cell at which its people have all come together; null if they need not.</summary>
    private readonly int?[] mergeCells;

    private CommonPaths(Storey storey, EscapeWays ways, double degrees)
    {
        this.storey = storey;
        this.ways = ways;
        widths = LocalWidths.Of(storey);
        routing = ways.Nearest;
        network = routing.Network;
        largestCosine = Math.Cos(double.DegreesToRadians(degrees));
        next = CellRoutes.Successors(routing);
        portsOut = [.. Enumerable.Range(0, network.Compartments.Count).Select(ways.PortsOutOf)];
        paths = new CommonPath[next.Length];
        mergeCells = [.. Enumerable.Range(0, network.Ports.Length).Select(MergeCellOf)];
    }

    /// <param name="storey">The storey.</param>
    /// <param name="ways">Its ways out.</param>
    /// <param name="degrees">The least angle between two ways that are a choice.</param>
    public static CommonPath[] Of(Storey storey, EscapeWays ways, double degrees)
    {
        var common = new CommonPaths(storey, ways, degrees);
        foreach (int cell in storey.Floor.AllCells.OrderBy(cell => ways.Walks[cell]))
            common.paths[cell] = common.PathOf(cell);
        return common.paths;
    }

    /// <summary>
    /// The first cell behind the nearest gate, or in the nearest compartment, that cannot be avoided.
    /// </summary>
    private int? MergeCellOf(int port)
    {
        OnlyWays only = ways.OnlyWays;
        int unavoidable = only.After(network.Ports[port].From).DefaultIfEmpty(only.Outside).First();
        for (; unavoidable != only.Outside && port != Port.None; port = routing.NextOf(port))
        {
            Port way = network.Ports[port];
            if (only.NodeOfGate(way.Gate) == unavoidable || way.To == unavoidable)
                return way.IsExit ? Floor.None : way.Landing;
        }

        return null;
    }

    private CommonPath PathOf(int cell)
    {
        int port = routing.PortOf(cell);
        bool mustGoOn = mergeCells[port] is { } merge && MustPass(cell, merge);

        // Whoever reaches a gate that can be avoided may still turn back.
        bool isAtGate = next[cell] == Floor.None || network.Ports[port].Threshold == cell;
        if (!mustGoOn && (isAtGate || HasChoice(cell, port)))
            return default;

        // Between a gate and the place that cannot be avoided, a choice between loops is none.
        int later = mustGoOn && isAtGate ? mergeCells[port]!.Value : next[cell];
        CommonPath rest = later == Floor.None ? default : paths[later];
        double step = Metres(ways.Walks[cell] - (later == Floor.None ? 0 : ways.Walks[later]));
        double inCorridor = widths[cell] <= WidestCorridor ? step : 0;
        return new CommonPath(
            rest.Length + step,
            rest.InCorridors + inCorridor,
            rest.CorridorArea + (inCorridor * widths[cell])
        );
    }

    private bool MustPass(int cell, int merge)
    {
        int unavoidable = ways.OnlyWays.After(network.Compartments.Of[cell]).First();
        return !ways.OnlyWays.IsCompartment(unavoidable) || paths[merge].Length > NearChoice;
    }

    private bool HasChoice(int cell, int own)
    {
        Vec2 heading = HeadingTo(cell, own);
        return Array.Exists(portsOut[network.Compartments.Of[cell]], port =>
            port != own
            && float.IsFinite(network.Walk(cell, port))
            && heading.Dot(HeadingTo(cell, port)) <= largestCosine
        );
    }

    /// <summary>The direction, on the grid, in which the walk to a port falls fastest.</summary>
    private Vec2 HeadingTo(int cell, int port)
    {
        var fall = new Vec2(Fall(Side.PlusX), Fall(Side.PlusY));
        return fall.Length > 0 ? fall.Unit : fall;

        double Fall(int side)
        {
            double ahead = FallTo(network.Compartments.Around(cell)[side]);
            double behind = FallTo(network.Compartments.Around(cell)[Side.Opposite(side)]);
            return ahead >= behind ? ahead : -behind;
        }

        double FallTo(int other) =>
            other == Floor.None ? 0 : Math.Max(0, network.Walk(cell, port) - network.Walk(other, port));
    }

    private double Metres(float cells) => cells * storey.Frame.CellSize;
}
