namespace Evacuation.Cad.Problems;

/// <summary>Why something cannot be planned as it stands, and what to do.</summary>
/// <param name="Code">One of <see cref="ProblemCodes"/>.</param>
/// <param name="Text">The cause and the remedy.</param>
/// <param name="Place">Where, if anywhere.</param>
internal sealed record Problem(string Code, Phrase Text, DrawingPoint? Place = null);

/// <summary>What a stage returns.</summary>
/// <param name="Value">Its result. If there is a problem, as much as was understood.</param>
/// <param name="Findings">What it assumed or doubted, in the order found.</param>
/// <param name="Problem">The first reason that it found why no plan can be made; null if none.</param>
internal sealed record Outcome<T>(T Value, IReadOnlyList<Finding> Findings, Problem? Problem = null);
