namespace Evacuation.Engine;

/// <summary>Sorts numbered things into numbered groups.</summary>
internal static class Grouped
{
    /// <summary>For each key below <paramref name="keys"/>, the indexes that have it, in rising order.</summary>
    public static int[][] Indexes(int count, Func<int, int> keyOf, int keys)
    {
        ILookup<int, int> byKey = Enumerable.Range(0, count).ToLookup(keyOf);
        return [.. Enumerable.Range(0, keys).Select(key => byKey[key].ToArray())];
    }
}
