using Evacuation.Cad.Problems;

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
    internal Finding(string code, Severity severity, Phrase text, DrawingPoint? place)
    {
        Code = code;
        Severity = severity;
        Text = text;
        Place = place;
    }

    /// <summary>
    /// Names the kind of finding: one of <see cref="FindingCodes"/>. It stays the same from release to release.
    /// </summary>
    public string Code { get; }

    /// <summary>How much it matters.</summary>
    public Severity Severity { get; }

    /// <summary>What was found and what to do about it, in words that name no option of the command.</summary>
    public string Message => Text.For(Audience.Host);

    /// <summary>Where it is, if it is anywhere.</summary>
    public DrawingPoint? Place { get; }

    /// <summary>The floor concerned, in square metres; null if the finding is not about an area.</summary>
    public double? Area { get; internal init; }

    /// <summary>
    /// The openings concerned, jamb to jamb, ready to be given as exits, openings or barriers. A finding about several
    /// points has each as a line of no length.
    /// </summary>
    public IReadOnlyList<DrawingLine> Lines { get; internal init; } = [];

    /// <summary>The storey that it is about; null for a single floor, and for all of a building.</summary>
    public string? Storey { get; private init; }

    internal Phrase Text { get; }

    /// <summary>The outlines of the area, in metres.</summary>
    internal IReadOnlyList<Vec2[]> Outlines { get; init; } = [];

    /// <summary><see cref="Lines"/> in metres.</summary>
    internal IReadOnlyList<Segment> Segments { get; init; } = [];

    /// <summary>Its lines and points in metres, or else its one place.</summary>
    internal IReadOnlyList<Segment> PlacesIn(DrawingScale scale) =>
        Segments.Count == 0 && Place is { } place ? [Segment.OfPoint(scale.Metres(place))] : Segments;

    /// <summary>The same, said of one storey of a building.</summary>
    internal Finding On(string storey) =>
        new(Code, Severity, Text, Place)
        {
            Area = Area,
            Lines = Lines,
            Outlines = Outlines,
            Segments = Segments,
            Storey = storey,
        };

    /// <summary>Warnings first; otherwise in the order in which they were found.</summary>
    internal static IReadOnlyList<Finding> InOrder(IEnumerable<Finding> findings) =>
        [.. findings.OrderByDescending(finding => finding.Severity)];
}
