using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Model;

/// <summary>An opening that the user may want to name as an exit.</summary>
internal sealed record ExitCandidate(Segment Line, ExitCandidateKind Kind, string? Origin = null) : IHasLine
{
    private string KindInWords =>
        Kind switch
        {
            ExitCandidateKind.OuterDoor => "outer door",
            ExitCandidateKind.StairDoor => "stair door",
            _ => "outer gap or window",
        };

    /// <summary>Such as "3: outer door, 0.90 m", for the one at a position counted from zero.</summary>
    public string Describe(int position) => Invariant($"{position + 1}: {KindInWords}, {Line.Length:0.00} m");

    /// <summary>The same as a row of a list, with its line.</summary>
    public Phrase Row(int position, DrawingScale scale) => $"  {Terms.ExitAt(scale.Text(Line))}{Describe(position)}";
}
