using Evacuation.Cad.Model;

namespace Evacuation.Cad;

/// <summary>An opening that stayed shut, and that the user may want to name as an exit.</summary>
public sealed class PossibleExit
{
    internal PossibleExit(ExitCandidate candidate, DrawingScale scale)
    {
        Line = scale.Line(candidate.Line);
        Kind = candidate.Kind;
        Width = candidate.Line.Length;
    }

    /// <summary>Jamb to jamb, as <see cref="PlanSettings.Exits"/> takes it.</summary>
    public DrawingLine Line { get; }

    /// <summary>What it is.</summary>
    public ExitCandidateKind Kind { get; }

    /// <summary>The width in metres.</summary>
    public double Width { get; }
}
