using Evacuation.Cad.Model;

namespace Evacuation.Cad;

/// <summary>One limit of a code, held against a floor. A pass is not compliance.</summary>
public sealed class CodeCheck
{
    internal CodeCheck(string name, string clause, Segment subject, DrawingScale scale)
    {
        Name = name;
        Clause = clause;
        Subject = subject;
        Place = scale.Point(subject.Middle);
    }

    /// <summary>Names the check, such as "exit-width". It stays the same from release to release.</summary>
    public string Name { get; }

    /// <summary>
    /// False if the table or the drawing did not allow the check. <see cref="Statement"/> then says why, and the figure
    /// and the limit are zero.
    /// </summary>
    public bool IsChecked { get; internal init; } = true;

    /// <summary>Whether the check was made, and the figure is within the limit.</summary>
    public bool Passes { get; internal init; }

    /// <summary>What the floor has.</summary>
    public double Figure { get; internal init; }

    /// <summary>What the code allows or demands.</summary>
    public double Limit { get; internal init; }

    /// <summary>The unit of both: "exits", "people" or "m".</summary>
    public string Unit { get; internal init; } = "";

    /// <summary>Where the code says so; empty if its table does not tell.</summary>
    public string Clause { get; }

    /// <summary>The exit, door or start of a walk that it is about.</summary>
    public DrawingPoint Place { get; }

    /// <summary>The same in a sentence.</summary>
    public string Statement { get; internal init; } = "";

    /// <summary>The room whose ways out it counts; null for any other check.</summary>
    internal Space? Room { get; init; }

    /// <summary>Whether it was made, and the figure is not within the limit.</summary>
    internal bool Fails => IsChecked && !Passes;

    /// <summary>The line of the door that it is about, or the point, in metres.</summary>
    internal Segment Subject { get; }
}
