using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;

namespace Evacuation.Ifc;

/// <summary>
/// An attribute of a record, or an item of a list. What may be missing is null if it is unset or of another kind. What
/// is required throws an <see cref="UnreadableException"/> then.
/// </summary>
/// <param name="file">Its file.</param>
/// <param name="start">The place of its first byte; the file's length for one that is left off.</param>
internal readonly struct Value(StepFile file, int start)
{
    /// <summary>Whether it is a list, or a value in its type's brackets, such as IFCLABEL('a').</summary>
    public bool HasItems => Opening is not null;

    /// <summary>The type that is written round it, in capitals; empty if there is none.</summary>
    public string Type =>
        char.IsAsciiLetter(First)
            ? Encoding.ASCII.GetString(Bytes[start..StepSyntax.SkipName(Bytes, start)]).ToUpperInvariant()
            : "";

    public Record? OptionalRecord
    {
        get
        {
            int at = start;
            return First == '#' ? file.Find(StepSyntax.ReadId(Bytes, ref at)) : null;
        }
    }

    public Record Record => OptionalRecord ?? throw Missing("a reference");

    /// <summary>The records in a list, with or without a type round it, or the one that it refers to itself.</summary>
    public List<Record> Records
    {
        get
        {
            List<Record> records = OptionalRecord is { } only ? [only] : [];
            foreach (Value item in Bare)
            {
                if (item.OptionalRecord is { } record)
                    records.Add(record);
            }

            return records;
        }
    }

    public double? OptionalNumber
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get
        {
            Value bare = Bare;
            return bare.Parse() is { } number && Math.Abs(number) <= IfcLimits.LargestNumber ? number : null;
        }
    }

    public double Number => OptionalNumber ?? throw Missing("a number");

    /// <summary>With its escapes decoded.</summary>
    public string? Text => Bare.First == '\'' ? StepText.Decode(Bare.From) : null;

    /// <summary>An enumeration's value, without its dots and in capitals; empty if it is none.</summary>
    public string Word
    {
        get
        {
            ReadOnlySpan<byte> from = Bare.From;
            return from is [(byte)'.', ..]
                ? Encoding.ASCII.GetString(from[1..StepSyntax.SkipName(from, 1)]).ToUpperInvariant()
                : "";
        }
    }

    public bool IsFalse => Bare.From is [(byte)'.', (byte)'F' or (byte)'f', ..];

    private ReadOnlySpan<byte> Bytes => file.Bytes;
    private ReadOnlySpan<byte> From => Bytes[start..];
    private char First => start < Bytes.Length ? (char)Bytes[start] : '$';

    /// <summary>Without the type round it.</summary>
    private Value Bare => char.IsAsciiLetter(First) ? this[0] : this;

    private int? Opening
    {
        get
        {
            int at = char.IsAsciiLetter(First)
                ? StepSyntax.SkipBlanks(Bytes, StepSyntax.SkipName(Bytes, start))
                : start;
            return at < Bytes.Length && Bytes[at] == '(' ? at : null;
        }
    }

    /// <summary>An item, counted from zero. It costs as much as the items before it are long.</summary>
    public Value this[int position]
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get
        {
            foreach (Value item in this)
            {
                if (position-- == 0)
                    return item;
            }

            return new Value(file, Bytes.Length);
        }
    }

    public Enumerator GetEnumerator() => new(file, Opening ?? Bytes.Length);

    public List<T> Select<T>(Func<Value, T> read)
    {
        List<T> all = [];
        foreach (Value item in this)
            all.Add(read(item));
        return all;
    }

    /// <summary>The number must be all of the value: 1.#INF is not 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double? Parse()
    {
        if (!Utf8Parser.TryParse(From, out double number, out int length))
            return null;
        int next = StepSyntax.SkipBlanks(Bytes, start + length);
        return Bytes[next..] is [(byte)',' or (byte)')', ..] ? number : null;
    }

    private static UnreadableException Missing(string what) => new($"one of its records lacks {what}");

    /// <summary>Goes through the items of a list.</summary>
    /// <param name="file">Its file.</param>
    /// <param name="at">The place of its opening bracket.</param>
    internal struct Enumerator(StepFile file, int at)
    {
        private bool hasStarted;

        public readonly Value Current => new(file, at);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public bool MoveNext()
        {
            ReadOnlySpan<byte> bytes = file.Bytes;
            at = hasStarted ? StepSyntax.SkipValue(bytes, at) : at;
            if (at >= bytes.Length || (hasStarted && bytes[at] != ','))
                return false;

            hasStarted = true;
            at = StepSyntax.SkipBlanks(bytes, at + 1);
            return at < bytes.Length && bytes[at] != ')';
        }
    }
}
