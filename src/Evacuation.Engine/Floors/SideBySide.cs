using System.Runtime.ExceptionServices;

namespace Evacuation.Engine;

/// <summary>Shares independent pieces of work among the cores.</summary>
internal static class SideBySide
{
    /// <summary>The results are in the items' order. A fault is thrown as it is, not wrapped.</summary>
    public static TResult[] Map<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> work)
    {
        var results = new TResult[items.Count];
        Each(items.Count, item => results[item] = work(items[item]));
        return results;
    }

    public static void Each(int count, Action<int> work)
    {
        try
        {
            Parallel.For(0, count, work);
        }
        catch (AggregateException faults)
        {
            ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }
    }
}
