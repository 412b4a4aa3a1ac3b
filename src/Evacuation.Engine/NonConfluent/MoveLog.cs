using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>The moves of each step, counted back from the last, at about a byte each. Whoever is not named waits.</summary>
/// <remarks>People move in files, so most moves are told by the side on which they follow the move before.</remarks>
internal sealed class MoveLog(Floor floor)
{
    private const int NewFile = 8;

    private readonly List<byte[]> steps = [];
    private byte[] buffer = [];

    public int StepCount => steps.Count;

    /// <summary>How many of the moves start in each cell.</summary>
    public int[] Departures { get; } = new int[floor.CellCount];

    /// <summary>Adds the step before all those that are logged.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Prepend(List<Move> moves)
    {
        if (buffer.Length < moves.Count * (1 + sizeof(int)))
            buffer = new byte[2 * moves.Count * (1 + sizeof(int))];
        int length = 0,
            before = Floor.None;
        foreach (var (cell, act) in moves)
        {
            if (act != Move.Leave && floor.Neighbours[(Side.Count * cell) + act] == before)
            {
                buffer[length++] = (byte)act;
            }
            else
            {
                buffer[length++] = (byte)(NewFile | act);
                BinaryPrimitives.WriteInt32LittleEndian(buffer.AsSpan(length), cell);
                length += sizeof(int);
            }

            Departures[cell]++;
            before = cell;
        }

        steps.Add(buffer[..length]);
    }

    /// <summary>Adds a step given as each cell's act. People who would only go round in a circle wait instead, which changes nothing.</summary>
    public void Prepend(ReadOnlySpan<byte> acts)
    {
        var moves = new List<Move>();
        for (int head = 0; head < acts.Length; head++)
        {
            if (
                acts[head] > Move.Leave
                || (acts[head] != Move.Leave && acts[floor.Around(head)[acts[head]]] != Move.Nobody)
            )
            {
                continue;
            }

            for (int cell = head; cell != Floor.None; cell = Follower(acts, cell))
                moves.Add(new Move(cell, acts[cell]));
        }

        Prepend(moves);
    }

    /// <summary>Replaces the list's contents with the moves of the step that has so many after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(int stepsAfter, List<Move> moves)
    {
        moves.Clear();
        byte[] bytes = steps[stepsAfter];
        for (int at = 0, cell = Floor.None; at < bytes.Length; )
        {
            int code = bytes[at++];
            if (code < NewFile)
            {
                cell = floor.Neighbours[(Side.Count * cell) + Side.Opposite(code)];
            }
            else
            {
                cell = BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(at));
                at += sizeof(int);
            }

            moves.Add(new Move(cell, code & ~NewFile));
        }
    }

    public void Clear()
    {
        steps.Clear();
        Array.Clear(Departures);
    }

    private int Follower(ReadOnlySpan<byte> acts, int cell)
    {
        for (int side = 0; side < Side.Count; side++)
        {
            if (floor.Around(cell)[side] is var other and not Floor.None && acts[other] == Side.Opposite(side))
                return other;
        }

        return Floor.None;
    }
}
