namespace Evacuation.Engine;

/// <summary>
/// Finds the ports that are the only way out of all that lies behind them. They are the bridges of the network, each
/// in its outward direction, and Tarjan's depth-first search from the outside finds them.
/// </summary>
internal sealed class OnlyWaySearch
{
    /// <summary>The visit number of the outside, and of a compartment that has not been visited yet.</summary>
    private const int Outside = 0;

    private readonly ILookup<int, Port> portsInto;
    private readonly ILookup<int, Port> exitsOf;
    private readonly int[] visitNumber;

    /// <summary>
    /// The lowest visit number that a compartment's subtree reaches other than the way it was entered.
    /// </summary>
    private readonly int[] lowLink;
    private readonly Stack<(Port Entered, IEnumerator<Port> Inward)> path = new();
    private readonly HashSet<Port> bridges = [];
    private int visits;

    private OnlyWaySearch(List<Port> ports, int compartments)
    {
        portsInto = ports.ToLookup(port => port.To);
        exitsOf = ports.Where(port => port.IsExit).ToLookup(port => port.From);
        visitNumber = new int[compartments];
        lowLink = new int[compartments];
    }

    public static HashSet<Port> Find(List<Port> ports, int compartments)
    {
        var search = new OnlyWaySearch(ports, compartments);
        foreach (Port exit in search.portsInto[Compartment.None])
        {
            if (!search.IsVisited(exit.From))
                search.SearchBehind(exit);
        }

        return search.bridges;
    }

    private bool IsVisited(int compartment) => visitNumber[compartment] != Outside;

    private void SearchBehind(Port exit)
    {
        Enter(exit);
        while (path.Count > 0)
        {
            var (entered, inward) = path.Peek();
            if (!inward.MoveNext())
            {
                Leave(entered);
                continue;
            }

            Port port = inward.Current;
            bool isWayBack = port.Gate == entered.Gate && port.From == entered.To;
            if (!IsVisited(port.From))
                Enter(port);
            else if (!isWayBack)
                lowLink[entered.From] = Math.Min(lowLink[entered.From], visitNumber[port.From]);
        }
    }

    /// <summary>Goes through a port against its direction, into the compartment that it leads out of.</summary>
    private void Enter(Port port)
    {
        int compartment = port.From;
        bool hasOtherExit = exitsOf[compartment].Any(exit => exit != port);
        visits++;
        visitNumber[compartment] = visits;
        lowLink[compartment] = hasOtherExit ? Outside : visits;
        path.Push((port, portsInto[compartment].GetEnumerator()));
    }

    private void Leave(Port port)
    {
        path.Pop();
        if (lowLink[port.From] == visitNumber[port.From])
            bridges.Add(port);
        if (!port.IsExit)
            lowLink[port.To] = Math.Min(lowLink[port.To], lowLink[port.From]);
    }
}
