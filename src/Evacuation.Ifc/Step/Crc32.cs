using System.Runtime.CompilerServices;

namespace Evacuation.Ifc;

/// <summary>The checksum of a file in a zip file. The base library unpacks without checking it.</summary>
internal static class Crc32
{
    private const uint Polynomial = 0xEDB88320;
    private const int BitsPerByte = 8;

    private static readonly uint[] Remainders = [.. Enumerable.Range(0, 1 << BitsPerByte).Select(RemainderOf)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static uint Of(ReadOnlySpan<byte> bytes)
    {
        uint[] remainders = Remainders;
        uint sum = uint.MaxValue;
        foreach (byte next in bytes)
            sum = remainders[(byte)sum ^ next] ^ (sum >> BitsPerByte);
        return ~sum;
    }

    private static uint RemainderOf(int value)
    {
        uint remainder = (uint)value;
        for (int bit = 0; bit < BitsPerByte; bit++)
            remainder = (remainder >> 1) ^ ((remainder & 1) * Polynomial);
        return remainder;
    }
}
