using Evacuation.Cad.Problems;

namespace Evacuation.Cad;

/// <summary>A file or a setting cannot be used. The message names the cause and says what to do.</summary>
public sealed class BadInputException : Exception
{
    internal BadInputException(string code, Phrase text, Exception? cause = null)
        : this(new Problem(code, text), cause) { }

    internal BadInputException(Problem problem, Exception? cause = null)
        : base(problem.Text.For(Audience.Host), cause)
    {
        Problem = problem;
    }

    /// <summary>
    /// Names the kind of problem: one of <see cref="ProblemCodes"/>. It stays the same from release to release.
    /// </summary>
    public string Code => Problem.Code;

    /// <summary>Where the problem is, if it is anywhere.</summary>
    public DrawingPoint? Place => Problem.Place;

    internal Problem Problem { get; }

    internal string MessageFor(Audience audience) => Problem.Text.For(audience);

    /// <summary>The same problem, after some words that say in which file it arose.</summary>
    internal BadInputException Within(Phrase context) => new(Problem with { Text = $"{context} {Problem.Text}" }, this);
}
