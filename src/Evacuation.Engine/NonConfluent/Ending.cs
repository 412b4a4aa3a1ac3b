namespace Evacuation.Engine;

/// <summary>The last steps of a schedule as a byte for each cell and step: a flow in a time-expanded network that is never built.</summary>
/// <remarks>Node <c>layer * cells + cell</c> is that cell in the step with <c>layer</c> steps after it. A search may use the upper bits.</remarks>
internal sealed class Ending
{
    public const int ActMask = 7;

    private readonly Floor floor;

    public Ending(Floor floor, MoveLog log)
    {
        this.floor = floor;
        Layers = log.StepCount;
        Nodes = new byte[Layers * floor.CellCount];
        var standing = new byte[floor.CellCount];
        Array.Fill(standing, (byte)Move.Nobody);
        var moves = new List<Move>();
        for (int layer = 0; layer < Layers; layer++)
        {
            log.Read(layer, moves);
            foreach (var (cell, act) in moves)
            {
                if (act != Move.Leave)
                    standing[floor.Around(cell)[act]] = Move.Nobody;
            }

            standing.CopyTo(Layer(layer));
            foreach (var (cell, act) in moves)
                (Nodes[(layer * floor.CellCount) + cell], standing[cell]) = ((byte)act, Move.Wait);
        }
    }

    public int Layers { get; }

    public byte[] Nodes { get; }

    /// <summary>The upper bits must be clear.</summary>
    public void WriteTo(MoveLog log)
    {
        log.Clear();
        for (int layer = 0; layer < Layers; layer++)
            log.Prepend(Layer(layer));
    }

    private Span<byte> Layer(int layer) => Nodes.AsSpan(layer * floor.CellCount, floor.CellCount);
}
