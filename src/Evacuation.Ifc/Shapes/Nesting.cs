namespace Evacuation.Ifc;

/// <summary>Reads records that may hold others of their kind, each once, and refuses those that never end.</summary>
/// <param name="what">What the records are called in a message, in the plural.</param>
/// <param name="read">Reads one. It may call <see cref="Of"/> for those within.</param>
internal sealed class Nesting<T>(string what, Func<Record, T> read)
{
    private readonly Dictionary<int, (T Result, int Depth)> known = [];
    private readonly Dictionary<int, string> flaws = [];
    private readonly HashSet<int> open = [];

    /// <summary>How deep the nesting goes that was met within the record that is being read.</summary>
    private int deepestWithin;

    /// <exception cref="IfcException">It holds itself, or others too deep.</exception>
    public T Of(Record record)
    {
        if (!known.TryGetValue(record.Index, out var found))
            known[record.Index] = found = Read(record);
        deepestWithin = Math.Max(deepestWithin, found.Depth);
        return found.Result;
    }

    private (T Result, int Depth) Read(Record record)
    {
        if (flaws.TryGetValue(record.Index, out string? flaw))
            throw new UnreadableException(flaw);
        if (!open.Add(record.Index))
            throw IfcException.Damaged($"{record} refers to itself.");

        int ofSiblings = deepestWithin;
        deepestWithin = 0;
        try
        {
            Check(open.Count);
            T result = read(record);
            Check(deepestWithin + 1);
            return (result, deepestWithin + 1);
        }
        catch (UnreadableException fault)
        {
            flaws[record.Index] = fault.Message;
            throw;
        }
        finally
        {
            open.Remove(record.Index);
            deepestWithin = ofSiblings;
        }
    }

    private void Check(int depth)
    {
        if (depth > IfcLimits.DeepestNesting)
            throw IfcException.TooLarge($"The model's {what} are nested more than {IfcLimits.DeepestNesting} deep.");
    }
}
