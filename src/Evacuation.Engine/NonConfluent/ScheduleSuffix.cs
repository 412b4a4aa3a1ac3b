namespace Evacuation.Engine;

/// <summary>The last steps of a schedule, as one byte for each cell and step: the action of its occupant.</summary>
/// <remarks>
/// This is a flow in a time-expanded network whose arcs are never built. A <b>layer</b> is one step, counted back from
/// the last, which is layer 0. Node <c>layer * cells + cell</c> is that cell in that step.
/// </remarks>
internal sealed class ScheduleSuffix
{
    /// <summary>The bits of a node that hold its <see cref="Move.Action"/>. A search may use the others.</summary>
    public const int ActionMask = 0b111;

    private readonly Floor floor;

    public ScheduleSuffix(Floor floor, MoveLog log)
    {
        this.floor = floor;
        Layers = log.StepCount;
        Nodes = new byte[Layers * floor.CellCount];

        // Going back in time from the empty floor: Wait where someone stands, and Nobody elsewhere.
        var standing = new byte[floor.CellCount];
        Array.Fill(standing, (byte)Move.Nobody);
        var moves = new List<Move>();
        for (int layer = 0; layer < Layers; layer++)
        {
            log.Read(layer, moves);
            FillLayer(Layer(layer), moves, standing);
        }
    }

    public int Layers { get; }

    public byte[] Nodes { get; }

    /// <summary>Replaces the log's steps. The bits outside <see cref="ActionMask"/> must be clear.</summary>
    public void WriteTo(MoveLog log)
    {
        log.Clear();
        for (int layer = 0; layer < Layers; layer++)
            log.Prepend(Layer(layer));
    }

    // Also takes everyone who moves in this step back to where they stood before it.
    private void FillLayer(Span<byte> layer, List<Move> moves, byte[] standing)
    {
        foreach (var (cell, action) in moves)
        {
            if (action == Move.Leave)
                continue;
            int reached = floor.Around(cell)[action];
            standing[reached] = Move.Nobody;
        }

        standing.CopyTo(layer);
        foreach (var (cell, action) in moves)
        {
            layer[cell] = (byte)action;
            standing[cell] = Move.Wait;
        }
    }

    private Span<byte> Layer(int layer) => Nodes.AsSpan(layer * floor.CellCount, floor.CellCount);
}
