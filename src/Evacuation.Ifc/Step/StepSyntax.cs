using System.Buffers;
using System.Runtime.CompilerServices;

namespace Evacuation.Ifc;

/// <summary>Finds the ends of the tokens of ISO 10303-21. Each method stops at the end of the bytes.</summary>
internal static class StepSyntax
{
    /// <summary>Larger numbers all read as this one, so that none wraps round to that of another record.</summary>
    private const long LargestId = 100_000_000_000_000_000;

    private static readonly SearchValues<byte> NameLetters = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-"u8
    );

    /// <summary>Skips white space and comments.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int SkipBlanks(ReadOnlySpan<byte> bytes, int at)
    {
        while (at < bytes.Length && (bytes[at] <= ' ' || IsComment(bytes, at)))
            at = bytes[at] <= ' ' ? at + 1 : SkipComment(bytes, at);
        return at;
    }

    public static int SkipName(ReadOnlySpan<byte> bytes, int at) =>
        bytes[at..].IndexOfAnyExcept(NameLetters) is >= 0 and var length ? at + length : bytes.Length;

    /// <summary>From an opening quote to just past the next. A doubled quote reads as two texts in a row.</summary>
    public static int SkipText(ReadOnlySpan<byte> bytes, int at) =>
        bytes[(at + 1)..].IndexOf((byte)'\'') is >= 0 and var length ? at + length + 2 : bytes.Length;

    public static bool IsComment(ReadOnlySpan<byte> bytes, int at) =>
        bytes[at] == '/' && at + 1 < bytes.Length && bytes[at + 1] == '*';

    public static int SkipComment(ReadOnlySpan<byte> bytes, int at) =>
        bytes[(at + 2)..].IndexOf("*/"u8) is >= 0 and var length ? at + length + 4 : bytes.Length;

    /// <summary>To the comma or the bracket that ends a value, or to the end of its record.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int SkipValue(ReadOnlySpan<byte> bytes, int at)
    {
        for (int depth = 0; at < bytes.Length; )
        {
            switch ((char)bytes[at])
            {
                case ',' or ')' when depth == 0:
                case ';':
                    return at;
                case '(':
                    depth++;
                    break;
                case ')':
                    depth--;
                    break;
                case '\'':
                    at = SkipText(bytes, at);
                    continue;
                case '/' when IsComment(bytes, at):
                    at = SkipComment(bytes, at);
                    continue;
            }

            at++;
        }

        return at;
    }

    /// <summary>The number after a '#', and moves past it. It is 0, which no record has, if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long ReadId(ReadOnlySpan<byte> bytes, ref int at)
    {
        long id = 0;
        for (at++; at < bytes.Length && char.IsAsciiDigit((char)bytes[at]); at++)
            id = Math.Min((id * 10) + (bytes[at] - '0'), LargestId);
        return id;
    }
}
