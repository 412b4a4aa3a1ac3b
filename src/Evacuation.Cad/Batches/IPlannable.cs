using Evacuation.Cad.Output;

namespace Evacuation.Cad.Batches;

/// <summary>One input of a batch with its settings: a drawing, or a building file with all that it names.</summary>
internal interface IPlannable
{
    /// <summary>The hash of all that its plan depends on, but for external references.</summary>
    string Inputs { get; }

    /// <summary>Plans it and writes its files.</summary>
    /// <exception cref="BadInputException">It cannot be planned, or its files cannot be written.</exception>
    FreshPlan Plan(PlanOrder order);
}

/// <summary>A plan that has just been made and written.</summary>
/// <param name="Digest">It in brief.</param>
/// <param name="Files">The paths of its outputs.</param>
/// <param name="Summary">It in full, for a person. This is worded only if it is read.</param>
/// <param name="Xrefs">The hash of each external reference; null if the same inputs may give another plan.</param>
internal sealed record FreshPlan(
    PlanDigest Digest,
    IReadOnlyList<string> Files,
    IEnumerable<SummaryPart> Summary,
    Dictionary<string, string>? Xrefs
);
