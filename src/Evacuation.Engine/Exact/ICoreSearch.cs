namespace Evacuation.Engine;

/// <summary>Whether a core can be split into connected classes of at most some load.</summary>
internal enum Answer
{
    Possible,
    Impossible,

    /// <summary>The work ran out.</summary>
    Unknown,
}

/// <summary>An exhaustive search of a <see cref="WeightedCore"/>.</summary>
internal interface ICoreSearch
{
    /// <summary>After <see cref="Answer.Possible"/>: each node's lane, as an index into the core's lanes.</summary>
    ReadOnlySpan<int> Solution { get; }

    Answer Decide(int limit);
}
