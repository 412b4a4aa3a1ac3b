namespace Evacuation.Cad;

/// <summary>How much a finding matters.</summary>
public enum Severity
{
    /// <summary>Something that was assumed, and is probably right.</summary>
    Info,

    /// <summary>Something that may make the plan wrong or incomplete. Check it before the plan is used.</summary>
    Warning,
}

/// <summary>Something that was assumed about a drawing, could not be read in it, or is wrong with the floor.</summary>
public sealed class Finding
{
    internal Finding(string code, Severity severity, string message, DrawingPoint? place) =>
        (Code, Severity, Message, Place) = (code, severity, message, place);

    /// <summary>Names the kind of finding. It stays the same from release to release.</summary>
    public string Code { get; }

    /// <summary>How much it matters.</summary>
    public Severity Severity { get; }

    /// <summary>What was found and what to do about it.</summary>
    public string Message { get; }

    /// <summary>Where it is, if it is anywhere.</summary>
    public DrawingPoint? Place { get; }

    /// <summary>The floor concerned, in square metres.</summary>
    internal double? Area { get; init; }

    /// <summary>Outlines to draw, in metres.</summary>
    internal IReadOnlyList<Vec2[]> Outlines { get; init; } = [];

    /// <summary>Lines to draw, in metres.</summary>
    internal IReadOnlyList<Segment> Lines { get; init; } = [];
}
