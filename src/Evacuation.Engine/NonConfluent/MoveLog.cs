using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>The moves of each step, counted back from the last. Whoever is not named waits.</summary>
/// <remarks>
/// A move that follows the one before it in a platoon takes one byte: its side, from which its cell can be told. Any
/// other move is flagged, and its cell's index comes after it. So the log takes about a byte for each move.
/// </remarks>
internal sealed class MoveLog(Floor floor)
{
    private const int NewPlatoonFlag = 0b1000;
    private const int MostBytesPerMove = 1 + sizeof(int);

    private readonly List<byte[]> steps = [];
    private byte[] buffer = [];

    public int StepCount => steps.Count;

    /// <summary>How many of the moves start in each cell.</summary>
    public int[] Departures { get; } = new int[floor.CellCount];

    /// <summary>Adds the step before all those that are logged.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Prepend(List<Move> moves)
    {
        int mostBytes = moves.Count * MostBytesPerMove;
        if (buffer.Length < mostBytes)
            buffer = new byte[2 * mostBytes];
        int length = 0;
        int previousCell = Floor.None;
        foreach (var (cell, action) in moves)
        {
            if (action != Move.Leave && floor.Neighbours[(Side.Count * cell) + action] == previousCell)
            {
                buffer[length++] = (byte)action;
            }
            else
            {
                buffer[length++] = (byte)(NewPlatoonFlag | action);
                BinaryPrimitives.WriteInt32LittleEndian(buffer.AsSpan(length), cell);
                length += sizeof(int);
            }

            Departures[cell]++;
            previousCell = cell;
        }

        steps.Add(buffer[..length]);
    }

    /// <summary>
    /// Adds a step given as each cell's action. People who would only go round in a cycle wait instead, which changes
    /// nothing.
    /// </summary>
    public void Prepend(ReadOnlySpan<byte> actions)
    {
        var moves = new List<Move>();
        for (int head = 0; head < actions.Length; head++)
        {
            if (!IsPlatoonHead(actions, head))
                continue;
            for (int cell = head; cell != Floor.None; cell = FollowerOf(actions, cell))
                moves.Add(new Move(cell, actions[cell]));
        }

        Prepend(moves);
    }

    /// <summary>Replaces the list's contents with the moves of the step that has so many after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(int stepsAfter, List<Move> moves)
    {
        moves.Clear();
        byte[] bytes = steps[stepsAfter];
        int position = 0;
        int cell = Floor.None;
        while (position < bytes.Length)
        {
            int code = bytes[position++];
            if (code < NewPlatoonFlag)
            {
                cell = floor.Neighbours[(Side.Count * cell) + Side.Opposite(code)];
            }
            else
            {
                cell = BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(position));
                position += sizeof(int);
            }

            moves.Add(new Move(cell, code & ~NewPlatoonFlag));
        }
    }

    public void Clear()
    {
        steps.Clear();
        Array.Clear(Departures);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsPlatoonHead(ReadOnlySpan<byte> actions, int cell)
    {
        int action = actions[cell];
        if (action >= Side.Count)
            return action == Move.Leave;
        int ahead = floor.Around(cell)[action];
        return actions[ahead] == Move.Nobody;
    }

    private int FollowerOf(ReadOnlySpan<byte> actions, int cell)
    {
        for (int side = 0; side < Side.Count; side++)
        {
            int other = floor.Around(cell)[side];
            if (other != Floor.None && actions[other] == Side.Opposite(side))
                return other;
        }

        return Floor.None;
    }
}
