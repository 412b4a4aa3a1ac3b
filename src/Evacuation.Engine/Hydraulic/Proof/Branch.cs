namespace Evacuation.Engine;

/// <summary>A decision at which a flow divides.</summary>
/// <param name="Decision">See <see cref="Way.Decision"/>.</param>
/// <param name="Port">The port that takes the most.</param>
/// <param name="People">How many go other ways, and matter to the bound.</param>
internal readonly record struct Division(int Decision, int Port, double People);

/// <summary>The routings that take none of some ways.</summary>
internal sealed class Branch(bool[] isBanned)
{
    public bool[] IsBanned => isBanned;

    /// <summary>None of them is faster.</summary>
    public double Time { get; set; }

    /// <summary>What last raised that time; null if no cut has.</summary>
    public Cut? Cut { get; private set; }

    /// <summary>Where its flow divides the most people; null if nowhere.</summary>
    public Division? Division { get; set; }

    public void RaiseTo(Cut cut)
    {
        Cut = cut;
        Time = cut.Time;
    }

    /// <summary>Those of its routings that take its division's port, or those that do not.</summary>
    public Branch Part(WayGraph graph, bool takesPort)
    {
        var (decision, port, _) = Division!.Value;
        var part = new Branch([.. isBanned]) { Time = Time, Cut = Cut };
        foreach (int way in graph.WaysOfDecision[decision])
            part.IsBanned[way] |= graph.Ways[way].Port == port != takesPort;
        return part;
    }
}
